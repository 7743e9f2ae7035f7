package kinetic.engine.setup.input;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Block;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The state that a table or a netCDF file gives, on the case's grid or another. */
public final class FileState extends AbstractPlugin implements InitialStatePlugin {
  private static final Logger LOG = LoggerFactory.getLogger(FileState.class);
  private static final Option<Path> FILE =
      Option.file("file", "A text table with a header, or a netCDF file");

  /** Each reading of a case has its own grid object, so a table is never reused by another. */
  private record Loaded(Path file, Grid grid, TableState state) {}

  /**
   * The initial state and the exact one, by whether they may be partial. Each is created several
   * times for one run, and reading a large file takes seconds.
   */
  private final Map<Boolean, SoftReference<Loaded>> latest = new HashMap<>();

  /** Which cells of a grid are kept; none while that is not known. */
  private Function<Grid, Optional<Block>> kept = grid -> Optional.of(Block.whole(grid));

  public FileState() {
    super(
        "file",
        "The values in a file, such as a frame; used when no name is given",
        FILE,
        Columns.CHOSEN);
  }

  /** One for a split run, which reads only headers before {@link #restrictTo}. */
  public static FileState deferred() {
    FileState state = new FileState();
    state.kept = _ -> Optional.empty();
    return state;
  }

  /** From now on, files are checked whole, and the values of this block are kept. */
  public synchronized void restrictTo(Block block) {
    kept = _ -> Optional.of(block);
  }

  @Override
  public StateFunction create(Options options, Setup setup) {
    return stateOf(options, setup, false);
  }

  /** As {@link #create}, for an exact solution, which may leave out variables. */
  public TableState createPartial(Options options, Setup setup) {
    return stateOf(options, setup, true);
  }

  private synchronized TableState stateOf(Options options, Setup setup, boolean partial) {
    Grid grid = setup.grid();
    Path path = options.get(FILE);
    SoftReference<Loaded> cached = latest.get(partial);
    Loaded loaded = cached == null ? null : cached.get();
    if (loaded != null && loaded.grid() == grid && loaded.file().equals(path)) {
      return loaded.state();
    }
    Physics physics = setup.physics();
    TableFile file =
        TableFile.open(
            path,
            new Columns(
                IntStream.range(0, grid.dimensions()).mapToObj(Grid::axisName).toList(),
                physics.variables(),
                physics.vectors(),
                options.get(Columns.CHOSEN).orElse(Map.of()),
                partial));
    Optional<Block> block = kept.apply(grid);
    if (block.isEmpty()) {
      return new TableState(
          file.places().given(),
          (_, _, _, _) -> {
            throw new IllegalStateException("The grid has not been split yet");
          });
    }
    TableState state =
        new TableState(
            file.places().given(), read(path, file, grid, block.get(), physics.variables().size()));
    file.warn();
    if (partial && !file.places().zeros().isEmpty()) {
      LOG.warn(
          "{}: there is no column for {}, so the errors there are measured against 0. If 0 is meant, add columns = { {} = \"\" }.",
          Words.printable(path.toString()),
          String.join(", ", file.places().zeros()),
          file.places().zeros().getFirst());
    }
    latest.put(partial, new SoftReference<>(new Loaded(path, grid, state)));
    return state;
  }

  static StateFunction read(Path path, TableFile file, Grid grid, Block block, int variables) {
    // Nothing of the grid's size is held for a file that is too short to have a row for each cell.
    double cells = (double) grid.cells(0) * grid.cells(1) * grid.cells(2);
    boolean mayFit =
        cells <= Math.max(path.toFile().length(), 1 << 20) && cells < Integer.MAX_VALUE;
    Optional<CellTable> table =
        mayFit ? CellTable.read(file, grid, block, variables) : Optional.empty();
    Optional<String> gap = table.flatMap(CellTable::gap);
    if (table.isPresent() && gap.isEmpty()) {
      return table.get();
    }
    Lattice lattice = new Lattice(file, grid.dimensions());
    if (gap.isPresent() && !lattice.isWholeGridOver(grid)) {
      throw new IllegalArgumentException(gap.get());
    }
    lattice.requireCover(grid);
    StateFunction state = new InterpolatedTable(file, lattice, grid, block, variables);
    LOG.warn(
        "{}: its {} are not the cell centres, so the values are interpolated linearly.",
        Words.printable(path.toString()),
        lattice.describe());
    return state;
  }
}

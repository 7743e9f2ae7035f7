package kinetic.engine.setup.input;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Block;
import org.jspecify.annotations.Nullable;

/** The state that a CSV file gives cell by cell. */
public final class FileState extends AbstractPlugin implements InitialStatePlugin {
  private static final Option<Path> FILE =
      Option.file("file", "A CSV file with a header, and a row for each cell");

  /** Each reading of a case has its own grid object, so a table is never reused by another. */
  private record Loaded(Path file, Grid grid, CellTable table) {}

  /** A state is created several times for one run, and reading a large file takes seconds. */
  private @Nullable SoftReference<Loaded> latest;

  /** Which cells of a grid are kept; none while that is not known. */
  private Function<Grid, Optional<Block>> kept = grid -> Optional.of(Block.whole(grid));

  public FileState() {
    super("file", "The values in a CSV file, such as a frame; used when only file is given", FILE);
  }

  /** One for a split run, which reads nothing before {@link #restrictTo}. */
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
  public synchronized StateFunction create(Options options, Setup setup) {
    Optional<Block> block = kept.apply(setup.grid());
    if (block.isEmpty()) {
      return (_, _, _, _) -> {
        throw new IllegalStateException("The grid has not been split yet");
      };
    }
    Path file = options.get(FILE);
    Loaded loaded = latest == null ? null : latest.get();
    if (loaded == null || !loaded.file().equals(file) || loaded.grid() != setup.grid()) {
      loaded =
          new Loaded(
              file, setup.grid(), CellTable.read(file, setup.grid(), block.get(), setup.physics()));
      latest = new SoftReference<>(loaded);
    }
    return loaded.table();
  }
}

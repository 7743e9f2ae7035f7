package kinetic.engine.setup.wiring;

import com.google.inject.Guice;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Split;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.setup.settings.Settings;

/**
 * Tells whether a run fits before it is set up, since filling the heap to find out takes minutes.
 */
final class Memory {
  /** The rest of the heap is for the collector and the output. */
  private static final double USABLE_SHARE = 0.9;

  /** Up to this many cells along x, times the threads, work rows are too small to count. */
  private static final int SHORT_ROWS = 100_000;

  private Memory() {}

  static double available() {
    return USABLE_SHARE * Runtime.getRuntime().maxMemory();
  }

  static double neededBy(RunModule run, Settings settings) {
    double rowCells = (double) run.rowCells() * run.teamSize();
    return run.storedBytes()
        + run.watchedBytes()
        + (rowCells > SHORT_ROWS ? rowCells * workBytesForACell(settings) : 0);
  }

  /**
   * Each thread has hundreds of work rows along x, which in 1D far outweigh the fields. How many
   * depends on the plugins, so they are counted in a run of one cell.
   */
  private static double workBytesForACell(Settings settings) {
    Grid grid = settings.grid();
    int dimensions = grid.dimensions();
    Grid sample =
        new Grid(
            IntStream.range(0, dimensions).mapToDouble(grid::lower).toArray(),
            IntStream.range(0, dimensions).mapToDouble(grid::upper).toArray(),
            IntStream.range(0, dimensions).map(_ -> 1).toArray());
    RunModule module =
        new RunModule(settings, Split.whole(sample), Ranks.alone(), OptionalInt.of(1));
    if (module.storedBytes() > available() / 8) {
      return 0;
    }
    Run run = Guice.createInjector(module).getInstance(Run.class);
    run.team().close();
    Layout layout = run.layout();
    double fieldRows = module.storedBytes() / layout.bytesOfVariable() * layout.rowCount();
    return (layout.rowsMade() - fieldRows) * Double.BYTES;
  }
}

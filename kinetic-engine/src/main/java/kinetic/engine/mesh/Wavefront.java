package kinetic.engine.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An order of work in which all sweeps of a step move along y together, each a stencil's reach
 * behind the one before it, so that a stage is read soon after it was written.
 *
 * <p>In 2D each thread has a band of rows. In 3D there is one band, and the threads share out each
 * turn along z. A sweep's core is the part of a band that depends on no neighbour's stages, and so
 * shrinks from sweep to sweep. The rest follows sweep by sweep. Deep in a band, a stage is dead
 * once the last sweep has passed, so there its rows can share a small ring.
 */
public final class Wavefront {
  /** The cells from {@code firstJ} to before {@code endJ}, which a sweep takes in one go. */
  public record Turn(int sweep, int firstJ, int endJ) {}

  /** In 3D, a turn is then one tile high. */
  private static final int ROWS_IN_A_TURN = Tile.PLANE_ROWS;

  /** In a band of fewer times the lag of a step, the cores are too small to pay. */
  private static final int LAGS_IN_A_BAND = 6;

  private final Layout layout;
  private final int threads;
  private final int sweeps;

  private Wavefront(Layout layout, int threads, int sweeps) {
    this.layout = layout;
    this.threads = threads;
    this.sweeps = sweeps;
  }

  /** The wavefront of a block that is cut along y only, has short rows, and enough of them. */
  public static Optional<Wavefront> of(Layout layout, int threads, int sweeps) {
    Wavefront front = new Wavefront(layout, threads, sweeps);
    boolean fits =
        sweeps > 1
            && layout.cells(0) == layout.grid().cells(0)
            && layout.cells(2) == layout.grid().cells(2)
            && layout.pieces() == 1
            && layout.cells(1) / front.bands() >= LAGS_IN_A_BAND * sweeps * layout.ghosts()
            && (!front.isJoint() || layout.cells(2) >= Box.LEAST_SHARE * threads);
    return fits ? Optional.of(front) : Optional.empty();
  }

  /** Whether all threads take each turn together. */
  public boolean isJoint() {
    return layout.dimensions() == 3;
  }

  public int bands() {
    return isJoint() ? 1 : threads;
  }

  /** The rows of a sweep that need only the old state and the cores of earlier sweeps. */
  public Tile core(int band, int sweep) {
    int inset = sweep * layout.ghosts();
    return rows(innerStart(band) + inset, innerEnd(band) - inset);
  }

  public Tile allRows() {
    return rows(0, layout.cells(1));
  }

  /** The cores of a band, in the order of work. */
  public Turn[] turns(int band) {
    List<Turn> turns = new ArrayList<>();
    for (int front = innerStart(band); front < innerEnd(band); front += ROWS_IN_A_TURN) {
      for (int sweep = 0; sweep < sweeps; sweep++) {
        Tile core = core(band, sweep);
        int first = front - sweep * layout.ghosts(),
            end = Math.min(first + ROWS_IN_A_TURN, core.endJ());
        if (end > core.firstJ()) {
          turns.add(new Turn(sweep, Math.max(first, core.firstJ()), end));
        }
      }
    }
    return turns.toArray(Turn[]::new);
  }

  /** A thread's tiles of the cells from {@code firstJ} to before {@code endJ} of its band. */
  public Tile[] share(int thread, int firstJ, int endJ, int widest) {
    if (!isJoint()) {
      return firstJ < endJ ? new Tile[] {rows(firstJ, endJ)} : new Tile[0];
    }
    return new Box(new int[] {0, firstJ, 0}, new int[] {layout.cells(0), endJ, layout.cells(2)})
        .share(layout, thread, threads, widest, Integer.MAX_VALUE);
  }

  /** A thread's tiles of a sweep that lie outside the core. */
  public Zones rest(int thread, int sweep, int widest) {
    int band = isJoint() ? 0 : thread;
    Tile core = core(band, sweep);
    return new Zones(
        joined(
            share(thread, innerStart(band), core.firstJ(), widest),
            share(thread, core.endJ(), innerEnd(band), widest)),
        joined(
            share(thread, bandStart(band), innerStart(band), widest),
            share(thread, innerEnd(band), bandStart(band + 1), widest)));
  }

  /** For each row of the layout, the first row whose memory it may share in a passing stage. */
  public int[] homes() {
    int[] homes = new int[layout.rowCount()];
    Arrays.setAll(homes, row -> row);
    for (int band = 0; band < bands(); band++) {
      Tile deep = deep(band);
      for (int k = -layout.margin(2); k < layout.cells(2) + layout.margin(2); k++) {
        int first = layout.row(0, deep.firstJ(), k);
        for (int n = 0; n < deep.endJ() - deep.firstJ(); n++) {
          homes[first + n] = first + n % ringRows();
        }
      }
    }
    return homes;
  }

  /** The share of the layout's rows that have memory of their own in a passing stage. */
  public double ownShare() {
    double sharing = 0;
    for (int band = 0; band < bands(); band++) {
      sharing += Math.max(0, deep(band).endJ() - deep(band).firstJ() - ringRows());
    }
    return 1 - sharing / (layout.cells(1) + 2 * layout.margin(1));
  }

  /** The rows that nothing outside the cores reads. */
  private Tile deep(int band) {
    return core(band, sweeps);
  }

  /** From the first row that the last sweep reads to the last that the first one writes. */
  private int ringRows() {
    return sweeps * layout.ghosts() + ROWS_IN_A_TURN;
  }

  private int bandStart(int band) {
    return Tile.cut(layout.cells(1), band, bands());
  }

  /** The rows that read another rank's points are left to the rim. */
  private int innerStart(int band) {
    boolean shared = band == 0 && layout.block().isShared(1, false);
    return bandStart(band) + (shared ? layout.ghosts() : 0);
  }

  private int innerEnd(int band) {
    boolean shared = band == bands() - 1 && layout.block().isShared(1, true);
    return bandStart(band + 1) - (shared ? layout.ghosts() : 0);
  }

  private Tile rows(int firstJ, int endJ) {
    return new Tile(layout.first(), layout.end(0), firstJ, endJ, 0, layout.cells(2), 0);
  }

  private static Tile[] joined(Tile[] lower, Tile[] upper) {
    return Stream.of(lower, upper).flatMap(Arrays::stream).toArray(Tile[]::new);
  }
}

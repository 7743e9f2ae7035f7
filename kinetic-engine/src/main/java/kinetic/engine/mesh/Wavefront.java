package kinetic.engine.mesh;

import java.util.Arrays;
import java.util.Optional;

/**
 * An order of work for a 2D block in which all sweeps of a step run together, each a stencil's
 * reach behind the one before it, so that a stage is read while it is still in cache.
 *
 * <p>Each thread has a band of rows. A sweep's core is the part of the band that depends on no
 * neighbour's stages, and so shrinks from sweep to sweep. The rest follows sweep by sweep. Deep in
 * a band, a stage is dead once the last sweep has passed, so there its rows can share a small ring.
 */
public final class Wavefront {
  /** The rows that a sweep takes before the next one has its turn. */
  public static final int STRIDE = 4;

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

  /** The wavefront of a block, if it is 2D, has whole rows that are not too long, and enough. */
  public static Optional<Wavefront> of(Layout layout, int threads, int sweeps) {
    boolean fits =
        layout.dimensions() == 2
            && sweeps > 1
            && layout.cells(0) == layout.grid().cells(0)
            && layout.pieces() == 1
            && layout.cells(1) / threads >= LAGS_IN_A_BAND * sweeps * layout.ghosts();
    return fits ? Optional.of(new Wavefront(layout, threads, sweeps)) : Optional.empty();
  }

  /** The rows of a sweep that need only the old state and the cores of earlier sweeps. */
  public Tile core(int thread, int sweep) {
    int inset = sweep * layout.ghosts();
    return rows(innerStart(thread) + inset, innerEnd(thread) - inset);
  }

  /** The rest of a thread's band in a sweep. */
  public Zones rest(int thread, int sweep) {
    Tile core = core(thread, sweep);
    return new Zones(
        filled(rows(innerStart(thread), core.firstJ()), rows(core.endJ(), innerEnd(thread))),
        filled(
            rows(bandStart(thread), innerStart(thread)),
            rows(innerEnd(thread), bandStart(thread + 1))));
  }

  /** For each row of the layout, the first row whose memory it may share in a passing stage. */
  public int[] homes() {
    int[] homes = new int[layout.rowCount()];
    Arrays.setAll(homes, row -> row);
    for (int thread = 0; thread < threads; thread++) {
      Tile deep = deep(thread);
      for (int n = 0; n < deep.rowCount(); n++) {
        homes[deep.row(layout, n)] = deep.row(layout, n % ringRows());
      }
    }
    return homes;
  }

  /** The share of the layout's rows that have memory of their own in a passing stage. */
  public double ownShare() {
    double sharing = 0;
    for (int thread = 0; thread < threads; thread++) {
      sharing += Math.max(0, deep(thread).rowCount() - ringRows());
    }
    return 1 - sharing / layout.rowCount();
  }

  /** The rows that nothing outside the cores reads. */
  private Tile deep(int thread) {
    return core(thread, sweeps);
  }

  /** From the first row that the last sweep reads to the last that the first one writes. */
  private int ringRows() {
    return sweeps * layout.ghosts() + STRIDE;
  }

  private int bandStart(int thread) {
    return Tile.cut(layout.cells(1), thread, threads);
  }

  /** The rows that read another rank's points are left to the rim. */
  private int innerStart(int thread) {
    boolean shared = thread == 0 && layout.block().isShared(1, false);
    return bandStart(thread) + (shared ? layout.ghosts() : 0);
  }

  private int innerEnd(int thread) {
    boolean shared = thread == threads - 1 && layout.block().isShared(1, true);
    return bandStart(thread + 1) - (shared ? layout.ghosts() : 0);
  }

  private Tile rows(int firstJ, int endJ) {
    return new Tile(layout.first(), layout.end(0), firstJ, endJ, 0, 1, 0);
  }

  private static Tile[] filled(Tile... tiles) {
    return Arrays.stream(tiles).filter(tile -> tile.rowCount() > 0).toArray(Tile[]::new);
  }
}

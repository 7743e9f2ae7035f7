package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.solver.Surveyor;

/** One thread's work in a pass: it advances bundles of lines, patch by patch. */
final class PassWorker {
  /** Rounding and the landing on an output time may put a cfl of 1 this far above 1. */
  private static final double SLACK = 1 + 1e-6;

  /** The cells that are compared with their neighbours at once. */
  private static final int GRAIN = 32;

  private final Layout layout;
  private final Pass pass;
  private final Patch patch;
  private final CentredFluxes faces;
  private final Update update;
  private final Surveyor surveyor;
  private double excessRate;
  private boolean leftBadCell;

  @Inject
  PassWorker(
      Layout layout,
      Pass pass,
      Patch patch,
      CentredFluxes faces,
      Update update,
      Surveyor surveyor) {
    this.layout = layout;
    this.pass = pass;
    this.patch = patch;
    this.faces = faces;
    this.update = update;
    this.surveyor = surveyor;
  }

  void beginStep() {
    excessRate = 0;
    leftBadCell = false;
  }

  /**
   * The most cells in unit time that a wave crossed, if that was more than one in the step; or 0.
   */
  double excessRate() {
    return excessRate;
  }

  boolean leftBadCell() {
    return leftBadCell;
  }

  void advance(Bundle bundle) {
    Tile box = bundle.box();
    if (pass.axis == 0) {
      for (int n = 0; n < box.rowCount(); n++) {
        patch.aim(0, box.row(layout, n), box.from(), 1);
        advanceLines(box.width(), Patch.LENGTH, bundle.ghostly());
      }
    } else {
      patch.aim(pass.axis, box.row(layout, 0), box.from(), box.width());
      advanceLines(box.rowCount(), Patch.HEIGHT, bundle.ghostly());
    }
  }

  private void advanceLines(int cells, int most, boolean ghostly) {
    int pieces = Math.ceilDiv(cells, most);
    for (int piece = 0; piece < pieces; piece++) {
      patch.gather(
          pass.source, Tile.cut(cells, piece + 1, pieces) - Tile.cut(cells, piece, pieces));
      double fastest = advanceWhatVaries();
      boolean cured = update.repair(patch, pass.k, ghostly);
      patch.scatter(pass.target);
      if (!ghostly) {
        excessRate = Math.max(excessRate, fastest / layout.grid().spacing(pass.axis));
        leftBadCell |= !cured;
      }
      if (pass.isFinal) {
        surveyor.include(patch.after, Patch.ORIGIN, patch.end);
      }
    }
  }

  /**
   * Skips the cells that equal all their neighbours within reach. Both their faces have the same
   * flux, so that changes no bit. Returns the speed of the fastest face, if that is too fast.
   */
  private double advanceWhatVaries() {
    int stride = patch.stride,
        reach = OneStepScheme.GHOST_CELLS * stride,
        margin = OneStepScheme.REPAIR_ROUNDS * stride;
    int last = patch.end + reach - stride, grain = Math.max(GRAIN, stride);
    int from = Patch.ORIGIN - margin, to = from;
    double fastest = 0;
    for (int i = Patch.ORIGIN - reach; i < last; i += grain) {
      int stop = Math.min(i + grain, last);
      if (patch.varies(i, stop)) {
        if (i + stride - reach > to + grain) {
          fastest = Math.max(fastest, advanceRange(from, to));
          from = i + stride - reach;
          patch.keep(to, from);
        }
        to = Math.min(stop + reach, patch.end + margin);
      }
    }
    fastest = Math.max(fastest, advanceRange(from, to));
    patch.keep(to, patch.end);
    return fastest;
  }

  private double advanceRange(int from, int to) {
    if (from == to) {
      return 0;
    }
    double fastest = faces.compute(patch, pass.k, SLACK / pass.k, from, to);
    update.apply(patch, pass.k, from, to);
    return fastest;
  }
}

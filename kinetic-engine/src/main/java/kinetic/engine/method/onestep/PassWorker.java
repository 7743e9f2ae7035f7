package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.solver.Surveyor;

/** One thread's work in a pass: it advances bundles of lines, patch by patch. */
final class PassWorker {
  /** Rounding and the landing on an output time may put a cfl of 1 this far above 1. */
  private static final double SLACK = 1 + 1e-6;

  private final Layout layout;
  private final Pass pass;
  private final Patch patch;
  private final CentredFluxes faces;
  private final Update update;
  private final GhostsAtSolid ghostsAtSolid;
  private final Surveyor surveyor;

  /** The starts and ends of the patch's ranges that were advanced, in rising order. */
  private final int[] cuts = new int[Patch.LENGTH / OneStepScheme.GHOST_CELLS];

  private int cutCount;
  private double excessRate;
  private boolean leftBadCell;

  @Inject
  PassWorker(
      Layout layout,
      Pass pass,
      Patch patch,
      CentredFluxes faces,
      Update update,
      GhostsAtSolid ghostsAtSolid,
      Surveyor surveyor) {
    this.layout = layout;
    this.pass = pass;
    this.patch = patch;
    this.faces = faces;
    this.update = update;
    this.ghostsAtSolid = ghostsAtSolid;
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

  void advance(Lines lines) {
    Tile box = lines.box();
    if (pass.axis == 0) {
      for (int n = 0; n < box.rowCount(); n++) {
        patch.aim(0, box.row(layout, n), box.from(), 1);
        advanceLines(box.width(), Patch.LENGTH, lines.ghostly());
      }
    } else {
      patch.aim(pass.axis, box.row(layout, 0), box.from(), box.width());
      advanceLines(box.rowCount(), Patch.HEIGHT, lines.ghostly());
    }
  }

  private void advanceLines(int cells, int most, boolean ghostly) {
    int pieces = Math.ceilDiv(cells, most);
    for (int piece = 0; piece < pieces; piece++) {
      patch.gather(
          pass.source,
          Tile.cut(cells, piece + 1, pieces) - Tile.cut(cells, piece, pieces),
          ghostly);
      double fastest = advanceWhatVaries();
      boolean cured = update.repair(patch, pass.k, ghostly);
      if (ghostly) {
        ghostsAtSolid.advance(patch, pass.k);
      }
      deliver();
      if (!ghostly) {
        patch.solid.account(patch.fluxes, patch.end);
        excessRate = Math.max(excessRate, fastest / layout.grid().spacing(pass.axis));
        leftBadCell |= !cured;
      }
    }
  }

  /**
   * Skips the cells that equal all their neighbours within reach. Both their faces have the same
   * flux, so that changes no bit. Returns the speed of the fastest face, if that is too fast.
   */
  private double advanceWhatVaries() {
    int stride = patch.stride, reach = OneStepScheme.GHOST_CELLS * stride;
    int margin = OneStepScheme.REPAIR_ROUNDS * stride, last = patch.end + reach - stride;
    int leastGap = (stride == 1 ? 4 : 2) * reach;
    double fastest = 0;
    cutCount = 0;
    if (patch.radial != null) {
      // Along a radius, a uniform flow changes too.
      cuts[cutCount++] = Patch.ORIGIN;
      cuts[cutCount++] = patch.end;
      return advanceRange(Patch.ORIGIN - margin, patch.end + margin);
    }
    for (int i = patch.firstVarying(Patch.ORIGIN - reach, last);
        i < last;
        i = patch.firstVarying(i, last)) {
      int from = Math.max(i + stride - reach, Patch.ORIGIN - margin);
      do {
        i = Math.min(i + leastGap, last);
      } while (i < last && patch.varies(i, Math.min(i + leastGap, last)));
      int to = Math.min(i + reach, patch.end + margin);
      fastest = Math.max(fastest, advanceRange(from, to));
      cuts[cutCount++] = Math.clamp(from, Patch.ORIGIN, patch.end);
      cuts[cutCount++] = Math.clamp(to, Patch.ORIGIN, patch.end);
    }
    return fastest;
  }

  /** Writes the patch's cells to the target, and surveys them if they end the step. */
  private void deliver() {
    cuts[cutCount] = patch.end;
    for (int n = 0, from = Patch.ORIGIN; n <= cutCount; from = cuts[n++]) {
      boolean skipped = n % 2 == 0;
      double[][] values = skipped ? patch.before : patch.after;
      if (from < cuts[n] && !(skipped && pass.isInPlace())) {
        patch.scatter(values, from, cuts[n], pass.target);
      }
      if (from < cuts[n] && pass.isFinal) {
        survey(values, from, skipped ? from + patch.stride : cuts[n]);
      }
    }
  }

  private void survey(double[][] values, int from, int to) {
    for (int a = patch.solid.nextAdvanced(from), b; a < to; a = patch.solid.nextAdvanced(b)) {
      b = patch.solid.nextKept(a, to);
      surveyor.include(values, a, b);
    }
  }

  private double advanceRange(int from, int to) {

    double fastest = faces.compute(patch, pass.k, SLACK / pass.k, from, to);
    patch.solid.replace(patch.fluxes, from, to + patch.stride);
    update.apply(patch, pass.k, from, to);
    return fastest;
  }
}

package kinetic.engine.method.relaxation.guard;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.diffusion.DiffusionStencil;
import kinetic.engine.mesh.diffusion.DiffusionTerm;
import kinetic.engine.mesh.diffusion.DiffusionTerms;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.Workspace;

/**
 * The diffusion's part of the fluxes that a {@link FluxReplacement} blends. The first-order flux
 * gets the two-point flux of the old state, which keeps its guarantee.
 */
final class DiffusiveRepair {
  private final Workspace workspace;
  private final int[] stages;
  private final int[] changed;

  /** One for each of the stages, and then that of the old state; none without diffusion. */
  private final DiffusionTerm[] terms;

  @Inject
  DiffusiveRepair(Scheme scheme, Workspace workspace, DiffusionTerms diffusion) {
    this.workspace = workspace;
    stages = scheme.schedule().finalTerms();
    changed = diffusion.exist() ? diffusion.changed() : new int[0];
    terms = new DiffusionTerm[diffusion.exist() ? stages.length + 1 : 0];
    Arrays.setAll(
        terms,
        n ->
            diffusion.newShortTerm(
                n < stages.length ? Scheme.DIFFUSION : DiffusionStencil.TWO_POINT));
  }

  /** The most cells that it takes at once. */
  int longestRun() {
    return terms.length == 0 ? Integer.MAX_VALUE : DiffusionTerms.SHORT;
  }

  void moveTo(int row, int from, int to) {
    for (int n = 0; n < terms.length; n++) {
      int stage = n < stages.length ? stages[n] : 0;
      terms[n].begin(workspace.stage(stage), workspace.timeOf(stage), from, to);
      terms[n].moveTo(row);
    }
  }

  /**
   * Takes G from the flux of the result's term {@code n}, on a row of lower or of upper faces.
   * Along x, the lower faces go on to the last upper one.
   */
  void subtractFromStage(int n, int axis, int side, double[][] flux, int from, int to) {
    for (int v : changed) {
      Window faces = terms[n].faces(axis);
      double[] diffusive = faces.row(v, side);
      int offset = faces.offset(side);
      for (int i = from; i < to + Layout.indexStep(axis); i++) {
        flux[v][i] -= diffusive[i + offset];
      }
    }
  }

  /**
   * Takes G's part from the hoop flux of the result's term {@code n}, or after those, of the old
   * state.
   */
  void subtractFromHoopFlux(int n, double[][] hoop) {
    if (terms.length > 0) {
      terms[n].addHoopFlux(-1, hoop);
    }
  }

  void subtractFromFirstOrder(int axis, int side, double[][] flux, int from, int to) {
    subtractFromStage(stages.length, axis, side, flux, from, to);
  }
}

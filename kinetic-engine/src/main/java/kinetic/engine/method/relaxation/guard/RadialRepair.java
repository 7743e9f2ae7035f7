package kinetic.engine.method.relaxation.guard;

import java.util.Arrays;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.GeometricTerm;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.Tableau;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.method.relaxation.transport.FaceShares;

/**
 * The geometric term of a {@link FluxReplacement}. A cell's hoop flux takes the larger share of
 * first order of its two radial faces.
 */
final class RadialRepair {
  private final Scheme scheme;
  private final Workspace workspace;
  private final DiffusiveRepair diffusion;
  private final GeometricTerm term;
  private final HoopFlux hoop;
  private final int[] terms;
  private final double[][] ofStage;
  private final double[][] ofStep;

  RadialRepair(Scheme scheme, Physics physics, Workspace workspace, DiffusiveRepair diffusion) {
    this.diffusion = diffusion;
    this.scheme = scheme;
    this.workspace = workspace;
    Layout layout = scheme.layout();
    term = new GeometricTerm(layout);
    hoop = Hoop.of(physics, layout.grid());
    terms = scheme.schedule().finalTerms();
    ofStage = layout.newRows(scheme.variables());
    ofStep = layout.newRows(scheme.variables());
  }

  /** Takes the step's fluxes and the shares of the lower faces, and then of the upper ones. */
  void add(int row, double[][][] fluxes, double[][] shares, double[][] rate, int from, int to) {
    integrate(row, from, to);
    hoop.write(workspace.current().conserved().row(row), ofStage, from, to);
    diffusion.subtractFromHoopFlux(terms.length, ofStage);
    int shift = Layout.indexStep(scheme.layout().grid().radialAxis()), upper = 1 - shift;
    for (int v = 0; v < rate.length; v++) {
      for (int i = from; i < to; i++) {
        double share = Math.max(shares[0][i], shares[upper][i + shift]);
        ofStep[v][i] = FaceShares.blend(ofStep[v][i], ofStage[v][i], share);
      }
      term.add(row, fluxes[0][v], fluxes[upper][v], ofStep[v], 1, rate[v], from, to);
    }
  }

  private void integrate(int row, int from, int to) {
    Tableau tableau = scheme.schedule().tableau();
    for (double[] sum : ofStep) {
      Arrays.fill(sum, from, to, 0);
    }
    for (int n = 0; n < terms.length; n++) {
      hoop.write(workspace.stage(terms[n]).conserved().row(row), ofStage, from, to);
      diffusion.subtractFromHoopFlux(n, ofStage);
      double weight = tableau.transport(tableau.last(), terms[n]);
      for (int v = 0; v < ofStep.length; v++) {
        for (int i = from; i < to; i++) {
          ofStep[v][i] += weight * ofStage[v][i];
        }
      }
    }
  }
}

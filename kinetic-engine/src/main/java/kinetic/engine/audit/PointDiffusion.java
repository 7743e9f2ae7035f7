package kinetic.engine.audit;

import java.util.Arrays;
import kinetic.api.Diffusion;

/** Asks the diffusion of a probe's physics about single states. */
record PointDiffusion(Probe probe, Diffusion diffusion) {
  PointDiffusion(Probe probe) {
    this(probe, probe.physics().diffusion().orElseThrow());
  }

  int count() {
    return diffusion.quantities().size();
  }

  double bound(double[] u) {
    return Probe.apply(u, 1, (in, out) -> diffusion.diffusivity(in, out[0], 0, 1))[0];
  }

  double[] quantities(double[] u) {
    return Probe.apply(u, count(), (in, out) -> diffusion.toQuantities(in, out, 0, 1));
  }

  /** It is zero for a variable that does not diffuse. */
  double[] flux(int axis, double[] q, double[][] gradients) {
    double[][][] rows = new double[gradients.length][count()][];
    for (int d = 0; d < rows.length; d++) {
      double[] along = gradients[d];
      Arrays.setAll(rows[d], n -> new double[] {along[n]});
    }
    double[] flux =
        Probe.apply(q, probe.size(), (in, out) -> diffusion.flux(axis, in, rows, out, 0, 1));
    Arrays.setAll(flux, v -> diffusion.changes(v) ? flux[v] : 0);
    return flux;
  }
}

package kinetic.engine.audit;

import java.util.Arrays;
import java.util.List;
import kinetic.api.Geometry;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.geometry.Hoop;

/** What a radial grid does to the diffusion at one point, as the engine's terms have it on rows. */
final class PointCurvature {
  private final PointDiffusion point;
  private final List<VectorVariable> conservedVectors;
  private final List<VectorVariable> vectors;
  private final int radial;

  /** How many directions go round the axis. */
  private final int rounds;

  PointCurvature(PointDiffusion point, List<VectorVariable> conservedVectors, Grid grid) {
    this.point = point;
    this.conservedVectors = conservedVectors;
    radial = grid.radialAxis();
    rounds = grid.geometry() == Geometry.SPHERICAL ? 2 : 1;
    vectors =
        point.diffusion().vectors().stream()
            .filter(vector -> radial >= 0 && vector.components() > radial)
            .toList();
  }

  /** Adds what vectors turn by to their gradients, halfway between two places. */
  double[][] bent(double[] q, double[][] gradients, double[] one, double[] other) {
    for (VectorVariable vector : vectors) {
      double radius = (one[radial] + other[radial]) / 2;
      int r = vector.first() + radial;
      for (int n = 1; n <= rounds && vector.contains(r + n) && radius != 0; n++) {
        gradients[radial + n][r + n] = q[r] / radius;
        gradients[radial + n][r] = -q[r + n] / radius;
      }
    }
    return gradients;
  }

  /** {@code m (G - H) / r}, from gradients that are {@link #bent}. */
  double[] term(double[] q, double[][] gradients, double radius) {
    double[][] turned = gradients.clone();
    turned[radial] = gradients[radial + 1];
    turned[radial + 1] = Probe.plus(new double[q.length], -1, gradients[radial]);
    Arrays.setAll(turned, d -> turn(turned[d]));
    for (VectorVariable vector : vectors) {
      turned[radial][vector.first() + radial] = q[vector.first() + radial] / radius;
    }
    double[] flux = point.flux(radial, q, gradients), hoop = point.flux(radial, turn(q), turned);
    double[] term = new double[flux.length];
    Arrays.setAll(
        term,
        v ->
            rounds
                * (flux[v] - (Hoop.flipsAtAxis(conservedVectors, radial, v) ? hoop[v] : 0))
                / radius);
    return term;
  }

  private double[] turn(double[] values) {
    double[] turned = values.clone();
    for (VectorVariable vector : vectors) {
      int r = vector.first() + radial;
      turned[r] = vector.contains(r + 1) ? values[r + 1] : 0;
      if (vector.contains(r + 1)) {
        turned[r + 1] = -values[r];
      }
    }
    return turned;
  }
}

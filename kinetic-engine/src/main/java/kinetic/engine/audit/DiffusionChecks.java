package kinetic.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kinetic.api.Diffusion;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.audit.Breach.Part;

/** Checks the diffusion of a physics that has one. */
public final class DiffusionChecks {
  private static final double DIFFERENCING_ERROR = 1e-3;

  /** As shares of each variable's scale. A fault has to show at every one. */
  private static final double[] STEPS = {1e-6, 1e-4, 1e-9};

  private final Sample sample;
  private final Probe probe;
  private final PointDiffusion point;
  private final Diffusion diffusion;
  private final int count;

  public DiffusionChecks(Sample sample) {
    this.sample = sample;
    probe = sample.probe;
    point = new PointDiffusion(probe);
    diffusion = point.diffusion();
    count = diffusion.quantities().size();
  }

  /** Checks that faint short waves, along the axes and their diagonals, decay within the bound. */
  public void checkBound(double[] variables) {
    double[] u = probe.conserved(variables);
    double bound = point.bound(u);
    if (!(bound >= 0 && Double.isFinite(bound))) {
      throw breach(
          variables, "the diffusivity is %s, but it has to be finite, and zero or more", bound);
    }
    for (double[] direction : directions()) {
      double fastest = Double.POSITIVE_INFINITY, slowest = Double.NEGATIVE_INFINITY;
      double slack = DIFFERENCING_ERROR * bound;
      for (int n = 0; n < STEPS.length && !(fastest <= bound + slack && slowest >= -slack); n++) {
        Matrix decay = decayAlong(direction, u, STEPS[n]);
        if (Double.isFinite(decay.radius())) {
          fastest = Math.min(fastest, decay.radius());
          slowest = Math.max(slowest, decay.end(-1));
        }
      }
      String along = Arrays.toString(Arrays.copyOf(direction, probe.dimensions()));
      if (Double.isInfinite(fastest)) {
        throw breach(variables, "the diffusive flux of a wave along %s is not finite", along);
      }
      if (slowest < -DIFFERENCING_ERROR * Math.max(bound, fastest)) {
        throw breach(
            variables,
            "a wave along %s grows, with the diffusivity %s. G has to point up the gradient, as D grad u does",
            along,
            (float) slowest);
      }
      if (fastest > bound + slack) {
        throw breach(
            variables,
            "the bound is %s, but a wave along %s has the diffusivity %s",
            bound,
            along,
            (float) fastest);
      }
    }
  }

  private List<double[]> directions() {
    List<double[]> directions = new ArrayList<>();
    for (int axis = 0; axis < probe.dimensions(); axis++) {
      double[] own = new double[3];
      own[axis] = 1;
      directions.add(own);
      for (int other = 0; other < axis; other++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double[] diagonal = own.clone();
          diagonal[other] = sign;
          directions.add(diagonal);
        }
      }
    }
    return directions;
  }

  /** The matrix B in du/dt = -k^2 B u, for a faint wave on a state. */
  private Matrix decayAlong(double[] direction, double[] u, double step) {
    double[] q = point.quantities(u), scale = sample.scaleAt(u);
    double square = Arrays.stream(direction).map(entry -> entry * entry).sum();
    double[][] columns = new double[u.length][u.length];
    for (int n = 0; n < u.length; n++) {
      double[] near = u.clone();
      near[n] += step * scale[n];
      double[] change = Probe.plus(point.quantities(near), -1, q);
      double[][] gradients = new double[3][];
      Arrays.setAll(gradients, d -> Probe.plus(new double[count], direction[d], change));
      for (int axis = 0; axis < probe.dimensions(); axis++) {
        double[] flux =
            Probe.plus(
                point.flux(axis, q, gradients), -1, point.flux(axis, q, new double[3][count]));
        columns[n] = Probe.plus(columns[n], direction[axis] / (square * (near[n] - u[n])), flux);
      }
    }
    return new Matrix(columns);
  }

  /** Checks that the flux reads only what it says, and mirrors if the physics claims to. */
  public void checkFlux(double[] variables) {
    double[] u = probe.conserved(variables), q = point.quantities(u);
    Random random = new Random(Arrays.hashCode(variables));
    double[][] gradients = new double[3][];
    Arrays.setAll(gradients, _ -> random.doubles(count, -1, 1).toArray());
    for (int axis = 0; axis < probe.dimensions(); axis++) {
      checkReads(variables, axis, q, gradients);
      for (int normal = 0;
          probe.physics().isMirrorSymmetric() && normal < probe.dimensions();
          normal++) {
        checkMirror(variables, axis, normal, gradients);
      }
    }
  }

  private void checkReads(double[] variables, int axis, double[] q, double[][] gradients) {
    double[] flux = point.flux(axis, q, gradients), values = q.clone();
    Arrays.setAll(values, n -> diffusion.readsValue(n) ? q[n] : 0);
    double[][] read = new double[3][count];
    for (int d = 0; d < read.length; d++) {
      for (int n = 0; n < count; n++) {
        read[d][n] = diffusion.readsGradient(axis, d, n) ? gradients[d][n] : 0;
      }
    }
    if (!agree(flux, point.flux(axis, values, read))) {
      throw breach(
          variables,
          "the diffusive flux along %s is %s, but %s with only what readsValue and readsGradient name",
          Grid.axisName(axis),
          Arrays.toString(flux),
          Arrays.toString(point.flux(axis, values, read)));
    }
  }

  private void checkMirror(double[] variables, int axis, int normal, double[][] gradients) {
    List<VectorVariable> vectors = probe.physics().vectors();
    double[] u = probe.conserved(variables), q = point.quantities(u);
    double[] image = point.quantities(mirror(u, vectors, normal, false));
    if (!agree(image, mirror(q, diffusion.vectors(), normal, false))) {
      throw breach(
          variables,
          "a mirror across %s turns the diffusing quantities %s into %s, which is not what their vectors say",
          Grid.axisName(normal),
          Arrays.toString(q),
          Arrays.toString(image));
    }
    double[][] slopes = new double[3][];
    Arrays.setAll(slopes, d -> mirror(gradients[d], diffusion.vectors(), normal, d == normal));
    double[] expected = mirror(point.flux(axis, q, gradients), vectors, normal, axis == normal);
    if (!agree(expected, point.flux(axis, image, slopes))) {
      throw breach(
          variables,
          "a mirror across %s should make the diffusive flux along %s %s, but gives %s",
          Grid.axisName(normal),
          Grid.axisName(axis),
          Arrays.toString(expected),
          Arrays.toString(point.flux(axis, image, slopes)));
    }
  }

  private static double[] mirror(
      double[] values, List<VectorVariable> vectors, int normal, boolean reversed) {
    double[] image = new double[values.length];
    Arrays.setAll(
        image,
        n ->
            vectors.stream().anyMatch(vector -> vector.flips(n, normal)) != reversed
                ? -values[n]
                : values[n]);
    return image;
  }

  /** To the last bit, but for the sign of zero. */
  private static boolean agree(double[] a, double[] b) {
    return Probe.largest(Probe.plus(a, -1, b)) == 0;
  }

  private Breach breach(double[] variables, String problem, Object... values) {
    return new Breach(Part.FLUX, 0, "at " + probe.describe(variables) + ", " + problem, values);
  }
}

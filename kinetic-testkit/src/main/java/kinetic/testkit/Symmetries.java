package kinetic.testkit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;

/** Checks that a physics commutes with mirrors and with exchanges of axes. */
record Symmetries(Probe probe) {
  private static final double ROUNDING = 1e-10;

  void checkMirrors(double[] variables) {
    double[] u = probe.conserved(variables);
    for (int normal = 0; normal < probe.dimensions; normal++) {
      int across = normal;
      Image image = new Image(variables, "a mirror across " + Grid.axisName(normal), 0);
      UnaryOperator<double[]> mirror = state -> mirror(state, across);
      double[] mirrored = mirror.apply(u);
      image.expect("the conserved state", mirrored, probe.conserved(mirror.apply(variables)));
      image.expect("the variables", mirror.apply(probe.variables(u)), probe.variables(mirrored));
      image.expect("the positive quantities", probe.positives(u), probe.positives(mirrored));
      for (int axis = 0; axis < probe.dimensions; axis++) {
        double sign = axis == normal ? -1 : 1;
        double[] flux =
            Arrays.stream(mirror.apply(probe.flux(axis, u))).map(f -> sign * f).toArray();
        image.expectAlong(axis, flux, probe.speed(axis, u), mirrored);
      }
    }
  }

  void checkExchanges(double[] variables) {
    double[] u = probe.conserved(variables);
    for (int other = 1; other < probe.dimensions; other++) {
      Image image = new Image(variables, "exchanging x and " + Grid.axisName(other), ROUNDING);
      for (int axis = 0; axis < probe.dimensions; axis++) {
        image.expectAlong(
            axis == 0 ? other : axis == other ? 0 : axis,
            exchange(probe.flux(axis, u), other),
            probe.speed(axis, u),
            exchange(u, other));
      }
    }
  }

  private double[] mirror(double[] state, int axis) {
    double[] image = state.clone();
    for (VectorVariable vector : probe.physics.vectors()) {
      Arrays.setAll(image, n -> vector.flips(n, axis) ? -image[n] : image[n]);
    }
    return image;
  }

  /** An exchange is a reflection, so it also negates an axial vector. */
  private double[] exchange(double[] state, int other) {
    double[] image = state.clone();
    for (VectorVariable vector : probe.physics.vectors()) {
      if (vector.components() <= other) {
        throw Check.breach(
            "in %sD the vector %s has no %s component, so the axes are not alike",
            probe.dimensions, vector.name(), Grid.axisName(other));
      }
      image[vector.first()] = state[vector.first() + other];
      image[vector.first() + other] = state[vector.first()];
      Arrays.setAll(image, n -> vector.axial() && vector.contains(n) ? -image[n] : image[n]);
    }
    return image;
  }

  /** The image of one state under one operation. */
  private final class Image {
    private final double[] variables;
    private final String operation;
    private final double tolerance;

    Image(double[] variables, String operation, double tolerance) {
      this.variables = variables;
      this.operation = operation;
      this.tolerance = tolerance;
    }

    void expectAlong(int axis, double[] flux, double speed, double[] u) {
      String along = " along " + Grid.axisName(axis);
      expect("the flux" + along, flux, probe.flux(axis, u));
      expect("the speed" + along, new double[] {speed}, new double[] {probe.speed(axis, u)});
    }

    void expect(String what, double[] expected, double[] actual) {
      if (!Probe.agree(expected, actual, tolerance)) {
        throw Check.breach(
            "at %s, %s should make %s %s, but gives %s",
            probe.describe(variables),
            operation,
            what,
            Arrays.toString(expected),
            Arrays.toString(actual));
      }
    }
  }
}

package kinetic.engine.audit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.audit.Breach.Part;

/** Checks that a physics commutes with mirrors and with exchanges of axes. */
public record Symmetries(Probe probe) {
  private static final double ROUNDING = 1e-10;

  public void checkMirrors(double[] variables) {
    double[] u = probe.conserved(variables);
    for (int normal = 0; normal < probe.dimensions(); normal++) {
      Image image = mirrorImage(variables, normal, 0);
      image.expect(
          "the conserved state",
          image.state,
          _ -> probe.conserved(image.operation.apply(variables)));
      image.expect("the variables", image.operation.apply(probe.variables(u)), probe::variables);
      image.expect("the positive quantities", probe.positives(u), probe::positives);
      image.expect("the non-negative quantities", probe.nonNegatives(u), probe::nonNegatives);
      for (int axis = 0; axis < probe.dimensions(); axis++) {
        image.expectWaves(axis, axis, axis == normal);
      }
    }
  }

  /** Checks what a wall across an axis needs: that the waves along it mirror, to rounding. */
  public void checkWall(double[] variables, int axis) {
    mirrorImage(variables, axis, ROUNDING).expectWaves(axis, axis, true);
  }

  public void checkExchanges(double[] variables) {
    for (int other = 1; other < probe.dimensions(); other++) {
      int partner = other;
      Image image =
          new Image(
              variables,
              "exchanging x and " + Grid.axisName(other),
              state -> exchange(state, partner),
              ROUNDING);
      for (int axis = 0; axis < probe.dimensions(); axis++) {
        image.expectWaves(axis, axis == 0 ? other : axis == other ? 0 : axis, false);
      }
    }
  }

  private Image mirrorImage(double[] variables, int axis, double tolerance) {
    return new Image(
        variables,
        "a mirror across " + Grid.axisName(axis),
        state -> mirror(state, axis),
        tolerance);
  }

  private double[] mirror(double[] state, int axis) {
    double[] image = state.clone();
    for (VectorVariable vector : probe.physics().vectors()) {
      Arrays.setAll(image, n -> vector.flips(n, axis) ? -image[n] : image[n]);
    }
    return image;
  }

  /** An exchange is a reflection, so it also negates an axial vector. */
  private double[] exchange(double[] state, int other) {
    double[] image = state.clone();
    for (VectorVariable vector : probe.physics().vectors()) {
      if (vector.components() <= other) {
        throw new Breach(
            Part.FLUX,
            other,
            "in %sD the vector %s has no %s component, so the axes are not alike",
            probe.dimensions(),
            vector.name(),
            Grid.axisName(other));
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
    private final String name;
    private final UnaryOperator<double[]> operation;
    private final double tolerance;
    private final double[] original;
    private final double[] state;

    Image(double[] variables, String name, UnaryOperator<double[]> operation, double tolerance) {
      this.variables = variables;
      this.name = name;
      this.operation = operation;
      this.tolerance = tolerance;
      original = probe.conserved(variables);
      state = operation.apply(original);
    }

    /** The original's waves along {@code from} have to be the image's along {@code axis}. */
    void expectWaves(int from, int axis, boolean reversed) {
      String along = " along " + Grid.axisName(axis);
      double[] flux = operation.apply(probe.flux(from, original));
      double[] signed = probe.signedSpeeds(from, original);
      expect(
          "the flux" + along,
          reversed ? Arrays.stream(flux).map(entry -> -entry).toArray() : flux,
          u -> probe.flux(axis, u));
      expect(
          "the speed" + along,
          new double[] {probe.speed(from, original)},
          u -> new double[] {probe.speed(axis, u)});
      expect(
          "the signed speeds" + along,
          reversed ? new double[] {-signed[1], -signed[0]} : signed,
          u -> probe.signedSpeeds(axis, u));
    }

    void expect(String what, double[] expected, UnaryOperator<double[]> function) {
      double[] actual = function.apply(state);
      double allowed = tolerance * Math.max(Probe.largest(expected), Probe.largest(actual));
      for (int n = 0; n < actual.length; n++) {
        double error = Math.abs(actual[n] - expected[n]);
        if (!(error <= allowed || (tolerance > 0 && error <= Probe.rounding(function, state)[n]))) {
          throw new Breach(
              Part.FLUX,
              0,
              "at %s, %s should make %s %s, but gives %s",
              probe.describe(variables),
              name,
              what,
              Arrays.toString(expected),
              Arrays.toString(actual));
        }
      }
    }
  }
}

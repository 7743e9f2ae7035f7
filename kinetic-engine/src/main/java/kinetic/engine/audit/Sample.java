package kinetic.engine.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kinetic.api.Physics;
import kinetic.engine.mesh.medium.Passengers;

/** States to try a physics on, and the sizes that are usual among them. */
public final class Sample {
  private static final int STATES = 400;
  private static final int MOST_DRAWS = 200_000;

  /** Below this share of its largest value, a variable counts as passing through zero. */
  private static final double SMALL = 1e-3;

  public final Probe probe;

  /** In the physics' own variables. */
  public final List<double[]> states;

  /** The largest size of each of the physics' own variables. */
  final double[] largest;

  /** The largest speed bound. */
  final double fastest;

  /** A speed that is too small to matter beside the others. */
  final double negligibleSpeed;

  private final double[] smallestScale;

  Sample(Probe probe, List<double[]> states, double negligibleShare) {
    this.probe = probe;
    this.states = List.copyOf(states);
    largest = new double[probe.size()];
    double[] held = new double[probe.size()];
    double[] carried = new double[probe.size()];
    double[] top = {0};
    for (double[] variables : states) {
      double[] u = probe.conserved(variables);
      raise(largest, variables, 1);
      raise(held, u, 1);
      for (int axis = 0; axis < probe.dimensions(); axis++) {
        double speed = probe.speed(axis, u);
        raise(top, new double[] {speed}, 1);
        raise(carried, probe.flux(axis, u), 1 / speed);
      }
    }
    fastest = top[0];
    negligibleSpeed = negligibleShare * fastest;
    smallestScale = new double[probe.size()];
    Arrays.setAll(
        smallestScale, n -> SMALL * (held[n] > 0 ? held[n] : carried[n] > 0 ? carried[n] : 1));
  }

  private static void raise(double[] sizes, double[] values, double factor) {
    for (int n = 0; n < sizes.length; n++) {
      double size = Math.abs(factor * values[n]);
      sizes[n] = Double.isFinite(size) ? Math.max(sizes[n], size) : sizes[n];
    }
  }

  /**
   * The admissible ones of many states with values from 0.01 to 10; there may be none. The first
   * are of order 1, so that a fault reads simply.
   */
  public static Sample drawn(Probe probe) {
    Random random = new Random(probe.dimensions());
    List<double[]> states = new ArrayList<>();
    for (int draw = 0; draw < MOST_DRAWS && states.size() < STATES; draw++) {
      double[] variables = draw(probe.physics(), random, draw < STATES / 4 ? 1 : 3);
      if (probe.defect(probe.conserved(variables)).isEmpty()) {
        states.add(variables);
      }
    }
    return new Sample(probe, states, 1e-9);
  }

  private static double[] draw(Physics physics, Random random, int decades) {
    double[] variables = new double[physics.variables().size()];
    for (int n = 0; n < variables.length; n++) {
      double magnitude = StrictMath.pow(10, (random.nextDouble() - 2.0 / 3) * decades);
      String name = physics.variables().get(n);
      // Most fields are coefficients such as a density, and none can be declared so.
      boolean positive =
          n >= Passengers.of(physics).evolved()
              || physics.positiveQuantities().contains(name)
              || physics.nonNegativeQuantities().contains(name);
      variables[n] = rounded(magnitude, 3) * (positive || random.nextBoolean() ? 1 : -1);
    }
    return variables;
  }

  static double[] rounded(double[] values, int digits) {
    return Arrays.stream(values).map(value -> rounded(value, digits)).toArray();
  }

  private static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }

  /** The size of each conserved variable near a state, which is not zero even where that is. */
  double[] scaleAt(double[] u) {
    double[] scale = new double[u.length];
    Arrays.setAll(scale, n -> Math.max(Math.abs(u[n]), smallestScale[n]));
    return scale;
  }
}

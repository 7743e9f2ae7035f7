package kinetic.engine.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.medium.Passengers;

/** Asks a physics about single states. An entry that it leaves unwritten stays NaN. */
public record Probe(Physics physics, int dimensions) {
  private static final double NUDGE = 1e-7;

  /** How far below zero a non-negative quantity may lie, as a share of its terms. */
  private static final double ZERO = 1e-9;

  /** The error of some dozens of operations. */
  private static final double ROUNDING = 32 * Math.ulp(1.0);

  interface RowCall {
    void write(double[][] in, double[][] out);
  }

  int size() {
    return physics.variables().size();
  }

  /** How many of the variables are no fields. */
  int evolved() {
    return Passengers.of(physics).evolved();
  }

  double[] conserved(double[] variables) {
    return apply(variables, size(), (in, out) -> physics.toConserved(in, out, 0, 1));
  }

  double[] variables(double[] u) {
    return apply(u, size(), (in, out) -> physics.toVariables(in, out, 0, 1));
  }

  double[] flux(int axis, double[] u) {
    return apply(u, size(), (in, out) -> physics.flux(axis, in, out, 0, 1));
  }

  double speed(int axis, double[] u) {
    return apply(u, 1, (in, out) -> physics.speed(axis, in, out[0], 0, 1))[0];
  }

  /** The slowest and the fastest. */
  double[] signedSpeeds(int axis, double[] u) {
    return apply(u, 2, (in, out) -> physics.signedSpeeds(axis, in, out[0], out[1], 0, 1));
  }

  double[] positives(double[] u) {
    return apply(
        u,
        physics.positiveQuantities().size(),
        (in, out) -> {
          for (int n = 0; n < out.length; n++) {
            physics.positiveQuantity(n, in, out[n], 0, 1);
          }
        });
  }

  double[] nonNegatives(double[] u) {
    return apply(
        u,
        physics.nonNegativeQuantities().size(),
        (in, out) -> {
          for (int n = 0; n < out.length; n++) {
            physics.nonNegativeQuantity(n, in, out[n], 0, 1);
          }
        });
  }

  /** Why a conserved state is not admissible, if it is not. */
  Optional<String> defect(double[] u) {
    if (!isFinite(u)) {
      return Optional.of(named(physics.conservedVariables(), u));
    }
    double[] values = positives(u);
    for (int n = 0; n < values.length; n++) {
      if (!(values[n] > 0)) {
        return Optional.of(physics.positiveQuantities().get(n) + " = " + Breach.number(values[n]));
      }
    }
    values = nonNegatives(u);
    for (int n = 0; n < values.length; n++) {
      if (!(values[n] >= 0 || values[n] >= -ZERO * terms(this::nonNegatives, u)[n])) {
        return Optional.of(
            physics.nonNegativeQuantities().get(n) + " = " + Breach.number(values[n]));
      }
    }
    return Optional.empty();
  }

  /** Whether every flux and speed of a conserved state is finite. */
  boolean hasFiniteWaves(double[] u) {
    return IntStream.range(0, dimensions)
        .allMatch(axis -> isFinite(flux(axis, u)) && Double.isFinite(speed(axis, u)));
  }

  String describe(double[] variables) {
    return named(physics.variables(), variables) + " in " + dimensions + "D";
  }

  static String named(List<String> names, double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(n -> names.get(n) + " = " + Breach.number(values[n]))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static double[] apply(double[] state, int outputs, RowCall call) {
    double[][] in = new double[state.length][];
    Arrays.setAll(in, n -> new double[] {state[n]});
    double[][] out = new double[outputs][];
    Arrays.setAll(out, _ -> new double[] {Double.NaN});
    call.write(in, out);
    double[] result = new double[outputs];
    Arrays.setAll(result, n -> out[n][0]);
    return result;
  }

  /**
   * What rounding may do to each result of a function. It follows the terms and not the result: the
   * pressure of a liquid is a small difference of large energies.
   */
  static double[] rounding(UnaryOperator<double[]> function, double[] at) {
    return Arrays.stream(terms(function, at)).map(size -> ROUNDING * size).toArray();
  }

  /** For each result f, the sum of |u df/du| over the arguments u. */
  private static double[] terms(UnaryOperator<double[]> function, double[] at) {
    double[] value = function.apply(at);
    double[] terms = new double[value.length];
    for (int argument = 0; argument < at.length; argument++) {
      double[] near = at.clone();
      near[argument] *= 1 + NUDGE;
      double[] changed = function.apply(near);
      for (int n = 0; n < terms.length; n++) {
        double term = Math.abs(changed[n] - value[n]) / NUDGE;
        terms[n] += Double.isFinite(term) ? term : 0;
      }
    }
    return terms;
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  static boolean isFinite(double[] values) {
    return Double.isFinite(largest(values));
  }

  /** The state at a share of the way from a to b. */
  static double[] between(double[] a, double[] b, double share) {
    double[] mixed = new double[a.length];
    Arrays.setAll(mixed, n -> (1 - share) * a[n] + share * b[n]);
    return mixed;
  }

  static double[] plus(double[] state, double factor, double[] change) {
    double[] sum = new double[state.length];
    Arrays.setAll(sum, n -> state[n] + factor * change[n]);
    return sum;
  }
}

package kinetic.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import kinetic.api.Physics;

/** Asks a physics about single states, and holds a sample of admissible ones. */
final class Probe {
  private static final int STATES = 400;
  private static final int MOST_DRAWS = 200_000;

  final Physics physics;
  final int dimensions;
  final int size;

  /** In the physics' own variables. The first are of order 1, so that a fault reads simply. */
  final List<double[]> samples = new ArrayList<>();

  Probe(Physics physics, int dimensions) {
    this.physics = physics;
    this.dimensions = dimensions;
    size = physics.variables().size();
    Random random = new Random(dimensions);
    for (int draw = 0; draw < MOST_DRAWS && samples.size() < STATES; draw++) {
      double[] variables = draw(random, draw < STATES / 4 ? 1 : 3);
      if (defect(conserved(variables)).isEmpty()) {
        samples.add(variables);
      }
    }
    if (samples.isEmpty()) {
      throw Check.breach("none of %s states with values from 0.01 to 10 is admissible", MOST_DRAWS);
    }
  }

  private double[] draw(Random random, int decades) {
    double[] variables = new double[size];
    for (int n = 0; n < size; n++) {
      double magnitude = StrictMath.pow(10, (random.nextDouble() - 2.0 / 3) * decades);
      boolean positive = physics.positiveQuantities().contains(physics.variables().get(n));
      variables[n] =
          new BigDecimal(magnitude, new MathContext(3)).doubleValue()
              * (positive || random.nextBoolean() ? 1 : -1);
    }
    return variables;
  }

  double[] conserved(double[] variables) {
    return apply(variables, size, (in, out) -> physics.toConserved(in, out, 0, 1));
  }

  double[] variables(double[] u) {
    return apply(u, size, (in, out) -> physics.toVariables(in, out, 0, 1));
  }

  double[] flux(int axis, double[] u) {
    return apply(u, size, (in, out) -> physics.flux(axis, in, out, 0, 1));
  }

  double speed(int axis, double[] u) {
    return apply(u, 1, (in, out) -> physics.speed(axis, in, out[0], 0, 1))[0];
  }

  double[] positives(double[] u) {
    double[] values = new double[physics.positiveQuantities().size()];
    Arrays.setAll(
        values, n -> apply(u, 1, (in, out) -> physics.positiveQuantity(n, in, out[0], 0, 1))[0]);
    return values;
  }

  /** Why a conserved state is not admissible, if it is not. */
  Optional<String> defect(double[] u) {
    if (!Arrays.stream(u).allMatch(Double::isFinite)) {
      return Optional.of(Text.state(physics.conservedVariables(), u));
    }
    double[] values = positives(u);
    for (int n = 0; n < values.length; n++) {
      if (!(values[n] > 0)) {
        return Optional.of(Text.format("%s = %s", physics.positiveQuantities().get(n), values[n]));
      }
    }
    return Optional.empty();
  }

  String describe(double[] variables) {
    return Text.state(physics.variables(), variables) + " in " + dimensions + "D";
  }

  /** An entry that the physics leaves unwritten stays NaN. */
  private static double[] apply(
      double[] state, int outputs, BiConsumer<double[][], double[][]> call) {
    double[][] in =
        Arrays.stream(state).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    double[][] out = new double[outputs][];
    Arrays.setAll(out, _ -> new double[] {Double.NaN});
    call.accept(in, out);
    return Arrays.stream(out).mapToDouble(row -> row[0]).toArray();
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** Whether two states differ nowhere by more than a share of their largest entry. */
  static boolean agree(double[] a, double[] b, double tolerance) {
    double allowed = tolerance * Math.max(largest(a), largest(b));
    for (int n = 0; n < a.length; n++) {
      if (!(Math.abs(a[n] - b[n]) <= allowed)) {
        return false;
      }
    }
    return true;
  }
}

package kinetic.api;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Applies functions of one point to rows. Each kind of function has a loop of its own, so that the
 * JIT compiler sees one callee in it and inlines that.
 */
final class PointByPoint {
  private double[] given;
  private double[][] fieldSlopes = {};
  private final double[] result;
  private double[][] slopes;

  PointByPoint(int variables) {
    given = new double[variables];
    result = new double[variables];
    slopes = new double[3][variables];
  }

  void expectFields(int count) {
    given = new double[result.length + count];
    slopes = new double[3][given.length];
  }

  void addSource(
      PhysicsBuilder.PointSource source,
      double[][] u,
      double[][][] gradients,
      double[][] rates,
      int from,
      int to) {
    if (fieldSlopes.length != gradients.length) {
      fieldSlopes = new double[gradients.length][given.length - result.length];
    }
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < fieldSlopes.length; axis++) {
        for (int field = 0; field < fieldSlopes[axis].length; field++) {
          fieldSlopes[axis][field] = gradients[axis][field][i];
        }
      }
      Arrays.fill(result, 0);
      source.write(gather(u, i), fieldSlopes, result);
      for (int variable = 0; variable < result.length; variable++) {
        rates[variable][i] += result[variable];
      }
    }
  }

  void flux(
      PhysicsBuilder.PointFlux flux, int axis, double[][] u, double[][] out, int from, int to) {
    Arrays.fill(result, 0);
    for (int i = from; i < to; i++) {
      flux.write(axis, gather(u, i), result);
      scatter(out, i);
    }
  }

  void diffusiveFlux(
      PhysicsBuilder.PointDiffusiveFlux flux,
      int axis,
      double[][] variables,
      double[][][] gradients,
      double[][] out,
      int from,
      int to) {
    Arrays.fill(result, 0);
    for (int i = from; i < to; i++) {
      for (int direction = 0; direction < slopes.length; direction++) {
        for (int variable = 0; variable < slopes[direction].length; variable++) {
          slopes[direction][variable] = gradients[direction][variable][i];
        }
      }
      flux.write(axis, gather(variables, i), slopes, result);
      scatter(out, i);
    }
  }

  void convert(PhysicsBuilder.Conversion rule, double[][] rows, double[][] out, int from, int to) {
    Arrays.fill(result, 0);
    for (int i = from; i < to; i++) {
      rule.write(gather(rows, i), result);
      scatter(out, i);
    }
  }

  void speed(
      PhysicsBuilder.PointSpeed speed, int axis, double[][] u, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = speed.at(axis, gather(u, i));
    }
  }

  void signedSpeeds(
      PhysicsBuilder.PointSpeed slowest,
      PhysicsBuilder.PointSpeed fastest,
      int axis,
      double[][] u,
      double[] lower,
      double[] upper,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      lower[i] = slowest.at(axis, gather(u, i));
      upper[i] = fastest.at(axis, given);
    }
  }

  void evaluate(ToDoubleFunction<double[]> function, double[][] u, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = function.applyAsDouble(gather(u, i));
    }
  }

  private double[] gather(double[][] rows, int i) {
    for (int variable = 0; variable < given.length; variable++) {
      given[variable] = rows[variable][i];
    }
    return given;
  }

  private void scatter(double[][] rows, int i) {
    for (int variable = 0; variable < result.length; variable++) {
      rows[variable][i] = result[variable];
      result[variable] = 0;
    }
  }
}

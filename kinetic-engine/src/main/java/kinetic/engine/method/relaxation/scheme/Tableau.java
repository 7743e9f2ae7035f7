package kinetic.engine.method.relaxation.scheme;

import java.util.Arrays;
import kinetic.api.TimeIntegrator;

/** The weights of a time integrator, checked, with its stages sorted into levels. */
public final class Tableau {
  private final double[][] transport;
  private final double[][] relaxation;
  private final int[] levels;

  /**
   * Reads an integrator, with its relaxation weights if {@code relaxing}.
   *
   * @throws IllegalArgumentException if it breaks the contract of {@link TimeIntegrator}
   */
  public Tableau(TimeIntegrator integrator, boolean relaxing) {
    transport = integrator.transportWeights();
    int size = transport.length;
    relaxation =
        relaxing
            ? integrator
                .relaxationWeights()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "this integrator has no relaxation weights; set epsilon = 0 or choose another"))
            : new double[size][size];
    checkShape(transport, size);
    checkShape(relaxation, size);
    for (int stage = 0; stage < size; stage++) {
      if (Arrays.stream(transport[stage], stage, size).anyMatch(weight -> weight != 0)) {
        throw new IllegalArgumentException(
            "stage " + stage + " uses the transport of itself or of a later stage");
      }
    }
    if (!(Math.abs(node(size - 1) - 1) < 1e-10)) {
      throw new IllegalArgumentException("the last stage's transport weights do not add up to 1");
    }
    levels = sortIntoLevels(transport, relaxation);
  }

  private static void checkShape(double[][] weights, int size) {
    if (size < 2
        || weights.length != size
        || Arrays.stream(weights).anyMatch(row -> row.length != size)
        || !Arrays.stream(weights).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        || Arrays.stream(weights[0]).anyMatch(weight -> weight != 0)) {
      throw new IllegalArgumentException(
          "the weights have to be finite square matrices of one size, with a first row of zeros");
    }
  }

  private static int[] sortIntoLevels(double[][] transport, double[][] relaxation) {
    int[] levels = new int[transport.length];
    Arrays.fill(levels, 1, levels.length, 1);
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int stage = 1; stage < levels.length; stage++) {
        for (int used = 0; used < levels.length; used++) {
          int earliest =
              transport[stage][used] != 0
                  ? levels[used] + 1
                  : relaxation[stage][used] != 0 ? levels[used] : 0;
          moved |= earliest > levels[stage];
          levels[stage] = Math.max(levels[stage], earliest);
        }
        if (levels[stage] >= levels.length) {
          throw new IllegalArgumentException(
              "stage " + stage + " relaxes with a stage that needs its transport");
        }
      }
    }
    return levels;
  }

  /** The number of stages, the old and the new state included. */
  public int stages() {
    return transport.length;
  }

  public int last() {
    return transport.length - 1;
  }

  public double transport(int stage, int used) {
    return transport[stage][used];
  }

  public double relaxation(int stage, int used) {
    return relaxation[stage][used];
  }

  /** The time of a stage, as a fraction of the step. */
  public double node(int stage) {
    return Arrays.stream(transport[stage]).sum();
  }

  /** The sweep of the grid that computes a stage; stages of one level relax together. */
  public int level(int stage) {
    return levels[stage];
  }
}

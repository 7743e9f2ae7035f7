package kinetic.engine.mesh;

import jakarta.inject.Inject;
import kinetic.api.Physics;

/** Bounds the speeds of the states on the straight line between two states, from samples. */
public final class Segments {
  private static final int SAMPLES = 31;

  private final Physics physics;
  private final double[][] states;
  private final double[][] variables;
  private final double[][] ends;
  private final double[] slow = new double[SAMPLES + 2];
  private final double[] fast = new double[SAMPLES + 2];
  private double slowest;
  private double fastest;

  @Inject
  public Segments(Physics physics) {
    this.physics = physics;
    int count = physics.variables().size();
    states = new double[count][SAMPLES + 2];
    variables = new double[count][SAMPLES + 2];
    ends = new double[count][2];
  }

  /** Samples the line between the conserved states, and returns false if they are the same. */
  public boolean sample(int axis, double[][] a, int i, double[][] b, int j) {
    boolean differ = false;
    for (int v = 0; v < states.length; v++) {
      ends[v][0] = a[v][i];
      ends[v][1] = b[v][j];
      differ |= a[v][i] != b[v][j];
    }
    if (differ) {
      interpolate(ends, states);
      bound(axis);
    }
    return differ;
  }

  /** Samples the line between the same ends that is straight in the physics' variables. */
  public void sampleInVariables(int axis) {
    physics.toVariables(ends, states, 0, 2);
    interpolate(states, variables);
    physics.toConserved(variables, states, 0, SAMPLES + 2);
    bound(axis);
  }

  public double slowest() {
    return slowest;
  }

  public double fastest() {
    return fastest;
  }

  public double peak() {
    return Math.max(fastest, -slowest);
  }

  /** The larger speed of the two ends. */
  public double atEnds() {
    return Math.max(Math.max(fast[0], -slow[0]), Math.max(fast[SAMPLES + 1], -slow[SAMPLES + 1]));
  }

  /** Whether the fastest or the slowest wave peaks between the ends. */
  public boolean peaks() {
    double rounding = 1e-9 * peak();
    return fastest > Math.max(fast[0], fast[SAMPLES + 1]) + rounding
        || slowest < Math.min(slow[0], slow[SAMPLES + 1]) - rounding;
  }

  /** Weighing both ends alike gives the same bits from either. */
  private static void interpolate(double[][] between, double[][] out) {
    for (int v = 0; v < out.length; v++) {
      for (int n = 0; n <= SAMPLES + 1; n++) {
        out[v][n] = (between[v][0] * (SAMPLES + 1 - n) + between[v][1] * n) / (SAMPLES + 1);
      }
    }
  }

  /** A sample that has no speeds does not count. */
  private void bound(int axis) {
    physics.signedSpeeds(axis, states, slow, fast, 0, SAMPLES + 2);
    slowest = 0;
    fastest = 0;
    for (int n = 0; n < slow.length; n++) {
      if (Double.isFinite(fast[n] - slow[n])) {
        slowest = Math.min(slowest, slow[n]);
        fastest = Math.max(fastest, fast[n]);
      }
    }
  }
}

package kinetic.engine.method.shock;

import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.mesh.medium.Passengers;

/**
 * The flux of waves at faces where a field jumps. There the conserved variables jump even in a
 * steady flow, so the two-wave flux would smear what must stay sharp, and at a large contrast blow
 * up. This flux F asks instead that each side sends only waves away from the face. With the
 * Jacobians J, and {@code J / speed} in place of their signs:
 *
 * <pre>
 * (I + J(L) / speed(L)) (F - A(L)) + (I - J(R) / speed(R)) (F - A(R)) = 0
 * </pre>
 *
 * For sound that is the exact solution of the Riemann problem, at any contrast. It keeps no signs,
 * and so serves only the systems that have none to keep.
 */
final class MaterialFaces {
  /** A field jumps if it differs by this share between the two sides. */
  private static final double JUMP = 0.01;

  /** The contrast of impedances or speeds that differ by a quarter. */
  private static final double SLIGHT = 0.1;

  private static final double STEP = 1e-6, LEAST_SIZE = 1e-140;

  /** Pivots are 2 or more, unless a wave leaves both sides. The two-wave flux opens that fan. */
  private static final double LEAST_PIVOT = 0.5;

  private final Physics physics;
  private final int evolved;
  private final int fields;
  private final boolean interpolatesConserved;

  /** For each side and variable, a state that is moved down in it, and one that is moved up. */
  private final double[][] moved;

  private final double[][] fluxes;
  private final double[][] pair;
  private final double[] pairSpeeds = new double[2];

  /** The rows of the equations for F less the mean flux, each with its right-hand side. */
  private final double[][] system;

  MaterialFaces(Physics physics) {
    this.physics = physics;
    Passengers passengers = Passengers.of(physics);
    evolved = passengers.evolved();
    interpolatesConserved = physics.variables().equals(physics.conservedVariables());
    fields = Passengers.areMaterials(physics) ? passengers.fields() : 0;
    moved = new double[passengers.rows()][4 * evolved];
    fluxes = new double[passengers.rows()][4 * evolved];
    pair = new double[passengers.rows()][2];
    system = new double[evolved][evolved + 1];
  }

  boolean arePossible() {
    return fields > 0;
  }

  boolean lieBetween(double[][] states, int left, int right) {
    return differ(states, left, right, JUMP);
  }

  /**
   * The trace of the squared difference of {@code J / speed} between two states, which has no
   * units. For sound with the impedances Z and Z', it is {@code 2 (Z / Z' + Z' / Z - 2)}. Speeds
   * count in the same way.
   */
  private double contrast(int axis, double[][] states, int lower, int upper) {
    if (!differ(states, lower, upper, SLIGHT)) {
      return 0;
    }
    for (int v = 0; v < moved.length; v++) {
      pair[v][0] = states[v][lower];
      pair[v][1] = states[v][upper];
    }
    physics.flux(axis, pair, fluxes, 0, 2);
    physics.speed(axis, pair, pairSpeeds, 0, 2);
    move(pair, fluxes, 0, pairSpeeds[0], 0);
    move(pair, fluxes, 1, pairSpeeds[1], 2 * evolved);
    physics.flux(axis, moved, fluxes, 0, 4 * evolved);
    double trace = 0;
    for (int v = 0; v < evolved; v++) {
      for (int w = 0; w < evolved; w++) {
        trace += change(v, w) * change(w, v);
      }
    }
    double ratio = pairSpeeds[0] / pairSpeeds[1], inverse = pairSpeeds[1] / pairSpeeds[0];
    return Math.max(Math.abs(trace), 2 * (ratio + inverse - 2));
  }

  /** Whether the edges of a cell are too different to be of one material. */
  boolean part(int axis, double[][] edges, int lower, int upper) {
    return contrast(axis, edges, lower, upper) > SLIGHT;
  }

  /**
   * Whether a cell lies beside another material, across which an interpolation would feed the
   * waves. Conserved variables jump there. Others may not, and are safe in a layer of three cells
   * or more.
   */
  boolean mislead(int axis, double[][] cells, int i, int stride) {
    for (int way = -stride; way <= stride; way += 2 * stride) {
      boolean safe =
          !interpolatesConserved
              && !lieBetween(cells, i, i - way)
              && !lieBetween(cells, i, i - 2 * way);
      if (!safe && contrast(axis, cells, i, i + way) > SLIGHT) {
        return true;
      }
    }
    return false;
  }

  private double change(int v, int w) {
    return slope(v, w, 0) / pairSpeeds[0] - slope(v, w, 2 * evolved) / pairSpeeds[1];
  }

  private boolean differ(double[][] states, int left, int right, double share) {
    for (int v = evolved; v < evolved + fields; v++) {
      double one = states[v][left], other = states[v][right];
      if (Math.abs(one - other) > share * Math.max(Math.abs(one), Math.abs(other))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes the states with their fluxes and signed speeds. It leaves {@code out} where it cannot.
   */
  void replace(
      int axis,
      double[][] states,
      double[][] flux,
      double[][] speeds,
      int left,
      int right,
      double[][] out,
      int at) {
    double leftSpeed = Math.max(-speeds[0][left], speeds[1][left]);
    double rightSpeed = Math.max(-speeds[0][right], speeds[1][right]);
    move(states, flux, left, leftSpeed, 0);
    move(states, flux, right, rightSpeed, 2 * evolved);
    physics.flux(axis, moved, fluxes, 0, 4 * evolved);
    for (int v = 0; v < evolved; v++) {
      system[v][evolved] = 0;
      for (int w = 0; w < evolved; w++) {
        double below = slope(v, w, 0) / leftSpeed, above = slope(v, w, 2 * evolved) / rightSpeed;
        system[v][w] = (v == w ? 2 : 0) + (below - above);
        system[v][evolved] -= (below + above) * (flux[w][right] - flux[w][left]) / 2;
      }
    }
    if (solve()) {
      for (int v = 0; v < evolved; v++) {
        out[v][at] = (flux[v][left] + flux[v][right]) / 2 + system[v][evolved];
      }
    }
  }

  private void move(double[][] states, double[][] flux, int i, double speed, int first) {
    for (int v = 0; v < moved.length; v++) {
      Arrays.fill(moved[v], first, first + 2 * evolved, states[v][i]);
    }
    for (int v = 0; v < evolved; v++) {
      double step = STEP * (Math.abs(states[v][i]) + Math.abs(flux[v][i]) / speed + LEAST_SIZE);
      moved[v][first + 2 * v] -= step;
      moved[v][first + 2 * v + 1] += step;
    }
  }

  /** The derivative of the flux of v by the variable w. */
  private double slope(int v, int w, int first) {
    int down = first + 2 * w, up = down + 1;
    return (fluxes[v][up] - fluxes[v][down]) / (moved[w][up] - moved[w][down]);
  }

  /** Gauss and Jordan without exchanges, so that neither units nor mirrors change a bit. */
  private boolean solve() {
    for (int pivot = 0; pivot < evolved; pivot++) {
      double[] own = system[pivot];
      if (!(own[pivot] > LEAST_PIVOT)) {
        return false;
      }
      for (int w = evolved; w >= pivot; w--) {
        own[w] /= own[pivot];
      }
      for (int v = 0; v < evolved; v++) {
        for (int w = evolved; v != pivot && w >= pivot; w--) {
          system[v][w] -= system[v][pivot] * own[w];
        }
      }
    }
    return true;
  }
}

package kinetic.engine.mesh.boundary;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;

/**
 * The part of the jump from the states inside a side to those outside that travels into the grid.
 * It needs only a physics' flux and speeds: the Jacobian comes from central differences, and {@link
 * WaveSplit} needs no eigenvectors. It is that of the state inside.
 *
 * <p>A strong jump, such as a shock that has left, is no sum of linear waves. It is passed on
 * whole, and the method's own flux sorts it out.
 */
final class IncomingWaves {
  private static final double STEP = 1e-6;
  private static final double LEAST_SIZE = 1e-140;

  /** A jump starts to be strong where its speeds differ by this share, and is so at twice that. */
  private static final double STRONG = 0.2;

  /** The work rows with one value for a point. */
  private static final int SPEED = 0, SLOWEST = 1, FASTEST = 2, ENTERING = 3, MOVED = 4;

  private static final int SLOWEST_OUTSIDE = 5, FASTEST_OUTSIDE = 6;

  /** What {@code ENTERING} holds. */
  private static final double NONE = 0, SOME = 1, ALL = 2;

  private final Physics physics;
  private final boolean whole;
  private final int count;
  private final VectorVariable[] vectors;
  private final WaveSplit split;

  /** By axis: the variables with each normal component first, so that axes round alike. */
  private final int[][] orders;

  private final ScratchRows pointRows = new ScratchRows(7);
  private final ScratchRows jacobianRows;
  private double[][] edge;
  private double[][] given;
  private double[][] inside;
  private double[][] outside;
  private double[][] change;
  private double[][] sizes;
  private double[][] above;
  private double[][] below;

  private int axis = -1;
  private boolean upper;
  private int from;
  private int to;

  /**
   * @param whole whether the state outside is all given
   */
  IncomingWaves(Physics physics, int dimensions, boolean whole) {
    this.physics = physics;
    this.whole = whole;
    count = physics.variables().size();
    vectors = physics.vectors().toArray(VectorVariable[]::new);
    split = new WaveSplit(count);
    jacobianRows = new ScratchRows(count * count);
    orders = IntStream.range(0, dimensions).mapToObj(this::orderAlong).toArray(int[][]::new);
    edge = given = inside = outside = change = sizes = above = below = new double[count][0];
  }

  private int[] orderAlong(int normal) {
    int[] order = IntStream.range(0, count).toArray();
    for (VectorVariable vector : vectors) {
      if (normal < vector.components()) {
        order[vector.first()] = vector.first() + normal;
        order[vector.first() + normal] = vector.first();
      }
    }
    return order;
  }

  /** The conserved variables inside. */
  double[][] inside() {
    return inside;
  }

  /** The conserved variables outside. */
  double[][] outside() {
    return outside;
  }

  /** The part of their difference that enters. It is NaN where the Jacobian is. */
  double[][] change() {
    return change;
  }

  boolean allEnterAt(int i) {
    return pointRows.get(0)[ENTERING][i] == ALL;
  }

  /**
   * Takes the variables on both sides, and returns whether they differ from those of the last call.
   * Each layer of ghost points asks the same.
   */
  boolean find(int axis, boolean upper, double[][] edgeNow, double[][] givenNow, int from, int to) {
    if (axis == this.axis
        && upper == this.upper
        && from == this.from
        && to == this.to
        && isSame(edge, edgeNow)
        && isSame(given, givenNow)) {
      return false;
    }
    this.axis = axis;
    this.upper = upper;
    this.from = from;
    this.to = to;
    makeRoom();
    for (int v = 0; v < count; v++) {
      System.arraycopy(edgeNow[v], from, edge[v], from, to - from);
      System.arraycopy(givenNow[v], from, given[v], from, to - from);
      Arrays.fill(change[v], from, to, 0);
    }
    physics.toConserved(edge, inside, from, to);
    physics.toConserved(given, outside, from, to);
    if (classify()) {
      differentiate();
      for (int i = from; i < to; i++) {
        if (pointRows.get(to)[ENTERING][i] == SOME) {
          project(i);
        }
      }
    }
    return true;
  }

  /** Whether these are the variables outside. */
  boolean isGiven(double[][] variables) {
    return isSame(given, variables);
  }

  private boolean isSame(double[][] known, double[][] now) {
    boolean same = true;
    for (int v = 0; same && v < count; v++) {
      same = Arrays.equals(known[v], from, to, now[v], from, to);
    }
    return same;
  }

  private void makeRoom() {
    if (edge[0].length < to) {
      int length = 2 * to;
      edge = new double[count][length];
      given = new double[count][length];
      inside = new double[count][length];
      outside = new double[count][length];
      change = new double[count][length];
      sizes = new double[count][length];
      above = new double[count][length];
      below = new double[count][length];
    }
  }

  /** Settles the points with no jump or a supersonic flow, and returns whether any is left. */
  private boolean classify() {
    double[][] rows = pointRows.get(to);
    double[] entering = rows[ENTERING], slowest = rows[SLOWEST], fastest = rows[FASTEST];
    physics.signedSpeeds(axis, inside, slowest, fastest, from, to);
    // A state that is only partly given cannot force its way in, nor make a strong jump.
    physics.signedSpeeds(
        axis, whole ? outside : inside, rows[SLOWEST_OUTSIDE], rows[FASTEST_OUTSIDE], from, to);
    boolean any = false;
    for (int i = from; i < to; i++) {
      boolean leaves = upper ? slowest[i] > 0 : fastest[i] < 0;
      boolean forces = upper ? rows[FASTEST_OUTSIDE][i] < 0 : rows[SLOWEST_OUTSIDE][i] > 0;
      entering[i] = forces ? ALL : leaves || !jumpsAt(i) ? NONE : SOME;
      any |= entering[i] == SOME;
    }
    return any;
  }

  private boolean jumpsAt(int i) {
    boolean jumps = false;
    for (int v = 0; v < count; v++) {
      jumps |= inside[v][i] != outside[v][i];
    }
    return jumps;
  }

  /** Finds the Jacobian, for variables in units of their sizes and speeds in units of the bound. */
  private void differentiate() {
    double[][] rows = pointRows.get(to), jacobian = jacobianRows.get(to);
    double[] speed = rows[SPEED], moved = rows[MOVED];
    physics.speed(axis, inside, speed, from, to);
    measureSizes(speed);
    for (int column = 0; column < count; column++) {
      double[] own = inside[column];
      inside[column] = moved;
      fluxOfMoved(own, sizes[column], STEP, moved, above);
      fluxOfMoved(own, sizes[column], -STEP, moved, below);
      inside[column] = own;
      for (int v = 0; v < count; v++) {
        double[] entry = jacobian[v * count + column], high = above[v], low = below[v];
        double[] size = sizes[v];
        for (int i = from; i < to; i++) {
          entry[i] = (high[i] - low[i]) / (2 * STEP * size[i] * speed[i]);
        }
      }
    }
  }

  private void fluxOfMoved(
      double[] own, double[] size, double step, double[] moved, double[][] flux) {
    for (int i = from; i < to; i++) {
      moved[i] = own[i] + step * size[i];
    }
    physics.flux(axis, inside, flux, from, to);
  }

  /** A variable that is zero, such as the momentum of gas at rest, gets its size from its flux. */
  private void measureSizes(double[] speed) {
    physics.flux(axis, inside, below, from, to);
    physics.flux(axis, outside, above, from, to);
    for (int v = 0; v < count; v++) {
      for (int i = from; i < to; i++) {
        sizes[v][i] =
            (Math.abs(inside[v][i]) + Math.abs(outside[v][i]))
                + ((Math.abs(below[v][i]) + Math.abs(above[v][i])) / speed[i] + LEAST_SIZE);
      }
    }
    for (VectorVariable vector : vectors) {
      double[] first = sizes[vector.first()];
      for (int v = vector.first() + 1; vector.contains(v); v++) {
        for (int i = from; i < to; i++) {
          first[i] = Math.max(first[i], sizes[v][i]);
        }
      }
      for (int v = vector.first() + 1; vector.contains(v); v++) {
        System.arraycopy(first, from, sizes[v], from, to - from);
      }
    }
  }

  private void project(int i) {
    double[][] rows = pointRows.get(to), jacobian = jacobianRows.get(to);
    int[] order = orders[axis];
    double inward = upper ? -1 : 1;
    for (int row = 0; row < count; row++) {
      int v = order[row];
      split.jump[row] = (outside[v][i] - inside[v][i]) / sizes[v][i];
      for (int column = 0; column < count; column++) {
        split.matrix[row * count + column] = inward * jacobian[v * count + order[column]][i];
      }
    }
    double slowest = rows[SLOWEST][i] / rows[SPEED][i], fastest = rows[FASTEST][i] / rows[SPEED][i];
    double entering = split.keepForward(upper ? -fastest : slowest, upper ? -slowest : fastest);
    double strength =
        (Math.abs(rows[SLOWEST_OUTSIDE][i] - rows[SLOWEST][i])
                + Math.abs(rows[FASTEST_OUTSIDE][i] - rows[FASTEST][i]))
            / (STRONG * rows[SPEED][i]);
    double passed = entering * Math.clamp(strength - 1, 0, 1);
    for (int row = 0; row < count; row++) {
      int v = order[row];
      change[v][i] =
          (1 - passed) * split.jump[row] * sizes[v][i] + passed * (outside[v][i] - inside[v][i]);
    }
  }
}

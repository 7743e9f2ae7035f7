package kinetic.engine.method.obstacle;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Boundary;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.boundary.NoSlip;
import kinetic.engine.mesh.obstacle.Surfaces;

/**
 * What a no-slip surface changes in one thread's transport. The velocity along the surface falls
 * linearly to the surface's own, so the cell beside it has the slope of a boundary layer. Both
 * states of a wall get the same velocity along it, since friction is the diffusion's to give.
 */
final class Sticking implements Points {
  private final Surfaces surfaces;
  private final VectorVariable vector;
  private final ScratchRows footRows = new ScratchRows(3);
  private final ScratchRows velocityRows = new ScratchRows(3);
  private final double[] change = new double[3];
  private double[][] feet = {};
  private double[][] velocity = {};
  private double time;

  @Inject
  Sticking(Physics physics, Surfaces surfaces) {
    this.surfaces = surfaces;
    vector =
        physics.vectors().isEmpty() ? new VectorVariable("none", 0, 0) : NoSlip.vectorOf(physics);
  }

  /** Finds the velocities of the surfaces at the walls of a batch. */
  void begin(Batch batch, double time) {
    this.time = time;
    int walls = batch.sides.length;
    feet = footRows.get(walls);
    velocity = velocityRows.get(walls);
    for (int from = 0, to = 0; from < walls; from = to) {
      Boundary rule = ruleOf(batch.sides[from]);
      for (; to < walls && ruleOf(batch.sides[to]).equals(rule); to++) {
        double[] foot = batch.sides[to].ray().tangent().foot();
        for (int axis = 0; axis < feet.length; axis++) {
          feet[axis][to] = foot[axis];
        }
      }
      if (rule instanceof NoSlip sticky) {
        sticky.velocity(this, velocity, from, to);
      }
    }
  }

  boolean holds(Batch.Side side) {
    return ruleOf(side) instanceof NoSlip;
  }

  /** Gives a wall's state the velocity that lies a share of the way up to the clear point. */
  void slow(Batch.Side side, int wall, double share, double[] clear, double[] state) {
    for (int d = 0, v = vector.first(); d < vector.components(); d++, v++) {
      change[d] = velocity[d][wall] + share * (clear[v] - velocity[d][wall]) - state[v];
    }
    keepTangential(side);
    for (int d = 0; d < vector.components(); d++) {
      state[vector.first() + d] += change[d];
    }
  }

  /** Gives the outer state of a wall the inner one's velocity along the surface. */
  void match(Batch.Side side, double[][] states, int inner, int outer) {
    for (int d = 0, v = vector.first(); d < vector.components(); d++, v++) {
      change[d] = states[v][inner] - states[v][outer];
    }
    keepTangential(side);
    for (int d = 0; d < vector.components(); d++) {
      states[vector.first() + d][outer] += change[d];
    }
  }

  private void keepTangential(Batch.Side side) {
    double[] normal = side.ray().tangent().normal();
    Arrays.fill(change, vector.components(), change.length, 0);
    double across = change[0] * normal[0] + change[1] * normal[1] + change[2] * normal[2];
    for (int d = 0; d < change.length; d++) {
      change[d] -= across * normal[d];
    }
  }

  private Boundary ruleOf(Batch.Side side) {
    return surfaces.rules().get(side.ray().tangent().body());
  }

  @Override
  public double[] coordinate(int axis) {
    return feet[axis];
  }

  @Override
  public double time() {
    return time;
  }
}

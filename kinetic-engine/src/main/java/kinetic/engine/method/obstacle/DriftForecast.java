package kinetic.engine.method.obstacle;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.obstacle.Mirror;

/**
 * Finds a {@link Drift} from the state at the start of a step, by central differences. It counts
 * only as far as the other passes undo it, so a flow that does run into the wall is stopped.
 */
final class DriftForecast {
  /** The share of a step that is tried, so short that the variables change linearly. */
  private static final double TRIAL = 0x1p-6;

  private final Grid grid;
  private final Physics physics;
  private final Mirror mirror;
  private final ScratchRows cellRows;
  private final ScratchRows fluxRows;
  private final ScratchRows stateRows;
  private final ScratchRows variableRows;
  private final double[] change;
  private final double[] byAxis = new double[3];

  @Inject
  DriftForecast(Layout layout, Physics physics) {
    grid = layout.grid();
    this.physics = FlooredPhysics.forEdges(physics);
    mirror = new Mirror(physics.vectors());
    change = new double[physics.variables().size()];
    cellRows = new ScratchRows(change.length);
    fluxRows = new ScratchRows(change.length);
    stateRows = new ScratchRows(change.length);
    variableRows = new ScratchRows(change.length);
  }

  void compute(Batch batch, Drift drift, Field field, double length) {
    int walls = batch.sides.length, dimensions = grid.dimensions();
    double[][] cells = cellRows.get(drift.samples.count());
    double[][] states = stateRows.get((dimensions + 1) * walls);
    double[][] variables = variableRows.get((dimensions + 1) * walls);
    drift.samples.gather(field, cells);
    for (int v = 0; v < states.length; v++) {
      for (int n = 0; n < walls; n++) {
        states[v][n] = cells[v][drift.centres[n]];
      }
    }
    for (int axis = 0; axis < dimensions; axis++) {
      tryPass(drift, axis, TRIAL * length / grid.spacing(axis), cells, states);
    }
    physics.toVariables(states, variables, 0, (dimensions + 1) * walls);
    for (int n = 0; n < walls; n++) {
      for (int axis = 0; axis < dimensions; axis++) {
        for (int v = 0; v < change.length; v++) {
          change[v] = variables[v][(axis + 1) * walls + n] - variables[v][n];
        }
        double[] flipped = drift.changes[axis][n];
        Arrays.fill(flipped, 0);
        mirror.addFlipped(batch.sides[n].ray().tangent().normal(), 1 / TRIAL, change, flipped);
      }
      keepWhatIsUndone(drift.changes, n);
    }
  }

  /** Writes the centres' states after a short pass, behind those before it. */
  private void tryPass(Drift drift, int axis, double k, double[][] cells, double[][] states) {
    int walls = drift.centres.length;
    double[][] fluxes = fluxRows.get(drift.samples.count());
    physics.flux(axis, cells, fluxes, 0, drift.samples.count());
    for (int n = 0; n < walls; n++) {
      int below = drift.neighbours[axis][n], above = drift.neighbours[axis][walls + n];
      double weight = below == drift.centres[n] || above == drift.centres[n] ? k : k / 2;
      for (int v = 0; v < states.length; v++) {
        states[v][(axis + 1) * walls + n] =
            states[v][n] - weight * (fluxes[v][above] - fluxes[v][below]);
      }
    }
  }

  private void keepWhatIsUndone(double[][][] changes, int wall) {
    for (int v = 0; v < change.length; v++) {
      for (int axis = 0; axis < changes.length; axis++) {
        byAxis[axis] = changes[axis][wall][v];
      }
      for (int axis = 0; axis < changes.length; axis++) {
        double own = byAxis[axis], undone = -(byAxis[(axis + 1) % 3] + byAxis[(axis + 2) % 3]);
        changes[axis][wall][v] =
            own * undone > 0 ? Math.abs(own) < Math.abs(undone) ? own : undone : 0;
      }
    }
  }
}

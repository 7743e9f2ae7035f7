package kinetic.engine.mesh.boundary;

import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.medium.Boarding;
import kinetic.engine.mesh.medium.FieldPhysics;
import org.jspecify.annotations.Nullable;

/**
 * Takes the waves that leave from the edge cell u, and those that enter from a given state g:
 *
 * <pre>
 * ghost = u + (g(ghost) - g(edge)) + P (g(edge) - u)
 * </pre>
 *
 * P projects on the {@link IncomingWaves}. So a flow that equals g goes on undisturbed, however g
 * varies. Variables that g leaves out are those of u. Where the result is not admissible, the ghost
 * point holds g.
 */
final class OpenSide implements Boundary.Rule {
  private final Physics physics;
  private final Grid grid;
  private final StateFunction given;
  private final IncomingWaves waves;
  private final int positives;
  private final int nonNegatives;
  private final ScratchRows beyondRows;
  private final ScratchRows besideRows;
  private final ScratchRows heldRows;
  private final ScratchRows ghostRows;
  private final ScratchRows resultRows;
  private final ScratchRows workRows = new ScratchRows(3);
  private final EdgePoints edgePoints = new EdgePoints();

  /** Whether g was the same at the last ghost points as at their edge, so that the result lasts. */
  private boolean wasLevel;

  /**
   * @param given may leave rows as they are
   * @param whole whether it gives every variable
   */
  OpenSide(Setup setup, StateFunction given, boolean whole) {
    this.given = given;
    physics = FieldPhysics.of(setup.physics());
    grid = setup.grid();
    waves = new IncomingWaves(physics, grid.dimensions(), whole);
    positives = physics.positiveQuantities().size();
    nonNegatives = physics.nonNegativeQuantities().size();
    int variables = physics.variables().size();
    beyondRows = new ScratchRows(variables);
    besideRows = new ScratchRows(variables);
    heldRows = new ScratchRows(variables);
    resultRows = new ScratchRows(variables);
    ghostRows = new ScratchRows(variables);
  }

  @Override
  public void fill(GhostPoints ghosts, int from, int to) {
    double[][] edge = ghosts.edge(from, to);
    double[][] beyond = givenAt(ghosts, edge, beyondRows, from, to);
    // A question about time has been answered by now, and the values do not matter to it.
    double[][] beside =
        ghosts instanceof Timing.Asker
            ? beyond
            : givenAt(edgePoints.of(ghosts, to), edge, besideRows, from, to);
    boolean isNew = waves.find(ghosts.axis(), ghosts.upper(), edge, beside, from, to);
    boolean isLevel = waves.isGiven(beyond);
    if (isNew || !isLevel || !wasLevel) {
      combine(beyond, from, to);
    }
    wasLevel = isLevel;
    ghosts.follow(resultRows.get(to), from, to);
  }

  private void combine(double[][] beyond, int from, int to) {
    double[][] held = heldRows.get(to), result = resultRows.get(to), ghost = ghostRows.get(to);
    physics.toConserved(beyond, held, from, to);
    for (int v = 0; v < ghost.length; v++) {
      double[] own = waves.inside()[v], near = waves.outside()[v], change = waves.change()[v];
      for (int i = from; i < to; i++) {
        ghost[v][i] = own[i] + (held[v][i] - near[i]) + change[i];
      }
    }
    double[] usable = workRows.get(to)[0];
    Arrays.fill(usable, from, to, 1);
    strikeInadmissible(ghost, usable, from, to);
    // A given state that is not admissible is held, so that the run names it.
    strikeInadmissible(held, usable, from, to);
    physics.toVariables(ghost, result, from, to);
    for (int i = from; i < to; i++) {
      boolean holds = usable[i] == 0 || waves.allEnterAt(i);
      for (int v = 0; v < result.length; v++) {
        result[v][i] = holds || !Double.isFinite(result[v][i]) ? beyond[v][i] : result[v][i];
      }
    }
  }

  private double[][] givenAt(Points points, double[][] edge, ScratchRows rows, int from, int to) {
    double[][] variables = rows.get(to);
    for (int v = 0; v < variables.length; v++) {
      System.arraycopy(edge[v], from, variables[v], from, to - from);
    }
    Boarding.Carrier.offer(points, variables, from, to);
    given.evaluate(points, variables, from, to);
    return variables;
  }

  private void strikeInadmissible(double[][] conserved, double[] usable, int from, int to) {
    double[] values = workRows.get(to)[1];
    for (double[] row : conserved) {
      strikeBelow(-Double.MAX_VALUE, row, usable, from, to);
    }
    for (int quantity = 0; quantity < positives; quantity++) {
      physics.positiveQuantity(quantity, conserved, values, from, to);
      strikeBelow(Double.MIN_VALUE, values, usable, from, to);
    }
    for (int quantity = 0; quantity < nonNegatives; quantity++) {
      physics.nonNegativeQuantity(quantity, conserved, values, from, to);
      strikeBelow(0, values, usable, from, to);
    }
  }

  private static void strikeBelow(
      double least, double[] values, double[] usable, int from, int to) {
    for (int i = from; i < to; i++) {
      usable[i] = values[i] >= least && values[i] <= Double.MAX_VALUE ? usable[i] : 0;
    }
  }

  /** The centres of the edge cells beside a line of ghost points. */
  private final class EdgePoints implements Points {
    private @Nullable GhostPoints line;
    private int end;

    Points of(GhostPoints ghosts, int to) {
      line = ghosts;
      end = to;
      return this;
    }

    @Override
    public double[] coordinate(int axis) {
      GhostPoints ghosts = Objects.requireNonNull(line);
      if (axis != ghosts.axis()) {
        return ghosts.coordinate(axis);
      }
      double[] row = workRows.get(end)[2];
      Arrays.fill(row, 0, end, grid.centre(axis, ghosts.upper() ? grid.cells(axis) - 1 : 0));
      return row;
    }

    @Override
    public double time() {
      return Objects.requireNonNull(line).time();
    }
  }
}

package kinetic.engine.solver;

import java.util.Arrays;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.api.StateFunction;
import kinetic.engine.grid.Layout;
import kinetic.engine.grid.RowPoints;
import kinetic.engine.grid.State;
import kinetic.engine.scheme.Admissibility;
import kinetic.engine.scheme.Defect;
import kinetic.engine.scheme.Scheme;

/** Moves a state between the solver's storage and the variables that users see, and measures it. */
public final class Solution {
  private final Scheme scheme;
  private final Layout layout;
  private final Physics physics;
  private final RowPoints points;
  private final double[][] variables;
  private final int from;
  private final int to;

  public Solution(Scheme scheme, Physics physics) {
    this.scheme = scheme;
    this.physics = physics;
    layout = scheme.layout();
    points = new RowPoints(layout);
    variables = layout.newRows(scheme.variables());
    from = layout.first();
    to = layout.end();
  }

  /** Sets the conserved variables from a function at time 0, up to the first defect if any. */
  public Optional<Defect> load(StateFunction initial, State state) {
    Admissibility admissibility = scheme.newAdmissibility(physics);
    for (int row : layout.cellRows()) {
      double[][] conserved = state.conserved().row(row);
      initial.evaluate(points.at(row, 0, from, to), variables, from, to);
      physics.toConserved(variables, conserved, from, to);
      if (Double.isNaN(admissibility.largestSpeed(conserved, from, to))) {
        return admissibility.defectOfGiven(variables, conserved, points, from, to);
      }
    }
    return Optional.empty();
  }

  /** Writes the variables of the cells (j, k) to {@code out}, starting at index 0. */
  public void readRow(State state, int j, int k, double[][] out) {
    physics.toVariables(state.conserved().row(layout.row(j, k)), variables, from, to);
    copyVariables(out);
  }

  /** As {@link #readRow}, for a function at a time. */
  public void evaluateRow(StateFunction function, double time, int j, int k, double[][] out) {
    function.evaluate(points.at(layout.row(j, k), time, from, to), variables, from, to);
    copyVariables(out);
  }

  private void copyVariables(double[][] out) {
    for (int variable = 0; variable < variables.length; variable++) {
      System.arraycopy(variables[variable], from, out[variable], 0, to - from);
    }
  }

  /** The integral of each conserved variable over the grid. */
  public double[] totals(State state) {
    CompensatedSum[] sums = CompensatedSum.several(variables.length);
    for (int row : layout.cellRows()) {
      for (int variable = 0; variable < sums.length; variable++) {
        double[] values = state.conserved().row(row)[variable];
        for (int i = from; i < to; i++) {
          sums[variable].add(values[i]);
        }
      }
    }
    return Arrays.stream(sums)
        .mapToDouble(sum -> sum.value() * layout.grid().cellVolume())
        .toArray();
  }

  /** For each variable, the mean, the root mean square and the largest of its absolute error. */
  public double[][] errors(State state, StateFunction exact, double time) {
    double[][] expected = layout.newRows(variables.length);
    CompensatedSum[] sums = CompensatedSum.several(variables.length);
    CompensatedSum[] squares = CompensatedSum.several(variables.length);
    double[] largest = new double[variables.length];
    for (int row : layout.cellRows()) {
      exact.evaluate(points.at(row, time, from, to), expected, from, to);
      physics.toVariables(state.conserved().row(row), variables, from, to);
      for (int v = 0; v < variables.length; v++) {
        for (int i = from; i < to; i++) {
          double error = Math.abs(variables[v][i] - expected[v][i]);
          sums[v].add(error);
          squares[v].add(error * error);
          largest[v] = Math.max(largest[v], error);
        }
      }
    }
    double cells = (double) layout.grid().cellCount();
    double[][] errors = new double[variables.length][];
    Arrays.setAll(
        errors,
        v ->
            new double[] {
              sums[v].value() / cells, Math.sqrt(squares[v].value() / cells), largest[v]
            });
    return errors;
  }
}

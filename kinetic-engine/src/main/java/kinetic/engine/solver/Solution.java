package kinetic.engine.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import kinetic.api.Physics;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.parallel.Ranks;

/**
 * Moves a state between the solver's storage and the variables that users see, and measures it.
 * Rows are those of this rank's block, and measures are over all ranks.
 */
public final class Solution {
  private final Scheme scheme;
  private final Layout layout;
  private final Physics physics;
  private final Ranks ranks;
  private final RowPoints points;
  private final double[][] variables;
  private final int from;
  private final int to;

  public Solution(Scheme scheme, Physics physics, Ranks ranks) {
    this.ranks = ranks;
    this.scheme = scheme;
    this.physics = physics;
    layout = scheme.layout();
    points = new RowPoints(layout);
    variables = layout.newRows(scheme.variables());
    from = layout.first();
    to = layout.end();
  }

  /** Sets the conserved variables from a function at time 0, up to the first defect if any. */
  public Optional<Violation> load(StateFunction initial, State state) {
    Admissibility admissibility = scheme.newAdmissibility(physics);
    return firstDefect(
        layout,
        ranks,
        row -> {
          double[][] conserved = state.conserved().row(row);
          initial.evaluate(points.at(row, 0, from, to), variables, from, to);
          physics.toConserved(variables, conserved, from, to);
          return Double.isNaN(admissibility.largestSpeed(conserved, from, to))
              ? admissibility.defectOfGiven(variables, conserved, points, from, to)
              : Optional.empty();
        });
  }

  /** Searches row by row up to a defect, and returns the first on the whole grid. */
  static Optional<Violation> firstDefect(
      Layout layout, Ranks ranks, IntFunction<Optional<Violation>> search) {
    for (int row : layout.cellRows()) {
      Optional<Violation> defect = search.apply(row);
      if (defect.isPresent()) {
        return Violation.firstOver(ranks, defect, layout.rowInGrid(row));
      }
    }
    return Violation.firstOver(ranks, Optional.empty(), 0);
  }

  /** The variables on a range of a row, in rows that the next call overwrites. */
  public double[][] variablesOf(State state, int row, int start, int end) {
    physics.toVariables(state.conserved().row(row), variables, start, end);
    return variables;
  }

  /** As {@link #variablesOf}, for a function at a time. */
  public double[][] evaluate(StateFunction function, double time, int row, int start, int end) {
    function.evaluate(points.at(row, time, start, end), variables, start, end);
    return variables;
  }

  /** The integral of each conserved variable over the grid. */
  public double[] totals(State state) {
    ExactSum[] sums = ExactSum.several(variables.length);
    for (int row : layout.cellRows()) {
      for (int variable = 0; variable < sums.length; variable++) {
        double[] values = state.conserved().row(row)[variable];
        for (int i = from; i < to; i++) {
          sums[variable].add(values[i]);
        }
      }
    }
    return Arrays.stream(sums)
        .mapToDouble(sum -> sum.over(ranks) * layout.grid().cellVolume())
        .toArray();
  }

  /** For each variable, the mean, the root mean square and the largest of its absolute error. */
  public double[][] errors(State state, StateFunction exact, double time) {
    double[][] expected = layout.newRows(variables.length);
    ExactSum[] sums = ExactSum.several(variables.length);
    ExactSum[] squares = ExactSum.several(variables.length);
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
    ranks.max(largest);
    double cells = (double) layout.grid().cellCount();
    double[][] errors = new double[variables.length][];
    Arrays.setAll(
        errors,
        v ->
            new double[] {
              sums[v].over(ranks) / cells, Math.sqrt(squares[v].over(ranks) / cells), largest[v]
            });
    return errors;
  }
}

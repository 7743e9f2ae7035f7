package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.function.Supplier;
import kinetic.api.Physics;
import kinetic.api.StateFunction;
import kinetic.engine.diagnostic.cells.Blanks;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.solver.Solver;
import org.jspecify.annotations.Nullable;

/** This rank's cells in the variables that users see. */
@Singleton
public final class Solution {
  private final Physics physics;
  private final Solver solver;
  private final GivenStates given;
  private final SolidCells solid;
  private final RowPoints points;
  private final double[][][] rows;

  /** The first of the rows, and room for the passengers. */
  private final double[][] converted;

  private @Nullable StateFunction fromFile;
  private @Nullable StateFunction exact;

  @Inject
  Solution(Layout layout, Physics physics, Solver solver, GivenStates given, SolidCells solid) {
    this.solid = solid;
    this.physics = physics;
    this.solver = solver;
    this.given = given;
    points = new RowPoints(layout);
    converted = layout.newRows(physics.variables().size());
    int evolved = Passengers.of(physics).evolved();
    rows = new double[][][] {Arrays.copyOf(converted, evolved), layout.newRows(evolved)};
  }

  public int variableCount() {
    return rows[0].length;
  }

  public boolean hasSolid() {
    return !solid.isEmpty();
  }

  public boolean isSolid(int row, int index) {
    return solid.isSolid(row, index);
  }

  /**
   * The variables on a range of a row of the layout, which are NaN in the solid. The next call
   * overwrites them, except that the exact solution has rows of its own.
   */
  public double[][] read(CellValues values, int row, int from, int to) {
    double[][] variables = rows[values == CellValues.EXACT ? 1 : 0];
    StateFunction function = functionOf(values);
    if (function == null) {
      physics.toVariables(solver.state().conserved().row(row), converted, from, to);
    } else {
      function.evaluate(points.at(row, solver.time(), from, to), variables, from, to);
    }
    Blanks.fill(solid, row, from, to, variables, from);
    return variables;
  }

  private @Nullable StateFunction functionOf(CellValues values) {
    if (values == CellValues.EXACT) {
      if (exact == null) {
        exact = given.exact().orElseThrow().get();
      }
      return exact;
    }
    // The way to conserved variables and back would change the last digits of a file's values.
    if (solver.steps() > 0) {
      fromFile = null;
    } else if (values == CellValues.SHOWN && fromFile == null) {
      fromFile = given.fromFile().map(Supplier::get).orElse(null);
    }
    return values == CellValues.SHOWN ? fromFile : null;
  }
}

package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.medium.Boarding;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Ranks;

/** Finds the first cell of the whole grid that is not admissible, so that a message can name it. */
final class Violations {
  private final Layout layout;
  private final Physics physics;
  private final Boarding boarding;
  private final Admissibility admissibility;
  private final Ranks ranks;
  private final SolidCells solid;
  private final ScratchRows speedRow = new ScratchRows(1);

  @Inject
  Violations(
      Layout layout,
      Physics physics,
      Admissibility admissibility,
      Ranks ranks,
      SolidCells solid,
      Boarding boarding) {
    this.solid = solid;

    this.layout = layout;
    this.physics = physics;
    this.boarding = boarding;
    this.admissibility = admissibility;
    this.ranks = ranks;
  }

  /** Sets the conserved variables from a function at time 0, up to the first violation. */
  Optional<Violation> whileLoading(StateFunction initial, State state) {
    RowPoints points = new RowPoints(layout);
    double[][] given = layout.newRows(boarding.passengers().evolved());
    return Violation.first(
        layout,
        ranks,
        row -> {
          int from = layout.first(), to = layout.end(row);
          double[][] conserved = state.conserved().row(row);
          initial.evaluate(points.at(row, 0, from, to), given, from, to);
          double[][] variables = boarding.complete(points, given, from, to);
          physics.toConserved(variables, conserved, from, to);
          for (int a = solid.nextFluid(row, from), b; a < to; a = solid.nextFluid(row, b)) {
            b = solid.nextSolid(row, a, to);
            if (!admissibility.admits(conserved, a, b)) {
              return admissibility.violationOfGiven(variables, conserved, points, a, b);
            }
          }
          return Optional.empty();
        });
  }

  /** The first violation of a state that has one. */
  Violation in(State state, double time) {
    RowPoints points = new RowPoints(layout);
    return Violation.first(
            layout,
            ranks,
            row -> {
              int from = layout.first(), to = layout.end(row);
              return admissibility.firstViolation(
                  state.conserved().row(row), points.at(row, time, from, to), from, to);
            })
        .orElseThrow();
  }

  /** The place of a surveyed state's first violation, or else of its fastest wave. */
  String worstPlace(State state) {
    if (!state.speeds().areAdmissible()) {
      return in(state, 0).place();
    }
    return Violation.first(layout, ranks, row -> fastestOn(state, row))
        .map(Violation::place)
        .orElse("a side");
  }

  private Optional<Violation> fastestOn(State state, int row) {
    int from = layout.first(), to = layout.end(row);
    double[] speeds = speedRow.get(to)[0];
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      physics.speed(axis, state.conserved().row(row), speeds, from, to);
      for (int i = from; i < to; i++) {
        if (speeds[i] >= state.speeds().largest() && !solid.isSolid(row, i)) {
          Points points = new RowPoints(layout).at(row, 0, from, to);
          return Optional.of(
              new Violation("", speeds[i], Violation.place(points, layout.dimensions(), i), ""));
        }
      }
    }
    return Optional.empty();
  }
}

package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.solver.Solver;

/** Whether the state jumps across a side of the grid, as at a jet or where gas runs into a wall. */
public final class BoundaryJumps implements Measurement<Boolean> {
  /** A jump is this many times the differences beside it. */
  private static final double STEEP = 8;

  private final Layout layout;
  private final Solver solver;
  private final GhostFiller ghosts;
  private final Scales scales;
  private final Solution solution;
  private final Observables observables;

  @Inject
  BoundaryJumps(
      Layout layout,
      Solver solver,
      GhostFiller ghosts,
      Scales scales,
      Observables observables,
      Solution solution) {
    this.solution = solution;
    this.layout = layout;
    this.solver = solver;
    this.ghosts = ghosts;
    this.scales = scales;
    this.observables = observables;
  }

  @Override
  public Readings read() {
    scales.survey(solver.state());
    ghosts.fill(solver.state(), solver.time());
    Readings readings = new Readings(0, 1, 0);
    for (int side = 0; side < 2 * layout.dimensions(); side++) {
      int axis = side / 2;
      boolean upper = side % 2 == 1;
      if (!observables.axes().get(axis).periodic() && !layout.block().isShared(axis, upper)) {
        for (Tile edge : Tile.layers(layout, axis, upper, 1, false)) {
          readings.increase(0, jumpsAt(edge, axis, upper));
        }
      }
    }
    return readings;
  }

  private long jumpsAt(Tile edge, int axis, boolean upper) {
    Field field = solver.state().conserved();
    int outward = upper ? 1 : -1;
    int rowStep = axis == 0 ? 0 : outward * layout.rowStep(axis);
    int indexStep = outward * Layout.indexStep(axis);
    long jumps = 0;
    for (int n = 0; n < edge.rowCount(); n++) {
      int row = edge.row(layout, n);
      for (int v = 0; v < field.row(row).length; v++) {
        double large = Jumps.LARGE * Jumps.spreadOf(scales, v);
        for (int i = edge.from(); i < edge.to(); i++) {
          double own = field.row(row)[v][i];
          double across = Math.abs(field.row(row + rowStep)[v][i + indexStep] - own);
          double inside = Math.abs(field.row(row - rowStep)[v][i - indexStep] - own);
          jumps += across > large && across > STEEP * inside && !solution.isSolid(row, i) ? 1 : 0;
        }
      }
    }
    return jumps;
  }

  @Override
  public Boolean conclude(Readings all) {
    return all.count(0) > 0;
  }
}

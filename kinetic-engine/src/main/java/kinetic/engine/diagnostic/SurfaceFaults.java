package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.Optional;
import kinetic.engine.mesh.boundary.NoSlip;
import kinetic.engine.mesh.diffusion.WallDiffusion;
import kinetic.engine.mesh.obstacle.Surfaces;
import kinetic.engine.mesh.obstacle.Walls;
import kinetic.engine.solver.Solver;

/** Finds the first body whose no-slip surface is told what it cannot do. */
public final class SurfaceFaults implements Measurement<Optional<SurfaceFaults.Fault>> {
  /** A body, and what is wrong with its surface, with the remedy. */
  public record Fault(int body, String what) {}

  /** The facets of a turning wheel cut through the flow by a small share of its speed. */
  private static final double MOST_ACROSS = 0.3;

  private static final int SPEED = 0, ACROSS = 1, BAD_TEMPERATURE = 2, READINGS = 3;

  private final Solver solver;
  private final WallDiffusion diffusion;
  private final Walls walls;
  private final Surfaces surfaces;

  @Inject
  SurfaceFaults(Solver solver, WallDiffusion diffusion, Walls walls, Surfaces surfaces) {
    this.solver = solver;
    this.diffusion = diffusion;
    this.walls = walls;
    this.surfaces = surfaces;
  }

  @Override
  public Readings read() {
    double[][] asked = diffusion.measure(solver.state(), solver.time()).asked;
    Readings readings = new Readings(0, 0, READINGS * surfaces.rules().size());
    for (int n = 0; n < walls.own().size(); n++) {
      int body = walls.nearest(walls.own().get(n)).body();
      if (surfaces.rules().get(body) instanceof NoSlip rule) {
        readings.raise(READINGS * body + SPEED, asked[0][n]);
        readings.raise(READINGS * body + ACROSS, asked[1][n]);
        readings.raise(
            READINGS * body + BAD_TEMPERATURE, rule.temperatures().contains(asked[2][n]) ? 0 : 1);
      }
    }
    return readings;
  }

  @Override
  public Optional<Fault> conclude(Readings all) {
    for (int body = 0; body < surfaces.rules().size(); body++) {
      double speed = all.maximum(READINGS * body + SPEED);
      if (all.maximum(READINGS * body + BAD_TEMPERATURE) > 0) {
        return Optional.of(
            new Fault(
                body,
                "the temperature is not positive and finite on all of the surface. Change its formula."));
      }
      if (!(speed < Double.POSITIVE_INFINITY)
          || all.maximum(READINGS * body + ACROSS) > MOST_ACROSS * speed) {
        return Optional.of(
            new Fault(
                body,
                "the velocity has to be finite and along the surface, since obstacles do not move. To move a body, give the flow the opposite velocity."));
      }
    }
    return Optional.empty();
  }
}

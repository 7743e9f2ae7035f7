package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.WallFluxes;
import kinetic.engine.mesh.obstacle.Walls;
import kinetic.engine.solver.Solver;

/**
 * What the fluid has gained of each conserved variable through the surface of the obstacles, since
 * time 0. For mass that is an error of the scheme, and for momentum the impulse of the bodies.
 */
@Singleton
public final class SurfaceGains implements Measurement<SurfaceGains.Result> {
  /**
   * The gains, by conserved variable.
   *
   * @param digits the same without rounding, for a checkpoint
   */
  public record Result(List<Double> amounts, List<Long> digits) {}

  private final Solver solver;
  private final WallFluxes fluxes;

  /** By wall: its area, with the sign of the flux that leads into the fluid. */
  private final double[] areas;

  private final int variables;
  private final Readings sums;

  @Inject
  SurfaceGains(Solver solver, Walls walls, WallFluxes fluxes, Physics physics) {
    variables = Passengers.of(physics).evolved();
    this.solver = solver;
    this.fluxes = fluxes;
    areas =
        walls.own().stream()
            .mapToDouble(wall -> -wall.side() * walls.area(wall, walls.centre(wall)))
            .toArray();
    sums = new Readings(variables, 0, 0);
  }

  /** Starts to follow the steps. */
  public void watch() {
    solver.watch((_, _, length) -> add(length));
  }

  private void add(double length) {
    for (int v = 0; v < variables; v++) {
      for (int wall = 0; wall < areas.length; wall++) {
        sums.add(v, length * areas[wall] * (fluxes.transport[v][wall] - fluxes.diffusion[v][wall]));
      }
    }
  }

  /** Takes a checkpoint's digits, on one rank. */
  public void resume(List<Long> digits) {
    sums.addDigits(digits.stream().mapToLong(Long::longValue).toArray());
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(variables, 0, 0);
    readings.addSumsOf(sums);
    return readings;
  }

  @Override
  public Result conclude(Readings all) {
    return new Result(
        IntStream.range(0, variables).mapToObj(all::sum).toList(),
        Arrays.stream(all.digits()).boxed().toList());
  }
}

package kinetic.numerics.radial;

import java.util.Arrays;
import java.util.List;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.support.Cases;

/** Small cases between walls, on each kind of radial grid. */
final class Rings {
  /** The first root of tan k = k: the slowest standing wave in a unit sphere. */
  static final double K = 4.493409457909064;

  static final String SPHERE = "geometry='spherical', lower=[0], upper=[1], cells=[20]";
  static final String CYLINDER = "geometry='cylindrical', lower=[0], upper=[1], cells=[20]";
  static final String SHELL = "geometry='spherical', lower=[0.025], upper=[1.025], cells=[20]";
  static final String TUBE = "geometry='cylindrical', lower=[-1, 0], upper=[1, 1], cells=[12, 9]";
  static final String ANNULUS =
      "geometry='cylindrical', lower=[-1, 0.1], upper=[1, 1], cells=[12, 9]";
  static final List<String> GRIDS = List.of(SPHERE, CYLINDER, SHELL, TUBE, ANNULUS);

  private Rings() {}

  /** Gas at rest, in whose formulas r is the radius. */
  static Case on(String grid, String scheme, String... assignments) {
    return Cases.set(
        Cases.set(
            Case.empty(),
            "grid={" + grid + "}",
            "scheme={" + scheme + "}",
            "define.r=" + (grid.contains("[-1, ") ? "y" : "x"),
            "define.k=" + K,
            "physics.name=euler",
            "initial={rho=1.4, p=1}",
            "boundary.all=wall",
            "time.end=0.5"),
        assignments);
  }

  static double largest(Simulation run, String variable) {
    return Arrays.stream(run.field(variable)).map(Math::abs).max().orElseThrow();
  }

  static double distance(double[] one, double[] other) {
    double distance = 0;
    for (int n = 0; n < one.length; n++) {
      distance = Math.max(distance, Math.abs(one[n] - other[n]));
    }
    return distance;
  }
}

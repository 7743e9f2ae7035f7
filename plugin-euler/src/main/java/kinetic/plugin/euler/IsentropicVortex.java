package kinetic.plugin.euler;

import java.util.Collections;
import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Points;
import kinetic.api.Range;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/**
 * A vortex that drifts unchanged through a periodic box. With (x, y) measured from its centre, and
 * {@code b = strength / (4 pi) * exp((1 - x^2 - y^2) / 2)}:
 *
 * <pre>
 * rho = (1 - (gamma - 1) / (2 gamma) * b^2)^(1 / (gamma - 1))
 * v   = drift + b (-y, x)
 * p   = rho^gamma
 * </pre>
 *
 * In 3D it is a column along z.
 */
public final class IsentropicVortex extends AbstractPlugin implements InitialStatePlugin {
  private static final Option<Double> STRENGTH =
      Option.number("strength", "Strength of the swirl", Range.ANY).orElse(5.0);
  private static final Option<List<Double>> CENTRE =
      Option.vector("centre", "Position at t = 0")
          .orElse("the origin", (options, grid) -> Collections.nCopies(grid.dimensions(), 0.0));
  private static final Option<List<Double>> DRIFT =
      Option.vector("drift", "Velocity of the background")
          .orElse(
              "[1, sqrt(2) / 2, 0]",
              (options, grid) -> List.of(1.0, Math.sqrt(0.5), 0.0).subList(0, grid.dimensions()));

  public IsentropicVortex() {
    super(
        "isentropic-vortex",
        "A smooth vortex of the Euler equations, and their exact solution in a periodic box",
        STRENGTH,
        CENTRE,
        DRIFT);
  }

  @Override
  public StateFunction create(Options options, Setup setup) {
    Euler euler = Euler.of(setup, name());
    if (euler.dimensions < 2) {
      throw new IllegalArgumentException(name() + " needs a 2D or a 3D grid");
    }
    return new Vortex(
        euler, setup.grid(), options.get(STRENGTH), options.get(CENTRE), options.get(DRIFT));
  }

  private record Vortex(
      Euler euler, Grid grid, double strength, List<Double> centre, List<Double> drift)
      implements StateFunction {
    @Override
    public void evaluate(Points points, double[][] variables, int from, int to) {
      double gamma = euler.gamma;
      for (int i = from; i < to; i++) {
        double x = fromCentre(points, 0, i);
        double y = fromCentre(points, 1, i);
        double swirl = strength / (4 * Math.PI) * StrictMath.exp((1 - (x * x + y * y)) / 2);
        double temperature = 1 - (gamma - 1) / (2 * gamma) * swirl * swirl;
        double rho = StrictMath.pow(temperature, 1 / (gamma - 1));
        variables[Euler.DENSITY][i] = rho;
        variables[Euler.MOMENTUM][i] = drift.get(0) - swirl * y;
        variables[Euler.MOMENTUM + 1][i] = drift.get(1) + swirl * x;
        if (euler.dimensions == 3) {
          variables[Euler.MOMENTUM + 2][i] = drift.get(2);
        }
        variables[euler.energy][i] = rho * temperature;
      }
    }

    /** The distance along an axis from the nearest periodic image of the centre. */
    private double fromCentre(Points points, int axis, int i) {
      double distance =
          points.coordinate(axis)[i] - (centre.get(axis) + drift.get(axis) * points.time());
      double period = grid.upper(axis) - grid.lower(axis);
      return distance - period * Math.rint(distance / period);
    }
  }
}

import java.util.List;
import kinetic.api.*;

/** An ideal gas in one or two dimensions, of which a share of the mass is dyed. */
public final class DyedGas extends AbstractPlugin implements PhysicsPlugin {
  private static final Option<Double> GAMMA =
      Option.number("gamma", "Ratio of specific heats", Range.above(1)).orElse(1.4);

  public DyedGas() {
    super("dyed-gas", "An ideal gas that carries a dye", GAMMA);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    if (grid.dimensions() > 2) throw new IllegalArgumentException("use one or two dimensions");
    Gas gas = new Gas(options.get(GAMMA));
    return Physics.builder("rho", "mx", "my", "energy", "dyed_mass")
        .variables(List.of("rho", "vx", "vy", "p", "dye"), gas::toConserved, gas::toVariables)
        .vector("velocity", "mx", "my")
        .positive("rho")
        .positive("p", gas::pressure)
        .nonNegative("dyed_mass")
        .nonNegative("clear_mass", u -> u[0] - u[4])
        .flux(gas::flux)
        .signedSpeeds(
            (axis, u) -> u[1 + axis] / u[0] - gas.sound(u),
            (axis, u) -> u[1 + axis] / u[0] + gas.sound(u))
        .treatingAxesAlike()
        .build();
  }

  private record Gas(double gamma) {
    double pressure(double[] u) {
      return (gamma - 1) * (u[3] - (u[1] * u[1] + u[2] * u[2]) / u[0] / 2);
    }

    double sound(double[] u) {
      return Math.sqrt(gamma * pressure(u) / u[0]);
    }

    void flux(int axis, double[] u, double[] flux) {
      double velocity = u[1 + axis] / u[0], p = pressure(u);
      for (int n = 0; n < u.length; n++) flux[n] = u[n] * velocity;
      flux[1 + axis] += p;
      flux[3] += p * velocity;
    }

    void toConserved(double[] w, double[] u) {
      u[0] = w[0];
      u[1] = w[0] * w[1];
      u[2] = w[0] * w[2];
      u[3] = w[3] / (gamma - 1) + w[0] * (w[1] * w[1] + w[2] * w[2]) / 2;
      u[4] = w[0] * w[4];
    }

    void toVariables(double[] u, double[] w) {
      w[0] = u[0];
      w[1] = u[1] / u[0];
      w[2] = u[2] / u[0];
      w[3] = pressure(u);
      w[4] = u[4] / u[0];
    }
  }
}

package kinetic.plugin.euler;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import kinetic.api.Diffusion;
import kinetic.api.Law;

/** The equations of {@link Euler}, with the stress and the conduction of {@link Viscosity}. */
final class NavierStokes extends VectorEuler {
  private final double gasConstant;
  private final Optional<Diffusion> viscosity;

  NavierStokes(double gamma, int dimensions, double gasConstant, Law law, double prandtl) {
    super(gamma, dimensions);
    this.gasConstant = gasConstant;
    viscosity =
        law.constant().equals(OptionalDouble.of(0))
            ? Optional.empty()
            : Optional.of(new VectorViscosity(gamma, dimensions, gasConstant, law, prandtl));
  }

  @Override
  public Optional<Diffusion> diffusion() {
    return viscosity;
  }

  @Override
  public Map<String, String> definitions() {
    return Map.of(Diffusion.TEMPERATURE, "p / (" + gasConstant + " * rho)");
  }
}

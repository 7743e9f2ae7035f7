package kinetic.plugin.euler;

import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Law;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Range;

/** Offers {@link NavierStokes} to case files. */
public final class NavierStokesPlugin extends AbstractPlugin implements PhysicsPlugin {
  private static final Option<Law> VISCOSITY =
      Option.law("viscosity", "The dynamic viscosity", Range.atLeast(0), "T");
  private static final Option<Double> PRANDTL =
      Option.number("prandtl", "Viscosity times c_p over conductivity", Range.above(0))
          .orElse(0.72);
  private static final Option<Double> GAS_CONSTANT =
      Option.number("gas_constant", "R in p = rho R T", Range.above(0)).orElse(1.0);

  public NavierStokesPlugin() {
    super(
        "navier-stokes",
        "An ideal gas with viscosity and heat conduction: euler's variables, and T in formulas",
        EulerPlugin.GAMMA,
        VISCOSITY,
        PRANDTL,
        GAS_CONSTANT);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    return new NavierStokes(
        options.get(EulerPlugin.GAMMA),
        grid.dimensions(),
        options.get(GAS_CONSTANT),
        options.get(VISCOSITY),
        options.get(PRANDTL));
  }
}

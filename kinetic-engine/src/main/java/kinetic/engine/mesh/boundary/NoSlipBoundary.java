package kinetic.engine.mesh.boundary;

import java.util.List;
import java.util.Optional;
import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Diffusion;
import kinetic.api.Formula;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.api.VectorVariable;

/** Offers {@link NoSlip} to case files, for a physics whose velocity diffuses. */
public final class NoSlipBoundary extends AbstractPlugin implements BoundaryPlugin {
  private static final Option<Optional<Formula>> VX = component("x");
  private static final Option<Optional<Formula>> VY = component("y");
  private static final Option<Optional<Formula>> VZ = component("z");
  private static final Option<Optional<Formula>> TEMPERATURE =
      Option.formula("temperature", "The wall's temperature; without it, no heat passes")
          .optional("adiabatic");

  public NoSlipBoundary() {
    super(
        "no-slip", "A wall that holds a viscous flow to its own velocity", VX, VY, VZ, TEMPERATURE);
  }

  private static Option<Optional<Formula>> component(String axis) {
    return Option.formula("v" + axis, "The velocity at which the wall slides along " + axis)
        .optional("0");
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    Physics physics = setup.physics();
    Diffusion diffusion = viscosityOf(physics);
    List<Optional<Formula>> velocity = List.of(options.get(VX), options.get(VY), options.get(VZ));
    for (int axis = 0; axis < velocity.size(); axis++) {
      if (velocity.get(axis).isPresent()) {
        requireComponent(physics, diffusion, axis);
      }
    }
    if (options.get(TEMPERATURE).isPresent() && NoSlip.temperatureOf(diffusion) < 0) {
      throw new IllegalArgumentException(
          "this physics conducts no temperature T, so the wall can hold none. Remove temperature");
    }
    return new NoSlip(setup.grid(), physics, velocity, options.get(TEMPERATURE));
  }

  private static Diffusion viscosityOf(Physics physics) {
    Diffusion diffusion =
        physics
            .diffusion()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no-slip needs viscosity, and this physics has none. Use \"wall\", along which the flow slips, or a physics such as navier-stokes with a viscosity above 0"));
    if (physics.vectors().isEmpty() || diffusion.vectors().isEmpty()) {
      throw new IllegalArgumentException(
          "no-slip holds a velocity, and this physics declares no vector. Declare one, or use \"wall\" or \"fixed\"");
    }
    VectorVariable held = NoSlip.vectorOf(physics);
    if (held.axial() || diffusion.vectors().getFirst().components() < held.components()) {
      throw new IllegalArgumentException(
          "no-slip holds the physics' first vector, and %s is no velocity that diffuses. Use \"wall\" or \"fixed\""
              .formatted(held.name()));
    }
    for (int v = held.first(); held.contains(v); v++) {
      if (!diffusion.changes(v)) {
        throw new IllegalArgumentException(
            "no-slip needs viscosity, and %s does not diffuse. Give it a diffusivity, or use \"wall\""
                .formatted(physics.conservedVariables().get(v)));
      }
    }
    return diffusion;
  }

  /** A momentum or a discharge can be held at rest, but not at a velocity. */
  private static void requireComponent(Physics physics, Diffusion diffusion, int axis) {
    VectorVariable held = NoSlip.vectorOf(physics);
    if (axis >= held.components()) {
      throw new IllegalArgumentException(
          "the flow has no component %s. Remove it".formatted(NoSlip.COMPONENTS.get(axis)));
    }
    String diffusing = diffusion.quantities().get(diffusion.vectors().getFirst().first() + axis);
    if (!held.name().equals("velocity")
        || !diffusing.equals(physics.variables().get(held.first() + axis))) {
      throw new IllegalArgumentException(
          "the wall can slide only if what diffuses is a vector of the variables named velocity, and here it is %s. Remove %s"
              .formatted(diffusing, NoSlip.COMPONENTS.get(axis)));
    }
  }
}

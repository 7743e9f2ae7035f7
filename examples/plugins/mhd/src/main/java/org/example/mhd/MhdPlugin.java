package org.example.mhd;

import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Range;

/** Offers {@link Mhd} to case files. */
public final class MhdPlugin extends AbstractPlugin implements PhysicsPlugin {
  private static final Option<Double> GAMMA =
      Option.number("gamma", "Ratio of specific heats", Range.above(1)).orElse(5.0 / 3);
  private static final Option<Double> CLEANING_SPEED =
      Option.number("cleaning_speed", "Speed at which psi carries div B away", Range.atLeast(0))
          .orElse(2.0);

  public MhdPlugin() {
    super("mhd", "Ideal magnetohydrodynamics with GLM divergence cleaning", GAMMA, CLEANING_SPEED);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    Mhd mhd = new Mhd(options.get(GAMMA), options.get(CLEANING_SPEED));
    return Physics.builder("rho", "mx", "my", "mz", "energy", "bx", "by", "bz", "psi")
        .variables(
            List.of("rho", "vx", "vy", "vz", "p", "bx", "by", "bz", "psi"),
            mhd::toConserved,
            mhd::toVariables)
        .flux(mhd::flux)
        .signedSpeeds(mhd::slowest, mhd::fastest)
        .vector("velocity", "mx", "my", "mz")
        // Reflected as an ordinary vector, the field meets a wall as it does a perfect conductor.
        .vector("field", "bx", "by", "bz")
        .positive("rho")
        .positive("p", mhd::pressure)
        .treatingAxesAlike()
        // In a strong field, u ± flux / speed can have a negative pressure.
        .withoutPositivityGuarantee()
        .build();
  }
}

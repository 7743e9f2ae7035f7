package kinetic.engine.method.relaxation.builtin;

import kinetic.api.AbstractPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.VelocitySet;
import kinetic.api.VelocitySetPlugin;

/** Two waves along each axis, at the velocities ±lambda. */
public final class AxisVelocities extends AbstractPlugin implements VelocitySetPlugin {
  public AxisVelocities() {
    super("axis", "Two opposite waves along each axis");
  }

  @Override
  public VelocitySet create(Options options, Setup setup) {
    int dimensions = setup.grid().dimensions();
    return () -> {
      double[][] velocities = new double[2 * dimensions][dimensions];
      for (int axis = 0; axis < dimensions; axis++) {
        velocities[2 * axis][axis] = 1;
        velocities[2 * axis + 1][axis] = -1;
      }
      return velocities;
    };
  }
}

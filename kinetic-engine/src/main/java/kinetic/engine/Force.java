package kinetic.engine;

import java.util.List;

/**
 * The force of the flow on a body, with a number for each axis. On a Cartesian grid of 2 dimensions
 * it is per unit of depth.
 *
 * @param pressure the part that the flux without diffusion exerts
 * @param friction the part that diffusion exerts
 */
public record Force(List<Double> pressure, List<Double> friction) {
  /** The sum of the two parts along an axis. */
  public double total(int axis) {
    return pressure.get(axis) + friction.get(axis);
  }
}

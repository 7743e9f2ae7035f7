package kinetic.api;

/**
 * The velocities of the waves, in units of lambda. The Maxwellians, the automatic lambda and the
 * time step all follow from them.
 */
public interface VelocitySet {
  /**
   * One row for each wave, with one entry for each dimension. The rows differ from each other, and
   * some wave moves along each axis. Negating one entry of a row gives exactly a row of the set.
   */
  double[][] velocities();
}

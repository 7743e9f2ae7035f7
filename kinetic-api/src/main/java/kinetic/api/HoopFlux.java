package kinetic.api;

/**
 * What the flux round the axis of a radial grid does to each conserved variable. With the radial
 * flux A, and m = 1 for a cylinder or 2 for a sphere, the law along the radius is
 *
 * <pre>
 * du/dt + dA/dr = -m (A - H) / r
 * </pre>
 *
 * H is 0 for a scalar, the pressure for the radial momentum of a gas, and A itself for a variable
 * whose flux is a gradient.
 */
@FunctionalInterface
public interface HoopFlux {
  /** Writes H for every conserved variable. */
  void write(double[][] conserved, double[][] hoopFlux, int from, int to);
}

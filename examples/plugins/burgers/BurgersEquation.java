import kinetic.api.*;

/** Burgers' equation: the flux of u is u * u / 2 along each axis. */
public final class BurgersEquation extends AbstractPlugin implements PhysicsPlugin {
  public BurgersEquation() {
    super("burgers", "Burgers' equation for a scalar u");
  }

  @Override
  public Physics create(Options options, Grid grid) {
    return Physics.builder("u")
        .flux((axis, u, flux) -> flux[0] = u[0] * u[0] / 2)
        .speed((axis, u) -> Math.abs(u[0]))
        .signedSpeeds((axis, u) -> u[0], (axis, u) -> u[0])
        .treatingAxesAlike()
        .build();
  }
}

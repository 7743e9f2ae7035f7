import kinetic.api.*;

/**
 * Shallow water over the bed b of [fields], or else a flat one, for the depth h and the discharge q
 * = (hu, hv):
 *
 * <pre>
 * dh/dt + div(q)                   = 0
 * dq/dt + div(q q / h + g h h / 2) = -g h grad b
 * </pre>
 *
 * Plain loops over rows let the JIT compiler use vector instructions.
 */
public final class ShallowWater extends AbstractPlugin implements PhysicsPlugin {
  private static final Option<Double> GRAVITY =
      Option.number("gravity", "Acceleration of free fall", Range.above(0)).orElse(9.81);

  public ShallowWater() {
    super("shallow-water", "Water of depth h, with the discharges hu and hv", GRAVITY);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    if (grid.dimensions() > 2) throw new IllegalArgumentException("use one or two dimensions");
    double g = options.get(GRAVITY);
    PhysicsBuilder water = Physics.builder("h", "hu", "hv").vector("discharge", "hu", "hv");
    if (options.hasField("b")) water.fields("b").source((u, db, rate) -> push(g * u[0], db, rate));
    return water
        .nonNegative("h")
        .flux((axis, u, flux, from, to) -> flux(g, axis, u, flux, from, to))
        .signedSpeeds((axis, u, lo, hi, from, to) -> speeds(g, u[0], u[1 + axis], lo, hi, from, to))
        .treatingAxesAlike()
        .build();
  }

  private static void flux(double g, int axis, double[][] u, double[][] flux, int from, int to) {
    double[] h = u[0], q = u[1 + axis], across = u[2 - axis];
    System.arraycopy(q, from, flux[0], from, to - from);
    for (int i = from; i < to; i++) {
      double velocity = q[i] / h[i];
      flux[1 + axis][i] = q[i] * velocity + g / 2 * h[i] * h[i];
      flux[2 - axis][i] = across[i] * velocity;
    }
  }

  private static void push(double weight, double[][] slopes, double[] rates) {
    for (int axis = 0; axis < slopes.length; axis++) rates[1 + axis] = -weight * slopes[axis][0];
  }

  static void speeds(double g, double[] h, double[] q, double[] lo, double[] hi, int from, int to) {
    for (int i = from; i < to; i++) {
      double velocity = q[i] / h[i], wave = Math.sqrt(g * h[i]);
      lo[i] = velocity - wave;
      hi[i] = velocity + wave;
    }
  }
}

package kinetic.plugin.stabilisers;

import kinetic.api.WaveWindow;

/**
 * Suresh and Huynh's monotonicity-preserving bounds on a face value: it has to lie in both of the
 * intervals spanned by
 *
 * <pre>
 * across the face: { f[0],  f[1],               (f[0] + f[1] - D[1/2]) / 2 }
 * from upwind:     { f[0],  f[0] + alpha rise,  f[0] + rise / 2 + 4/3 D[-1/2] }
 * </pre>
 *
 * where rise = f[0] - f[-1], and D is a limited curvature that makes room for smooth extrema.
 */
final class MonotoneBounds {
  private final double alpha;
  private double upwind;
  private double downwind;
  private double acrossLow;
  private double acrossHigh;
  private double upwindLow;
  private double upwindHigh;

  MonotoneBounds(double alpha) {
    this.alpha = alpha;
  }

  /** Unlike {@link Math#max}, it ignores a bound that is NaN, as a vector's blend does. */
  static double atLeast(double value, double bound) {
    return value < bound ? bound : value;
  }

  static double atMost(double value, double bound) {
    return bound < value ? bound : value;
  }

  /**
   * Whether a face value may be out of bounds by more than the share {@code harmless} of its size.
   * A value between f[0] and both f[1] and f[0] + alpha rise is inside, whatever the curvature.
   */
  boolean doubts(WaveWindow wave, int variable, int i, double face, double harmless) {
    double near = wave.value(variable, 0, i), next = wave.value(variable, 1, i);
    double steepest = near + (near - wave.value(variable, -1, i)) * alpha;
    double room = atMost(Math.abs(near), Math.abs(next)) * harmless;
    double less = face - room, more = face + room;
    boolean notAbove = less <= near || (less <= next && less <= steepest);
    boolean notBelow = more >= near || (more >= next && more >= steepest);
    return !(notAbove && notBelow);
  }

  /** Takes the bounds of one variable at face i. */
  void compute(WaveWindow wave, int variable, int i) {
    double far = wave.value(variable, -1, i);
    upwind = wave.value(variable, 0, i);
    downwind = wave.value(variable, 1, i);
    double behind = curvature(wave.value(variable, -2, i), far, upwind, downwind);
    double ahead = curvature(far, upwind, downwind, wave.value(variable, 2, i));
    double rise = upwind - far;
    double median = (upwind + downwind - ahead) * 0.5;
    double steepest = upwind + rise * alpha;
    double curved = upwind + rise * 0.5 + behind * (4.0 / 3);
    acrossLow = atMost(atMost(downwind, median), upwind);
    acrossHigh = atLeast(atLeast(median, downwind), upwind);
    upwindLow = atMost(atMost(steepest, curved), upwind);
    upwindHigh = atLeast(atLeast(curved, steepest), upwind);
  }

  /** The minmod(a, b, 4a - b, 4b - a) of the second differences at the two middle points. */
  private static double curvature(double before, double here, double there, double after) {
    double a = before + there - (here + here), b = here + after - (there + there);
    double least = atMost(a, b), most = atLeast(b, a);
    double convex = atMost(least * 4 - most, least), concave = atLeast(most * 4 - least, most);
    return concave < 0 ? concave : atLeast(0, convex);
  }

  double upwind() {
    return upwind;
  }

  /** The size of the smaller point beside the face. */
  double size() {
    return atMost(Math.abs(upwind), Math.abs(downwind));
  }

  /** The distance of a value from f[0], against the sizes of the two points beside the face. */
  double relativeStep(double value) {
    return Math.abs(value - upwind) * (1 / (Math.abs(upwind) + Math.abs(downwind)));
  }

  double clipAcross(double value, double room) {
    return clip(value, acrossLow - room, acrossHigh + room);
  }

  double clipFromUpwind(double value, double room) {
    return clip(value, upwindLow - room, upwindHigh + room);
  }

  /** Infinite room gives bounds that are infinite or NaN, and no value lies outside those. */
  private static double clip(double value, double lower, double upper) {
    return upper < value ? upper : atLeast(value, lower);
  }
}

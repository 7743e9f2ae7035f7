package kinetic.api;

/**
 * The right-hand side S of {@code du/dt + div A(u) = S(u, x, t)}. It may be stiff. The engine also
 * calls it for states and times that the solution never has, so it must keep no memory of calls.
 */
public interface Source {
  /** Adds S to {@code rates}, which has a row for each conserved variable. */
  void add(Points points, double[][] conserved, double[][] rates, int from, int to);

  /**
   * The first time after {@code time} at which the source jumps, or a short pulse of it begins or
   * ends; or else infinity. Steps land there. A {@link Formula} needs no such times.
   */
  default double nextChange(double time) {
    return Double.POSITIVE_INFINITY;
  }
}

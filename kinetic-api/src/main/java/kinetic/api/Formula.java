package kinetic.api;

/** A number that depends on position and time. */
public interface Formula {
  /** Writes the value at each point to {@code values}. */
  void evaluate(Points points, double[] values, int from, int to);
}

package kinetic.api;

import java.util.OptionalDouble;

/** A number that depends on one other, as a viscosity does on the temperature. */
public interface Law {
  /** Writes the value for each argument. The two rows have to be different arrays. */
  void evaluate(double[] arguments, double[] values, int from, int to);

  /** The value, if it is the same for every argument. */
  OptionalDouble constant();
}

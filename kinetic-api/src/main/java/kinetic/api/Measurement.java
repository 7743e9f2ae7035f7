package kinetic.api;

import java.util.List;

/**
 * Turns the state of the whole grid into a few numbers, for each row of a run's history. One thread
 * of one process calls it, and only the cells that it reads are fetched from the others.
 *
 * <p>The numbers have to depend on the frame alone, since a resumed run has a new instance.
 */
public interface Measurement {
  /** The names of the numbers: distinct identifiers. */
  List<String> quantities();

  /**
   * Writes a value for each of the {@link #quantities()}, or NaN where there is nothing to measure.
   * The frame is valid only during the call.
   *
   * @throws IllegalArgumentException on the initial state, to refuse the case with what to change
   */
  void measure(Frame frame, double[] values);
}

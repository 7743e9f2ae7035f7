package kinetic.api;

/** Adds a measurement that no formula can express, chosen in {@code [[measurement]]}. */
public interface MeasurementPlugin extends Plugin {
  /**
   * Creates the one part of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  Measurement create(Options options, Setup setup);
}

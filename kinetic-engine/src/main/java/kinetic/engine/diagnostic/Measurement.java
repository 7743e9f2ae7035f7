package kinetic.engine.diagnostic;

/**
 * Something that is measured on the whole grid. A new one is a class of this package with an
 * injected constructor, and needs no entry anywhere else.
 *
 * @param <R> its result
 */
public interface Measurement<R> {
  /** Reads this rank's cells. Every rank returns as many readings of each kind. */
  Readings read();

  /** The result, from the readings of all ranks. */
  R conclude(Readings all);
}

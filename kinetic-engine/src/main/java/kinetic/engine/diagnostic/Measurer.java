package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import kinetic.engine.parallel.Ranks;

/** Takes measurements. All ranks take the same one together. */
public final class Measurer {
  /** Finds the run's instance of a measurement. */
  public interface Catalogue {
    <M> M find(Class<M> type);
  }

  private final Catalogue catalogue;
  private final Ranks ranks;

  @Inject
  Measurer(Catalogue catalogue, Ranks ranks) {
    this.catalogue = catalogue;
    this.ranks = ranks;
  }

  /** The run's instance, for a measurement that has to be told something first. */
  public <M extends Measurement<?>> M find(Class<M> type) {
    return catalogue.find(type);
  }

  /** Measures on the rank that wants the result. */
  public <R> R take(Class<? extends Measurement<R>> type) {
    Measurement<R> measurement = catalogue.find(type);
    return measurement.conclude(measurement.read().joinedOver(ranks));
  }

  /** Measures on another rank, which was told the name of the class. */
  public void contribute(String type) {
    Class<?> named;
    try {
      named = Class.forName(type);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The ranks run different versions of Kinetic", e);
    }
    catalogue.find(named.asSubclass(Measurement.class)).read().joinedOver(ranks);
  }
}

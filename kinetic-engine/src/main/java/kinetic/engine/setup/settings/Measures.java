package kinetic.engine.setup.settings;

import java.util.List;
import kinetic.api.Measurement;
import kinetic.engine.diagnostic.Observables;

/** The checked tables {@code [derived]}, {@code [integrals]}, probes and measurements of a case. */
public record Measures(Observables observables, List<Instrument> instruments) {
  /**
   * A measurement plugin.
   *
   * @param names its quantities, after its label if it has one
   */
  public record Instrument(Choice<Measurement> choice, List<String> names) {}
}

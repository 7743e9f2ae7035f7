package kinetic.engine.diagnostic;

import java.util.List;
import kinetic.engine.diagnostic.cells.Axis;
import kinetic.engine.diagnostic.cells.CellFormulas;

/**
 * What a case asks to be measured on every rank's cells.
 *
 * @param axes all three, with one cell on those that the grid lacks
 */
public record Observables(
    CellFormulas derived, CellFormulas integrals, List<Probe> probes, List<Axis> axes) {
  /** A point in the grid, with a coordinate for each dimension. */
  public record Probe(String name, List<Double> at) {}
}

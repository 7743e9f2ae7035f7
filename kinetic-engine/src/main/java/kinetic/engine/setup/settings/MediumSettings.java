package kinetic.engine.setup.settings;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Formula;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.setup.casefile.Entry;

/**
 * The checked tables {@code [fields]} and {@code [equilibrium]}.
 *
 * @param entries where the case gives each field
 * @param equilibrium where it gives that, if it does
 */
public record MediumSettings(
    Medium medium, Map<String, Entry> entries, Optional<Entry> equilibrium) {
  /** Whether a field or the equilibrium comes from a file, and so is known only on the grid. */
  public boolean isTabulated() {
    return Stream.concat(entries.values().stream(), equilibrium.stream())
        .anyMatch(MediumReader::isFile);
  }

  /**
   * Looks at every field in a rank's cells. All ranks call it together.
   *
   * @throws InvalidCaseException on all of them, if one is not finite somewhere
   */
  public void requireFinite(Layout layout, Ranks ranks) {
    RowPoints points = new RowPoints(layout);
    double[] values = layout.newRow();
    for (Profile field : medium.fields().values()) {
      Formula formula = field.newFormula();
      IntFunction<Optional<Violation>> search =
          row -> {
            int from = layout.first(), to = layout.end(row);
            formula.evaluate(points.at(row, 0, from, to), values, from, to);
            return IntStream.range(from, to)
                .filter(i -> !Double.isFinite(values[i]))
                .mapToObj(
                    i ->
                        new Violation(
                            field.name(),
                            values[i],
                            Violation.place(points, layout.dimensions(), i),
                            ""))
                .findFirst();
          };
      Optional<Violation> found = Violation.first(layout, ranks, search);
      if (found.isPresent()) {
        throw Objects.requireNonNull(entries.get(field.name()))
            .mistake("the field " + found.get().describe() + ". Change it there.");
      }
    }
  }
}

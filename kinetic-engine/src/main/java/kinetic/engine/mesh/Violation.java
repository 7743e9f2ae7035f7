package kinetic.engine.mesh;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.text.Words;

/**
 * A quantity that is not finite, or below its floor, and where.
 *
 * @param bound what a finite value has to be, in words
 */
public record Violation(String quantity, double value, String place, String bound) {
  /** The quantity that stands for a physics' bound on its diffusivities. */
  public static final String DIFFUSIVITY = "the diffusivity of viscosity or conduction";

  /** The position of a point in words, such as "x = 0.5, y = 2". */
  public static String place(Points points, int dimensions, int i) {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> Grid.axisName(axis) + " = " + Words.number(points.coordinate(axis)[i]))
        .collect(Collectors.joining(", "));
  }

  /**
   * The violation that comes first among those of all ranks.
   *
   * @param position where this rank's stands, if it has one
   */
  public static Optional<Violation> firstOver(Ranks ranks, Optional<Violation> own, long position) {
    int owner = ranks.leastOf(own.isPresent() ? (double) position : Double.POSITIVE_INFINITY);
    if (owner == Ranks.NONE) {
      return Optional.empty();
    }
    Violation known = own.orElse(new Violation("", 0, "", ""));
    return Optional.of(
        new Violation(
            ranks.textOf(owner, known.quantity()),
            ranks.max(ranks.rank() == owner ? known.value() : Double.NEGATIVE_INFINITY),
            ranks.textOf(owner, known.place()),
            ranks.textOf(owner, known.bound())));
  }

  /** Searches this rank's rows up to a violation, and returns the first on the whole grid. */
  public static Optional<Violation> first(
      Layout layout, Ranks ranks, IntFunction<Optional<Violation>> search) {
    for (int row : layout.cellRows()) {
      Optional<Violation> found = search.apply(row);
      if (found.isPresent()) {
        return firstOver(ranks, found, layout.rowInGrid(row));
      }
    }
    return firstOver(ranks, Optional.empty(), 0);
  }

  public String describe() {
    return "%s is %s at %s, but it has to be %s"
        .formatted(quantity, Words.number(value), place, Double.isFinite(value) ? bound : "finite");
  }
}

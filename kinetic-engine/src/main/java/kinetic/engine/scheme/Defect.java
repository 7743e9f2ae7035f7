package kinetic.engine.scheme;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.engine.text.Words;

/** A quantity that is not finite, or not positive though it has to be, and where. */
public record Defect(String quantity, double value, String place) {
  /** The position of a point in words, such as "x = 0.5, y = 2". */
  public static String place(Points points, int dimensions, int i) {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> Grid.axisName(axis) + " = " + Words.number(points.coordinate(axis)[i]))
        .collect(Collectors.joining(", "));
  }

  public String describe() {
    return "%s is %s at %s, but it has to be %s"
        .formatted(
            quantity, Words.number(value), place, Double.isFinite(value) ? "positive" : "finite");
  }
}

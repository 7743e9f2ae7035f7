package kinetic.engine.io.view;

import java.util.List;
import kinetic.engine.text.Words;

/** The smallest and the largest of the finite values seen so far. */
public final class Extent {
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double leastPositive = Double.POSITIVE_INFINITY;

  public static Extent of(double[]... rows) {
    Extent extent = new Extent();
    for (double[] row : rows) {
      extent.include(row, 0, row.length);
    }
    return extent;
  }

  static Extent around(List<Extent> parts) {
    return of(
        parts.stream()
            .map(part -> new double[] {part.low, part.high, part.leastPositive})
            .toArray(double[][]::new));
  }

  public void include(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      double value = values[i];
      if (value < low && value > Double.NEGATIVE_INFINITY) {
        low = value;
      }
      if (value > high && value < Double.POSITIVE_INFINITY) {
        high = value;
      }
      if (value < leastPositive && value > 0) {
        leastPositive = value;
      }
    }
  }

  public double low() {
    return low + 0.0;
  }

  public double high() {
    return high + 0.0;
  }

  double leastPositive() {
    return leastPositive;
  }

  String describe() {
    return low <= high ? "from " + Words.number(low) + " to " + Words.number(high) : "not finite";
  }
}

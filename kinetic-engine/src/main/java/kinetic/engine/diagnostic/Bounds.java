package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Layout;

/** For each variable of a frame, its least and its largest finite value. */
public final class Bounds implements Measurement<double[][]> {
  private final Layout layout;
  private final Solution solution;

  @Inject
  Bounds(Layout layout, Solution solution) {
    this.layout = layout;
    this.solution = solution;
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(0, 0, 2 * solution.variableCount());
    for (int row : layout.cellRows()) {
      double[][] variables = solution.read(CellValues.SHOWN, row, layout.first(), layout.end(row));
      for (int v = 0; v < variables.length; v++) {
        double least = Double.POSITIVE_INFINITY, largest = Double.NEGATIVE_INFINITY;
        for (int i = layout.first(); i < layout.end(row); i++) {
          double value = variables[v][i];
          least = value < least && Double.isFinite(value) ? value : least;
          largest = value > largest && Double.isFinite(value) ? value : largest;
        }
        readings.raise(2 * v, -least);
        readings.raise(2 * v + 1, largest);
      }
    }
    return readings;
  }

  @Override
  public double[][] conclude(Readings all) {
    // Adding zero drops the sign of a zero.
    return IntStream.range(0, solution.variableCount())
        .mapToObj(v -> new double[] {-all.maximum(2 * v) + 0.0, all.maximum(2 * v + 1) + 0.0})
        .toArray(double[][]::new);
  }
}

package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.Shells;

/** For each variable, the mean, the root mean square and the largest of its absolute error. */
public final class Errors implements Measurement<double[][]> {
  private final Layout layout;
  private final Solution solution;
  private final Shells shells;

  @Inject
  Errors(Layout layout, Solution solution) {
    this.layout = layout;
    this.solution = solution;
    shells = new Shells(layout);
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(solidWeight() + 1, 0, solution.variableCount());
    for (int row : layout.cellRows()) {
      double[][] exact = solution.read(CellValues.EXACT, row, layout.first(), layout.end(row));
      double[][] found = solution.read(CellValues.STATE, row, layout.first(), layout.end(row));
      for (int i = layout.first(); solution.hasSolid() && i < layout.end(row); i++) {
        readings.add(solidWeight(), solution.isSolid(row, i) ? shells.weight(row, i) : 0);
      }
      for (int v = 0; v < exact.length; v++) {
        for (int i = layout.first(); i < layout.end(row); i++) {
          double error = solution.isSolid(row, i) ? 0 : Math.abs(found[v][i] - exact[v][i]);
          double weight = shells.weight(row, i);
          readings.add(2 * v, error * weight);
          readings.add(2 * v + 1, error * error * weight);
          readings.raise(v, error);
        }
      }
    }
    return readings;
  }

  /** The position of the sum of the solid cells' weights, which follows those of the errors. */
  private int solidWeight() {
    return 2 * solution.variableCount();
  }

  @Override
  public double[][] conclude(Readings all) {
    double cells =
        (double) layout.grid().cellCount() * shells.meanWeight() - all.sum(solidWeight());
    return IntStream.range(0, solution.variableCount())
        .mapToObj(
            v ->
                new double[] {
                  all.sum(2 * v) / cells, Math.sqrt(all.sum(2 * v + 1) / cells), all.maximum(v)
                })
        .toArray(double[][]::new);
  }
}

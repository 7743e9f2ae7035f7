package kinetic.distribution.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.ErrorNorms;
import kinetic.engine.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The errors of one case on finer and finer grids, and the orders that they show. Without an exact
 * solution, the error of a grid is its difference from the next.
 */
public final class Convergence {
  static final List<String> NORMS = List.of("mean", "rms", "max");

  /** The largest order that is looked for. */
  private static final double ORDER_BOUND = 64;

  private record Solved(Grid grid, Map<String, double[]> fields) {}

  private final boolean exact;
  private final List<Grid> grids = new ArrayList<>();
  private final List<Map<String, ErrorNorms>> errors = new ArrayList<>();
  private @Nullable Solved coarser;

  public Convergence(boolean exact) {
    this.exact = exact;
  }

  /** Takes a finished simulation, on a finer grid than the one before. */
  public void add(Simulation simulation) {
    grids.add(simulation.grid());
    if (exact) {
      errors.add(simulation.errors());
      return;
    }
    Solved finer = new Solved(simulation.grid(), new LinkedHashMap<>());
    simulation.variables().forEach(name -> finer.fields().put(name, simulation.field(name)));
    if (coarser != null) {
      errors.add(differences(coarser, finer));
    }
    coarser = finer;
  }

  private static Map<String, ErrorNorms> differences(Solved coarse, Solved fine) {
    Map<String, ErrorNorms> differences = new LinkedHashMap<>();
    fine.fields()
        .forEach(
            (name, field) -> {
              double[] own = Objects.requireNonNull(coarse.fields().get(name));
              double[] better = Resampling.apply(field, fine.grid(), coarse.grid());
              double sum = 0;
              double squares = 0;
              double largest = 0;
              double cells = 0;
              for (int cell = 0; cell < own.length; cell++) {
                double gap = Math.abs(own[cell] - better[cell]);
                if (Double.isNaN(gap)) {
                  continue; // One of the grids has solid here.
                }
                double weight = weightOf(coarse.grid(), cell);
                cells += weight;
                sum += gap * weight;
                squares += gap * gap * weight;
                largest = Math.max(largest, gap);
              }
              differences.put(
                  name, new ErrorNorms(sum / cells, Math.sqrt(squares / cells), largest));
            });
    return differences;
  }

  /** A cell counts by its volume, which is 1 unless there is a radius. */
  private static double weightOf(Grid grid, int cell) {
    return grid.cellVolume(grid.radialAxis() == 1 ? cell / grid.cells(0) : cell)
        / grid.cellVolume();
  }

  String subject() {
    return exact ? "Error" : "Difference from the next grid";
  }

  /** The number of grids that have an error. */
  public int rows() {
    return errors.size();
  }

  List<String> variables() {
    return List.copyOf(errors.getFirst().keySet());
  }

  Grid grid(int row) {
    return grids.get(row);
  }

  /** The error in one of {@link #NORMS}. */
  double error(int row, String variable, int norm) {
    ErrorNorms norms = Objects.requireNonNull(errors.get(row).get(variable));
    return norm == 0 ? norms.mean() : norm == 1 ? norms.rms() : norms.max();
  }

  /** The order between a row and the one before; NaN for the first, and where an error is 0. */
  double order(int row, String variable, int norm) {
    double fall = row == 0 ? 0 : error(row - 1, variable, norm) / error(row, variable, norm);
    if (!(fall > 0 && Double.isFinite(fall))) {
      return Double.NaN;
    }
    double first = (double) grid(row).cells(0) / grid(row - 1).cells(0);
    if (exact) {
      return Math.log(fall) / Math.log(first);
    }
    double second = (double) grid(row + 1).cells(0) / grid(row).cells(0);
    // With errors C h^p, this is the ratio of the two differences, whatever the refinements are.
    return solve(p -> Math.expm1(p * Math.log(first)) / -Math.expm1(-p * Math.log(second)), fall);
  }

  private static double solve(DoubleUnaryOperator rising, double value) {
    // The ends are uneven so that no midpoint is 0, where the ratio is 0 / 0.
    double low = -ORDER_BOUND / Math.PI;
    double high = ORDER_BOUND;
    while (high - low > 1e-12) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The cells of a grid with {@code along} cells along x, in the proportions of another. */
  public static List<Long> scaled(Grid grid, int along) {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(
            axis -> Math.max(1, Math.round((double) along * grid.cells(axis) / grid.cells(0))))
        .toList();
  }
}

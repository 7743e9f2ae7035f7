package kinetic.engine.diagnostic.cells;

import java.util.function.IntPredicate;

/** Derivatives of fourth order along one axis. Mirrored values give exactly opposite results. */
final class Differences {
  static final int REACH = 2;

  private final Axis axis;
  private final double spacing;

  /** For the cells nearest to an end, the weights of all cells from that end. */
  private final double[][] leaning;

  Differences(Axis axis, double spacing) {
    this.axis = axis;
    this.spacing = spacing;
    leaning = new double[REACH][Math.min(Axis.WIDTH, axis.cells())];
    for (int cell = 0; cell < REACH; cell++) {
      for (int node = 0; node < leaning[cell].length; node++) {
        leaning[cell][node] = node == cell ? 0 : slopeOfBasis(node, cell, leaning[cell].length);
      }
    }
  }

  /** The slope of a node's Lagrange polynomial at another node. */
  private static double slopeOfBasis(int node, int at, int nodes) {
    double slope = 1.0 / (node - at);
    for (int other = 0; other < nodes; other++) {
      slope *= other == node || other == at ? 1 : (double) (at - other) / (node - other);
    }
    return slope;
  }

  /**
   * Differentiates a box of {@code size} values, which has the cells from {@code first} to {@code
   * end} at intervals of {@code stride}. A cell whose stencil leaves the box gets NaN.
   */
  void take(double[] f, double[] slopes, int size, int first, int end, int stride) {
    int cells = end - first;
    for (int layer = 0; layer < size; layer += cells * stride) {
      for (int n = layer + REACH * stride; n < layer + (cells - REACH) * stride; n++) {
        double near = f[n + stride] - f[n - stride];
        double far = f[n + 2 * stride] - f[n - 2 * stride];
        slopes[n] = (8 * near - far) / (12 * spacing);
      }
      for (int cell = 0; cell < cells; cell = nextOuter(cell, cells)) {
        boolean lower = 2 * cell < cells;
        boolean atEnd = !axis.periodic() && (lower ? first == 0 : end == axis.cells());
        int depth = lower ? cell : cells - 1 - cell;
        for (int n = layer + cell * stride; n < layer + (cell + 1) * stride; n++) {
          slopes[n] = atEnd ? leaningSlope(f, n, depth, lower ? stride : -stride) : Double.NaN;
        }
      }
    }
  }

  /**
   * Fills in the slopes of fluid cells whose stencil has reached into the solid, from the fluid
   * cells within {@link #REACH}. Beside the surface they are of second order.
   */
  void takeBesideSolid(
      double[] f, double[] slopes, IntPredicate isSolid, int size, int cells, int stride) {
    for (int n = 0; n < size; n++) {
      if (Double.isNaN(slopes[n]) && !isSolid.test(n)) {
        int cell = n / stride % cells;
        int below = fluidCells(isSolid, n, -stride, cell);
        int above = fluidCells(isSolid, n, stride, cells - 1 - cell);
        slopes[n] =
            above >= below
                ? shortSlope(f, n, stride, above, below)
                : 0 - shortSlope(f, n, -stride, below, above);
      }
    }
  }

  private static int fluidCells(IntPredicate isSolid, int n, int step, int most) {
    int count = 0;
    while (count < Math.min(REACH, most) && !isSolid.test(n + (count + 1) * step)) {
      count++;
    }
    return count;
  }

  /** Takes no more cells behind than ahead. */
  private double shortSlope(double[] f, int n, int step, int ahead, int behind) {
    if (ahead == 0) {
      return 0 * f[n];
    }
    double near = f[n + step] - f[n];
    double back = f[n - Math.min(1, behind) * step] - f[n];
    if (ahead == 1) {
      return (near - back) / ((1 + behind) * spacing);
    }
    double far = f[n + 2 * step] - f[n];
    return switch (behind) {
      case 0 -> (4 * near - far) / (2 * spacing);
      case 1 -> (6 * near - far - 2 * back) / (6 * spacing);
      default -> (8 * (near - back) - (far - (f[n - 2 * step] - f[n]))) / (12 * spacing);
    };
  }

  private static int nextOuter(int cell, int cells) {
    return cell + 1 == REACH ? Math.max(REACH, cells - REACH) : cell + 1;
  }

  private double leaningSlope(double[] f, int n, int depth, int inward) {
    double sum = 0;
    for (int node = 0; node < leaning[depth].length; node++) {
      sum += leaning[depth][node] * (f[n + (node - depth) * inward] - f[n]);
    }
    return (inward > 0 ? sum : 0 - sum) / spacing;
  }
}

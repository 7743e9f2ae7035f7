package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.cells.Axis;
import kinetic.engine.diagnostic.cells.Surroundings;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.solver.Solver;

/**
 * Tells whether jumps or smooth features make up most of a state's fourth differences, and so of a
 * scheme's error. Taken over every second cell, those of a smooth flow are 16 times as large, and
 * those of a jump add up to twice as much. So a wave with few cells is not taken for a shock.
 */
@Singleton
public final class Jumps implements Measurement<Jumps.Found> {
  /**
   * What the cells show.
   *
   * @param roughShare the share of the cells with a large fourth difference
   * @param dominate whether there are such cells, and the differences are mostly those of jumps
   */
  public record Found(double roughShare, boolean dominate) {}

  /** The share of a variable's spread from which a difference is large. */
  static final double LARGE = 0.02;

  /** Halfway between 2 and 16, in their logarithms. */
  private static final double SMOOTH_GROWTH = Math.sqrt(2 * 16);

  /** A variable that spreads over less than this share of its size counts as nearly constant. */
  private static final double LEAST_SPREAD = 1e-3;

  /** Differences are summed as whole multiples of this share of a spread, in any order. */
  private static final double UNIT = 0x1p-22;

  private static final int REACH = 4;
  private static final int WIDEST = 1024;
  private static final int ROUGH = 0;
  private static final int FINE = 1;
  private static final int COARSE = 2;

  private final Layout layout;
  private final Solver solver;
  private final Scales scales;
  private final Surroundings cells;
  private final double[] spreads;
  private final double[][][] rows;
  private final boolean[] rough = new boolean[WIDEST];

  @Inject
  Jumps(
      Layout layout,
      Solver solver,
      Scales scales,
      Physics physics,
      SolidCells solid,
      Ranks ranks,
      Observables observables) {
    this.layout = layout;
    this.solver = solver;
    this.scales = scales;
    spreads = new double[physics.variables().size()];
    int[] reach = {REACH, REACH, REACH};
    cells =
        new Surroundings(layout, solver, solid, ranks, observables.axes(), spreads.length, reach);
    rows = new double[2 * REACH + 1][spreads.length][WIDEST];
  }

  static double spreadOf(Scales scales, int variable) {
    return Math.max(scales.spread(variable), LEAST_SPREAD * scales.size(variable));
  }

  @Override
  public Readings read() {
    scales.survey(solver.state());
    Arrays.setAll(spreads, v -> spreadOf(scales, v));
    cells.fetch();
    Readings readings = new Readings(0, 3, 0);
    Block block = layout.block();
    for (int k = block.start(2); k < block.end(2); k++) {
      for (int j = block.start(1); j < block.end(1); j++) {
        for (int i = block.start(0); i < block.end(0); i += WIDEST) {
          readPiece(new int[] {i, j, k}, Math.min(WIDEST, block.end(0) - i), readings);
        }
      }
    }
    return readings;
  }

  private void readPiece(int[] first, int length, Readings readings) {
    Arrays.fill(rough, false);
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      Axis along = cells.axis(axis);
      int from = 0;
      int to = length;
      if (!along.periodic()) {
        int below = REACH - first[axis];
        int above = along.cells() - REACH - first[axis];
        from = axis == 0 ? Math.max(0, below) : 0;
        to = axis == 0 ? Math.min(length, above) : below <= 0 && above > 0 ? length : 0;
      }
      if (from < to) {
        load(first, axis, from, to);
        compare(from, to, readings);
      }
    }
    readings.increase(ROUGH, IntStream.range(0, length).filter(i -> rough[i]).count());
  }

  private void load(int[] first, int axis, int from, int to) {
    for (int offset : new int[] {-4, -2, -1, 0, 1, 2, 4}) {
      int[] at = first.clone();
      at[axis] += offset;
      cells.read(at[0] + from, at[0] + to, at[1], at[2], rows[REACH + offset], from);
    }
  }

  private void compare(int from, int to, Readings readings) {
    long fine = 0;
    long coarse = 0;
    for (int v = 0; v < spreads.length; v++) {
      for (int i = from; i < to && spreads[v] > 0; i++) {
        double near = fourthDifference(v, i, 1) / spreads[v];
        double far = fourthDifference(v, i, 2) / spreads[v];
        if (Double.isNaN(near + far)) {
          continue; // A stencil reaches into the solid.
        }
        rough[i] |= near > LARGE;
        fine += (long) (near / UNIT);
        coarse += (long) (far / UNIT);
      }
    }
    readings.increase(FINE, fine);
    readings.increase(COARSE, coarse);
  }

  private double fourthDifference(int v, int i, int stride) {
    double near = rows[REACH - stride][v][i] + rows[REACH + stride][v][i];
    double far = rows[REACH - 2 * stride][v][i] + rows[REACH + 2 * stride][v][i];
    return Math.abs(far - 4 * near + 6 * rows[REACH][v][i]);
  }

  @Override
  public Found conclude(Readings all) {
    return new Found(
        (double) all.count(ROUGH) / layout.grid().cellCount(),
        all.count(ROUGH) > 0 && all.count(COARSE) < SMOOTH_GROWTH * all.count(FINE));
  }
}

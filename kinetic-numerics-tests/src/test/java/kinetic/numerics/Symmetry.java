package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Simulation;

/** Exact symmetries of the density. */
public final class Symmetry {
  private Symmetry() {}

  public static void assertMirrored(Simulation simulation) {
    for (int axis = 0; axis < simulation.grid().dimensions(); axis++) {
      assertMirrored(simulation, axis);
    }
  }

  static void assertMirrored(Simulation simulation, int axis) {
    Grid grid = simulation.grid();
    int stride = axis == 0 ? 1 : axis == 1 ? grid.cells(0) : grid.cells(0) * grid.cells(1);
    int cells = grid.cells(axis);
    assertSameAt(simulation, n -> n + stride * (cells - 1 - 2 * (n / stride % cells)));
  }

  public static void assertDiagonal(Simulation simulation) {
    int cells = simulation.grid().cells(0);
    assertSameAt(simulation, n -> n % cells * cells + n / cells);
  }

  private static void assertSameAt(Simulation simulation, IntUnaryOperator image) {
    double[] rho = simulation.field("rho");
    assertThat(
            IntStream.range(0, rho.length).filter(n -> rho[n] != rho[image.applyAsInt(n)]).count())
        .as("cells that differ from their image")
        .isZero();
  }
}

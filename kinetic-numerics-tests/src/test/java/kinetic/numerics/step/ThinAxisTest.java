package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An axis of one cell shortens the step only if something can vary along it. */
class ThinAxisTest {
  private static Case tube(String along, String... more) {
    String jump = "if(" + along + " < 0.5, 1, 0.125)";
    return Cases.set(
        Lines.gas(16, "boundary.all=outflow", "time.end=0.2")
            .with("initial", Map.of("rho", jump, "p", jump)),
        more);
  }

  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void aTubeTakesTheStepsAndTheValuesOfALine(@ForAll long seed) {
    Random random = Lines.random(seed);
    int dimensions = 2 + random.nextInt(2), along = random.nextInt(dimensions);
    int[] cells = new int[dimensions];
    double[] upper = new double[dimensions];
    Case thin = tube(Grid.axisName(along));
    for (int axis = 0; axis < dimensions; axis++) {
      cells[axis] = axis == along ? 16 : 1;
      upper[axis] = axis == along ? 1 : Lines.anyBetween(random, 1e-12, 10);
      String side =
          List.of("periodic", "outflow", "wall").get(axis == along ? 1 : random.nextInt(3));
      thin =
          thin.with("boundary." + Grid.axisName(axis) + "_lower", side)
              .with("boundary." + Grid.axisName(axis) + "_upper", side);
    }
    thin =
        thin.with("grid.cells", cells)
            .with("grid.lower", new double[dimensions])
            .with("grid.upper", upper);
    for (String method : Lines.METHODS) {
      Simulation line = Lines.solve(tube("x"), method), run = Lines.solve(thin, method);
      assertThat(run.steps()).isEqualTo(line.steps());
      assertThat(run.field("rho")).containsExactly(line.field("rho"), within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "initial.vy=0.1",
        "source.momentum_y=if(t > 0.01, 1, 0)",
        "boundary.y_upper={name='fixed', rho=1, p=2}"
      })
  void whatPushesAcrossWallsIsResolved(String push) {
    Case pushed =
        tube(
            "x",
            "grid={lower=[0, 0], upper=[1, 1e-3], cells=[10, 1]}",
            "boundary.all=wall",
            "time.end=0.05",
            push);
    for (Simulation run : Lines.solveByBoth(pushed)) {
      assertThat(run.steps()).as("sound crosses the cell 47 times in 0.04").isGreaterThan(47);
      assertThat(run.field("vy")).containsOnly(new double[] {0}, within(0.01));
    }
  }
}

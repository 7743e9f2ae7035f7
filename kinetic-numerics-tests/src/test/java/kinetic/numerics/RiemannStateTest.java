package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.numerics.ExactRiemann.Gas;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The named state riemann. */
class RiemannStateTest {
  private static final int CELLS = 200;

  /** The exact solution at t = 1 on a grid of x / t, beside a gas too cold to cost steps. */
  private static double[][] exact(Gas left, Gas right, double gamma, double from, double to) {
    Case tube =
        Cases.example("sod", "initial={rho=1, p=1e-300}", "time.end=1", "physics.gamma=" + gamma)
            .with(
                "grid",
                Map.of("lower", List.of(from), "upper", List.of(to), "cells", List.of(CELLS)))
            .with(
                "exact",
                Map.of("name", "riemann", "left", keys(left), "right", keys(right), "position", 0));
    double[][] rows = new double[3][CELLS];
    Cases.solve(tube).frame().readExactRow(0, 0, rows);
    return rows;
  }

  private static Map<String, Double> keys(Gas gas) {
    return Map.of("rho", gas.rho(), "vx", gas.v(), "p", gas.p());
  }

  /** Toro's table 4.3, whose last digit is not always rounded right. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 1, 0.125, 0, 0.1, 0.30313, 0.92745, 0.42632, 0.26557",
    "1, -2, 0.4, 1, 2, 0.4, 0.00189, 0, 0.02185, 0.02185",
    "1, 0, 1000, 1, 0, 0.01, 460.894, 19.5975, 0.57506, 5.99924",
    "1, 0, 0.01, 1, 0, 100, 46.0950, -6.19633, 5.99242, 0.57511",
    "5.99924, 19.5975, 460.894, 5.99242, -6.19633, 46.0950, 1691.64, 8.68975, 14.2823, 31.0426"
  })
  void starStatesAreThePublishedOnes(
      double rhoL,
      double vL,
      double pL,
      double rhoR,
      double vR,
      double pR,
      double p,
      double v,
      double rhoLeft,
      double rhoRight) {
    double[][] star = exact(new Gas(rhoL, vL, pL), new Gas(rhoR, vR, pR), 1.4, v - 0.01, v + 0.01);

    double[] found = {star[2][0], star[1][0], star[0][0], star[0][CELLS - 1]};
    double[] published = {p, v, rhoLeft, rhoRight};
    for (int n = 0; n < found.length; n++) {
      assertThat(found[n])
          .isCloseTo(published[n], within(1e-5 * Math.max(1, Math.abs(published[n]))));
    }
  }

  @Test
  void randomTubesAgreeWithAnotherSolver() {
    Random random = new Random(5);
    for (int n = 0; n < 30; n++) {
      double gamma = random.nextDouble(1.05, 2.5);
      Gas left = new Gas(Math.pow(10, random.nextDouble(-3, 3)), random.nextDouble(-1, 9), 1);
      Gas right = new Gas(1, random.nextDouble(-9, 0), Math.pow(10, random.nextDouble(-3, 3)));
      DoubleUnaryOperator density = new ExactRiemann(left, right, gamma).density();

      double[] rho = exact(left, right, gamma, -20, 20)[0];
      for (int i = 0; i < CELLS; i++) {
        assertThat(rho[i])
            .isCloseTo(density.applyAsDouble(-20 + 40 * (i + 0.5) / CELLS), withinPercentage(1e-7));
      }
    }
  }

  /**
   * With gamma = 3 and a sound speed of 1, rho is the sound speed, and v + c and v - c are x / t.
   */
  @Test
  void aVacuumOpensOrIsThereFromTheStart() {
    Gas vacuum = new Gas(0, 0, 0);
    double[][] opening = exact(new Gas(1, -2, 1.0 / 3), new Gas(1, 2, 1.0 / 3), 3, -4, 4);
    double[][] onTheRight = exact(new Gas(1, -2, 1.0 / 3), vacuum, 3, -4, 4);
    double[][] onTheLeft = exact(vacuum, new Gas(1, 2, 1.0 / 3), 3, -4, 4);

    for (int i = 0; i < CELLS; i++) {
      double x = -4 + 8 * (i + 0.5) / CELLS;
      double sound = Math.clamp((Math.abs(x) - 1) / 2, 0, 1);
      double v = sound == 0 ? x : Math.copySign(1 + sound, x);
      assertThat(new double[] {opening[0][i], opening[1][i], opening[2][i]})
          .containsExactly(new double[] {sound, v, Math.pow(sound, 3) / 3}, within(1e-14));
      assertThat(onTheRight[0][i]).isCloseTo(x < 0 ? sound : 0, within(1e-14));
      assertThat(onTheLeft[0][i]).isCloseTo(x > 0 ? sound : 0, within(1e-14));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sod",
    "lax",
    "leblanc",
    "noh",
    "right-blast",
    "toro-1",
    "toro-2",
    "toro-3",
    "toro-4",
    "toro-5"
  })
  void theBundledTubesConverge(String name) {
    double[] errors =
        IntStream.of(100, 400)
            .mapToObj(cells -> Cases.solve(Cases.example(name, "grid.cells=[" + cells + "]")))
            .mapToDouble(run -> run.errors().get("rho").mean())
            .toArray();

    assertThat(errors[1]).isPositive().isLessThan(errors[0] / 2);
  }

  @ParameterizedTest
  @CsvSource({"x, 0", "y, 1", "z, 2"})
  void theSolutionFollowsTheInitialStateAlongAnyAxis(String axis, int index) {
    int[] cells = {2, 2, 2};
    cells[index] = 40;
    String across = axis.equals("x") ? "vy" : "vx";
    String tube =
        "{name='riemann', axis='%s', position=0.41, left={rho=2, v%1$s=0.3, %s=1, p=3}, right={rho=1, p=1}}"
            .formatted(axis, across);
    Case box =
        Cases.example(
                "sod", "physics.gamma=1.2", "time.end=0.1", "grid={lower=[0,0,0], upper=[1,1,1]}")
            .with("grid.cells", cells);
    String formulas =
        "initial={rho='1 + (%1$s < 0.41)', v%1$s='0.3 * (%1$s < 0.41)', %2$s='%1$s < 0.41', p='if(%1$s < 0.41, 3, 1)'}"
            .formatted(axis, across);

    Simulation found = Cases.solve(Cases.set(box, formulas));
    Simulation given = Cases.solve(Cases.set(box, "initial=" + tube, "exact=" + tube));

    assertThat(found.errors()).hasSize(5).isEqualTo(given.errors());
    assertThat(found.errors().values()).allMatch(error -> error.mean() < 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "initial.p=1 + x",
        "initial.rho=if(0.2 < x < 0.21, 2, if(x < 0.5, 1, 0.125))",
        "initial.p=if(x < 0.6, 1, 0.1)",
        "source.momentum_x=rho"
      })
  void aCaseThatIsNoTubeRunsWithoutErrors(String change) {
    Simulation run = Cases.solve(Cases.example("sod", "time.end=0.001", change));

    assertThat(run.errors()).isEmpty();
    assertThat(run.resolvedCase()).doesNotContain("riemann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "left={rho=1, p=1}; left and right go together",
        "left={rho=1, u=1, p=1}, right={rho=1, p=1}; unknown key u",
        "left={rho=1}, right={rho=1, p=1}; left has no p",
        "left={rho=1, p=1}, right={rho=-1, p=1}; Make both positive",
        "left=[1, 0, 1]; this has to be a table",
        "axis='y'; the grid lacks"
      })
  void aTubeThatCannotBeIsRefused(String options, String cause) {
    assertThatThrownBy(
            () -> Cases.solve(Cases.example("sod", "initial={name='riemann', " + options + "}")))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(cause);
  }
}

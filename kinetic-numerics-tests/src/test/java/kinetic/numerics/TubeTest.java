package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 1D problems, with the default scheme. */
class TubeTest {
  /** The star states are published ones, so they check the exact solver too. */
  @ParameterizedTest
  @CsvSource({
    "sod, 0.5, 0.303130, 0.927453, 0.426319, 0.265574",
    "lax, 0.5, 2.466098, 1.528723, 0.344568, 1.304085",
    "toro-1, 0.3, 0.466294, 1.360906, 0.579867, 0.339700",
    "toro-2, 0.5, 0.00189387, 0, 0.0218521, 0.0218521",
    "toro-3, 0.5, 460.8938, 19.59745, 0.575062, 5.999241",
    "toro-4, 0.4, 1691.647, 8.689774, 14.28235, 31.04260",
    "toro-5, 0.8, 460.8938, 1.4e-6, 0.575062, 5.999241",
    "right-blast, 0.5, 46.09504, -6.196328, 5.992417, 0.575113",
    "leblanc, 0.33, 5.155779e-4, 0.621839, 0.0540793, 0.003999998"
  })
  void tubesReachTheirStarState(
      String name, double jump, double p, double v, double rhoLeft, double rhoRight) {
    // Toro's rarefactions spread the first cells' error in entropy over hundreds of cells.
    Case tube =
        Cases.example(name).with("grid.cells", List.of(name.equals("toro-2") ? 6400 : 1600));
    ExactRiemann exact = ShockErrors.riemannProblemOf(tube, name.equals("leblanc") ? 5.0 / 3 : 1.4);
    DoubleUnaryOperator density = exact.density();
    assertThat(exact.starPressure()).isCloseTo(p, withinPercentage(1e-3));
    assertThat(exact.starVelocity()).isCloseTo(v, within(1e-5));

    Simulation run = Cases.solve(tube);
    double fastest = 1 / run.time();
    for (double direction : new double[] {-1, 1}) {
      double rho = direction < 0 ? rhoLeft : rhoRight;
      double middle =
          IntStream.range(1, 4000)
              .mapToDouble(n -> v + direction * fastest * n / 4000)
              .takeWhile(speed -> Math.abs(density.applyAsDouble(speed) / rho - 1) < 1e-5)
              .average()
              .orElseThrow();
      double x = jump + middle * run.time();
      double percent = p < 0.01 ? 15 : 2;
      assertThat(Profile.of(run, "rho").at(x)).isCloseTo(rho, withinPercentage(percent));
      assertThat(Profile.of(run, "p").at(x)).isCloseTo(p, withinPercentage(percent));
      assertThat(Profile.of(run, "vx").at(x))
          .isCloseTo(v, within(percent / 100 * Math.sqrt(p / rho)));
    }
  }

  /**
   * A cfl that differs in the sixth digit shows that the limit does not hold by luck of rounding.
   */
  @ParameterizedTest
  @CsvSource({
    "sod, 0.5, 1.8e-3",
    "toro-2, 0.5, 5e-3",
    "toro-3, 0.5, 3.6e-2",
    "toro-4, 0.4, 1.4e-1"
  })
  void tubesAreCloseToTheExactSolution(String name, double jump, double limit) {
    DoubleUnaryOperator density = ShockErrors.riemannProblemOf(Cases.example(name), 1.4).density();
    for (double cfl : new double[] {1, 0.999999, 0.999998}) {
      Simulation run = Cases.solve(Cases.example(name, "grid.cells=[400]", "scheme.cfl=" + cfl));
      assertThat(
              Profile.of(run, "rho")
                  .meanDistanceFrom(x -> density.applyAsDouble((x - jump) / run.time())))
          .isLessThan(limit);
    }
  }

  @ParameterizedTest
  @CsvSource({"shu-osher, 6.5e-2, 5, 2.39, 0.025", "woodward-colella, 1.1e-1, 50, 0.866, 0.003"})
  void interactingWavesAreCloseToAMuchFinerRun(
      String name, double limit, double pressureInShock, double shock, double tolerance) {
    Simulation coarse = Cases.solve(Cases.example(name, "grid.cells=[400]"));
    Simulation fine = Cases.solve(Cases.example(name, "grid.cells=[4000]"));

    assertThat(Profile.of(coarse, "rho").meanDistanceFrom(Profile.of(fine, "rho")::at))
        .isLessThan(limit);
    assertThat(Profile.of(fine, "p").lastCrossing(pressureInShock))
        .isCloseTo(shock, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"sod, 0.1", "lax, 0.571", "toro-3, 0.01", "toro-4, 46.095", "shu-osher, 1"})
  void thePressureHardlyDipsAheadOfAShock(String name, double ambient) {
    assertThat(Arrays.stream(Cases.solve(Cases.example(name)).field("p")).min().orElseThrow())
        .isGreaterThan(0.94 * ambient);
  }

  @Test
  void nohsStreamsComeToRestBetweenTheirShocks() {
    Simulation noh = Cases.solve(Cases.example("noh"));

    assertThat(Profile.of(noh, "rho").at(0.68)).isCloseTo(4, withinPercentage(2));
    assertThat(Profile.of(noh, "p").at(0.68)).isCloseTo(4.0 / 3, withinPercentage(2));
    assertThat(Profile.of(noh, "vx").at(0.68)).isCloseTo(0, within(0.02));
    assertThat(Profile.of(noh, "rho").lastCrossing(2.5)).isCloseTo(5.0 / 6, within(0.01));
    Symmetry.assertMirrored(noh);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"leblanc; [400]", "noh; [100]", "jet; [80,40]"})
  void hardProblemsStayPositiveAtEveryStep(String name, String cells) {
    ShockTest.assertStaysPositive(Cases.example(name, "grid.cells=" + cells));
  }

  @Property(seed = "7", tries = 150, shrinking = ShrinkingMode.OFF)
  void randomRiemannProblemsStayPositive(@ForAll long seed) {
    Random random = new Random(seed);
    double[] rho = {1, Math.pow(10, random.nextInt(-10, 11))};
    double[] p = {1, Math.pow(10, random.nextInt(-10, 11))};
    double[] sound = {Math.sqrt(p[0] / rho[0]), Math.sqrt(p[1] / rho[1])};
    double[] v = {sound[0] * random.nextDouble(-20, 20), sound[1] * random.nextDouble(-20, 20)};
    double fastest = Math.max(Math.abs(v[0]) + sound[0], Math.abs(v[1]) + sound[1]);
    Function<double[], String> jump = sides -> "if(x < 0.5, %s, %s)".formatted(sides[0], sides[1]);

    ShockTest.assertStaysPositive(
        Cases.example("sod", "grid.cells=[64]", "time.end=" + 0.4 / fastest)
            .with(
                "initial",
                Map.of("rho", jump.apply(rho), "vx", jump.apply(v), "p", jump.apply(p))));
  }
}

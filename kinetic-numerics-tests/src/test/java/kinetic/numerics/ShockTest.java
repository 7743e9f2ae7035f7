package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The 2D and 3D problems, most on coarser grids than their examples have. */
class ShockTest {
  static Simulation assertStaysPositive(Case description) {
    try (Simulation simulation = Simulation.of(description)) {
      while (!simulation.isFinished()) {
        simulation.step();
        assertThat(Arrays.stream(simulation.field("rho")).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(simulation.field("p")).min().orElseThrow()).isPositive();
        assertThat(simulation.steps())
            .as("steps, if the time step does not collapse")
            .isLessThan(20_000);
      }
      return simulation;
    }
  }

  private static Simulation solve(String example, String... changes) {
    return Cases.solve(Cases.example(example, changes), Plugins.installed(), 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "sod-radial; {}; 4.3e-3",
        "sod-radial; {stencil={order=4}, stabilisers=['flux-limiter']}; 5.0e-3",
        "sod-radial; {stencil={order=4}, stabilisers=['mood']}; 5.3e-3",
        "blast-radial; {}; 6.8e-2",
        "blast-radial; {stencil={order=4}, stabilisers=['mood']}; 1.2e-1"
      })
  void radialBurstsAreAccurateAndExactlySymmetric(String example, String scheme, double limit) {
    Simulation run = solve(example, "scheme=" + scheme);

    assertThat(ShockErrors.radial(run, example)).isLessThan(limit);
    Symmetry.assertMirrored(run);
    Symmetry.assertDiagonal(run);
  }

  /** The figure comes from a separate, literal implementation of Suresh and Huynh's formulas. */
  @Test
  void withoutJointLimitingTheLimiterIsSureshAndHuynhs() {
    assertThat(
            ShockErrors.radial(
                solve("sod-radial", "scheme.stabilisers=[{name='limiter', joint=false, smooth=0}]"),
                "sod-radial"))
        .isCloseTo(4.11e-3, within(0.005e-3));
  }

  @Test
  void moodRemovesOvershootsWhenItWatchesExtrema() {
    String[] quarter = {
      "grid={lower=[0,0], upper=[1,1], cells=[50,50]}",
      "boundary.all=wall",
      "scheme.stencil.order=4"
    };
    DoubleSummaryStatistics plain =
        Arrays.stream(
                Cases.solve(Cases.example("sod-radial", quarter).with("scheme.stabilisers", "mood"))
                    .field("rho"))
            .summaryStatistics();
    DoubleSummaryStatistics watched =
        Arrays.stream(
                Cases.solve(
                        Cases.set(
                            Cases.example("sod-radial", quarter),
                            "scheme.stabilisers=[{name='mood', extrema=true}]"))
                    .field("rho"))
            .summaryStatistics();

    assertThat(plain.getMin()).isLessThan(0.115);
    assertThat(plain.getMax()).isGreaterThan(1.01);
    assertThat(watched.getMin()).isGreaterThan(0.1245);
    assertThat(watched.getMax()).isLessThan(1.002);
  }

  @Test
  void moodLeavesSmoothExtremaAlone() {
    assertThat(
            solve("vortex", "time.end=0.5", "scheme.stabilisers=[{name='mood', extrema=true}]")
                .stabiliserActivity()
                .get("mood")
                .flaggedPoints())
        .isZero();
  }

  @Test
  void theFluxLimiterAloneFailsTheBlastAndKeepsTheLastGoodState() {
    try (Simulation blast =
        Simulation.of(
            Cases.example(
                "blast-radial", "scheme.stencil.order=4", "scheme.stabilisers=['flux-limiter']"))) {
      assertThatThrownBy(blast::run)
          .isInstanceOf(NumericalFailureException.class)
          .hasMessageContaining("has to be positive");
      assertThat(Arrays.stream(blast.field("p")).min().orElseThrow()).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrants-3", "quadrants-12", "implosion"})
  void diagonalSymmetryIsExact(String example) {
    Symmetry.assertDiagonal(solve(example, "grid.cells=[56,56]"));
  }

  @Test
  void slipLinesDriftAlongTheEdges() {
    Simulation run = solve("quadrants-6", "grid.cells=[80,80]");

    assertThat(Profile.along(run, "vy", 0, 79 * 80).lastCrossing(0))
        .isCloseTo(0.725, within(0.0125));
    assertThat(Profile.along(run, "vy", 0, 0).lastCrossing(0)).isCloseTo(0.275, within(0.0125));
  }

  @Test
  void theIncidentShockOfTheDoubleMachReflectionKeepsItsPlace() {
    Simulation run = solve("double-mach", "grid.cells=[128,32]");
    int rowNearFourFifths = 25;
    double y = run.grid().centre(1, rowNearFourFifths);

    assertThat(Profile.along(run, "rho", 0, rowNearFourFifths * 128).lastCrossing(4.7))
        .isCloseTo(1.0 / 6 + (y + 4) / Math.sqrt(3), within(1.0 / 32));
    assertThat(Profile.along(run, "vy", 0, 0).at(0.05))
        .as("held before the wedge")
        .isCloseTo(-4.125, withinPercentage(2));
    assertThat(Profile.along(run, "vy", 0, 0).at(1.5))
        .as("stopped by the wedge")
        .isCloseTo(0, within(0.3));
  }

  @Test
  void sedovsShockReachesItsRadius() {
    Simulation run =
        assertStaysPositive(
            Cases.example("sedov", "grid.cells=[80,80]", "define.hot_area=4 / 80^2"));

    assertThat(run.totals().get("energy")).isCloseTo(1, within(1e-5));
    assertThat(Profile.along(run, "rho", 0, 40 * 80).lastCrossing(2.2) - 0.5)
        .isCloseTo(0.3175, within(1.0 / 80));
  }

  @Test
  void theShearLayersRollUpAlike() {
    int cells = 64;
    Simulation run = solve("kelvin-helmholtz", "grid.cells=[64,64]");
    double[] rho = run.field("rho");

    assertThat(
            IntStream.range(0, rho.length)
                .mapToDouble(n -> rho[(cells - 1 - n / cells) * cells + (n + cells / 4) % cells])
                .toArray())
        .isEqualTo(rho);
    assertThat(Arrays.stream(run.field("vy")).max().orElseThrow())
        .as("the grown disturbance")
        .isGreaterThan(0.05);
  }

  @Test
  void theHeavyGasFallsSymmetrically() {
    Simulation run = solve("rayleigh-taylor", "grid.cells=[16,64]");

    Symmetry.assertMirrored(run, 0);
    assertThat(Profile.along(run, "rho", 1, 8).lastCrossing(1.5))
        .as("the tip of the spike")
        .isGreaterThan(0.65);
  }

  @Test
  void theTaylorGreenVortexKeepsItsKineticEnergyWhileResolved() {
    assertThat(meanKineticEnergy(solve("taylor-green", "grid.cells=[32,32,32]", "time.end=0")))
        .isCloseTo(0.125, within(1e-14));
    assertThat(meanKineticEnergy(solve("taylor-green", "grid.cells=[32,32,32]", "time.end=0.5")))
        .isCloseTo(0.125, withinPercentage(0.5));
  }

  private static double meanKineticEnergy(Simulation run) {
    double[][] q = Cases.fields(run);
    return IntStream.range(0, q[0].length)
        .mapToDouble(n -> q[0][n] * (q[1][n] * q[1][n] + q[2][n] * q[2][n] + q[3][n] * q[3][n]) / 2)
        .average()
        .orElseThrow();
  }

  @Test
  void theSphericalShockIsRound() {
    int cells = 35;
    Simulation run = solve("sod-spherical", "grid.cells=[35,35,35]");
    int[] strides = {1, cells, cells * cells};
    int centre = cells / 2 * Arrays.stream(strides).sum();

    Symmetry.assertMirrored(run);
    for (int axis = 0; axis < 3; axis++) {
      assertThat(
              Profile.along(run, "p", axis, centre - cells / 2 * strides[axis]).lastCrossing(0.135))
          .isCloseTo(0.793, within(2.0 / cells));
    }
    double[] p = run.field("p");
    Profile diagonal =
        new Profile(
            IntStream.range(0, cells)
                .mapToObj(i -> Math.sqrt(3) * run.grid().centre(0, i))
                .toList(),
            IntStream.range(0, cells).mapToObj(i -> p[i * Arrays.stream(strides).sum()]).toList());
    assertThat(diagonal.lastCrossing(0.135)).isCloseTo(0.793, within(2.0 / cells));
  }
}

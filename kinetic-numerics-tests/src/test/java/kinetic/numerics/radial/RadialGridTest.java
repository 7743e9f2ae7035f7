package kinetic.numerics.radial;

import static kinetic.numerics.radial.Rings.GRIDS;
import static kinetic.numerics.radial.Rings.SPHERE;
import static kinetic.numerics.radial.Rings.TUBE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.numerics.AnySplit;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A gas on cylindrical and spherical grids. */
class RadialGridTest {
  /** It needs repairs, and reaches every wall. */
  private static final String BLAST =
      "initial={rho='if(r < 0.4, 1, 0.01)', p='if(r + x^2 < 0.5, 10, 1e-3)'}";

  private static final String VISCOUS = "physics={name='navier-stokes', viscosity=2e-4}";

  static List<String> schemes() {
    return List.of(
        "",
        "method='one-step'",
        "stabilisers=['limiter', 'positivity']",
        "stabilisers=['mood', 'positivity']",
        "epsilon=1e-3, lambda=200");
  }

  @ParameterizedTest
  @CsvSource({
    "sedov-spherical, 128, relaxation",
    "sedov-spherical, 128, one-step",
    "sedov-axisymmetric, 96, one-step"
  })
  void sedovsShockIsRoundAndInPlace(String example, int cells, String method) {
    assertThat(RadialProblems.sedov(example, method, cells).ofRadius()).isLessThan(0.02);
  }

  @ParameterizedTest
  @CsvSource({
    "noh-spherical, 400, relaxation",
    "noh-spherical, 200, one-step",
    "noh-axisymmetric, 80, one-step"
  })
  void nohsGasStopsBehindARoundShock(String example, int cells, String method) {
    var misses = RadialProblems.noh(example, method, cells);

    assertThat(misses.ofRadius()).isLessThan(0.02);
    assertThat(misses.pressure()).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void theBurstingDiscConvergesToTheReference(String method) {
    double coarse = RadialProblems.sod(method, 100), fine = RadialProblems.sod(method, 400);

    assertThat(fine).isLessThan(coarse / 3).isLessThan(1.5e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method='one-step'", "stabilisers=[]"})
  void aStandingWaveInASphereIsOfSecondOrder(String scheme) {
    String wave = "1e-6 * sin(k * r) / (k * r) * cos(k * t)";
    String state = "{rho='1.4 + %s', p='1 + %1$s'}".formatted(wave);
    Case sphere =
        Rings.on(SPHERE, scheme, "initial=" + state, "exact={p='1 + " + wave + "'}", "time.end=1");
    var coarse = Cases.solve(sphere.with("grid.cells", List.of(40))).errors().get("p");
    var fine = Cases.solve(sphere.with("grid.cells", List.of(80))).errors().get("p");

    assertThat(Cases.order(coarse.mean(), fine.mean())).isGreaterThan(1.9);
    assertThat(Cases.order(coarse.rms(), fine.rms())).isGreaterThan(1.9);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void gasAtRestStaysSo(String scheme) {
    for (String grid : GRIDS) {
      Simulation run =
          Cases.solve(
              Rings.on(
                  grid, scheme, "initial={rho=1.3, p=0.7}", "time.max_steps=50", "time.end=9"));

      assertThat(Rings.largest(run, run.grid().dimensions() == 1 ? "vx" : "vy"))
          .as(grid)
          .isLessThan(1e-14);
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void massAndEnergyAreConserved(String scheme) {
    for (String grid : GRIDS) {
      for (String physics : List.of("physics.name=euler", VISCOUS)) {
        try (Simulation run =
            Simulation.of(Rings.on(grid, scheme, BLAST, physics, "time.max_steps=60"))) {
          Map<String, Double> before = run.totals();
          run.run();

          for (String total : List.of("rho", "energy")) {
            assertThat(run.totals().get(total))
                .as("%s of %s on %s", total, physics, grid)
                .isCloseTo(before.get(total), withinPercentage(1e-11));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method='one-step'"})
  void noMassPassesAWallThatSlides(String scheme) {
    Case annulus =
        Rings.on(
            Rings.ANNULUS,
            scheme,
            VISCOUS,
            "initial={rho='1 + random(1) / 3', vy='0.2 * y', p=1}",
            "boundary={all='periodic', y_lower={name='no-slip', vx=0.4}, y_upper='no-slip'}");
    try (Simulation run = Simulation.of(annulus)) {
      double before = run.totals().get("rho");
      run.run();

      assertThat(run.totals().get("rho")).isCloseTo(before, withinPercentage(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method='one-step', cfl=1",
        "stabilisers=[]",
        "stabilisers=[], stencil.order=1, integrator.order=1",
        "stabilisers=[], stencil.order=3, integrator='ssprk3'",
        "stabilisers=[], stencil.order=9, integrator.order=8",
        "stabilisers=[], integrator='rk4'",
        "stabilisers=[], epsilon=0.01"
      })
  void noiseDoesNotGrowAtTheAxis(String scheme) {
    for (String grid : List.of(SPHERE, Rings.CYLINDER, TUBE)) {
      Simulation run =
          Cases.solve(
              Rings.on(
                  grid, scheme, "initial.p=1 + 1e-8 * random(1)", "time={end=99, max_steps=300}"));

      assertThat(Rings.largest(run, "vx")).as(grid).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void gasThatLeavesTheAxisStaysPositive(String method) {
    for (String grid : List.of(SPHERE, TUBE)) {
      Simulation run =
          Cases.solve(
              Rings.on(
                  grid,
                  "method='" + method + "'",
                  grid.equals(SPHERE) ? "initial.vx=20" : "initial.vy=20",
                  grid.equals(SPHERE) ? "boundary.x_upper=outflow" : "boundary.y_upper=outflow",
                  "time.end=0.04"));

      assertThat(run.field("rho")[0]).isBetween(Double.MIN_NORMAL, 1e-3);
    }
  }

  @Test
  void totalsIntegralsAndErrorsUseTheTrueVolumes() {
    Map<String, Double> volumes =
        Map.of(
            SPHERE,
            4 * Math.PI / 3,
            Rings.CYLINDER,
            Math.PI,
            Rings.SHELL,
            4 * Math.PI / 3 * (Math.pow(1.025, 3) - Math.pow(0.025, 3)),
            Rings.ANNULUS,
            2 * Math.PI * 0.99);
    volumes.forEach(
        (grid, volume) -> {
          Case still = Rings.on(grid, "", "integrals.inner=r < 0.51", "exact.p=1 + (r < 0.51)");
          try (Simulation run = Simulation.of(still)) {
            assertThat(run.totals().get("rho")).isCloseTo(1.4 * volume, withinPercentage(1e-12));
            assertThat(run.errors().get("p").mean())
                .isCloseTo(run.integrals().get("inner") / volume, withinPercentage(1e-12));
          }
        });
    try (Simulation run = Simulation.of(Rings.on(SPHERE, "", "integrals.inner=r < 0.5"))) {
      assertThat(run.integrals().get("inner")).isCloseTo(Math.PI / 6, withinPercentage(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method='one-step'"})
  void aFlowStaysItsMirrorImageAlongTheAxis(String scheme) {
    double[] rho =
        Cases.solve(Rings.on(TUBE, scheme, BLAST, VISCOUS, "time.max_steps=30")).field("rho");

    assertThat(IntStream.range(0, rho.length)).allMatch(n -> rho[n] == rho[n + 11 - 2 * (n % 12)]);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void theBitsAreTheSameOnAnySplitAndAfterACheckpoint(String scheme, @TempDir Path folder)
      throws IOException {
    // The line is long enough to be stored in pieces.
    for (String grid : List.of(SPHERE.replace("20", "4200"), TUBE.replace("12, 9", "14, 20"))) {
      Case flow =
          Rings.on(
              grid,
              scheme,
              VISCOUS,
              "initial={rho='1 + random(1)', p='1 + 9 * random(2)^8'}",
              "time.max_steps=6");

      AnySplit.assertSameBits(flow, 2, folder);
    }
  }

  @Test
  void aShockTubesSolutionIsNotTakenForThatOfASphere() {
    Case tube = Cases.example("sod", "grid.geometry=spherical", "boundary.x_lower=wall");

    try (Simulation run = Simulation.of(tube)) {
      assertThat(run.errors()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "grid.geometry=sperical | Did you mean spherical?",
        "grid.lower=[-1] | has to start at 0 or above",
        "grid={geometry='spherical', lower=[0, 0], upper=[1, 1], cells=[4, 4]} | has one dimension",
        "grid={geometry='cylindrical', lower=[0, 0, 0], upper=[1, 1, 1], cells=[4, 4, 4]} | one or two",
        "boundary.all=outflow | Set boundary.x_lower = ",
        "grid.lower=[0.5];boundary.all=periodic | cannot be periodic",
        "initial.vy=1 | unknown key"
      })
  void aMistakeIsNamed(String assignments, String reason) {
    assertThatThrownBy(() -> Cases.solve(Rings.on(SPHERE, "", assignments.split(";", -1))))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(reason);
  }
}

package kinetic.numerics;

import static kinetic.support.Cases.order;
import static kinetic.support.Cases.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Derived variables, integrals and probes, against exact values and on any split. */
class MeasuringTest {
  /** A vortex of strength 5 at rest, in which T = p / rho and rho = T^2.5. */
  private static final Case VORTEX =
      Case.parse(
          """
          physics.name = "euler"
          grid = { lower = [-8, -8], upper = [8, 8] }
          boundary.all = "periodic"
          scheme.stabilisers = []
          [define]
          r2 = "x^2 + y^2"
          spin = "5 / (2 * pi) * exp((1 - r2) / 2)"
          T = "1 - spin^2 / 7"
          [initial]
          rho = "T^2.5"
          vx = "-y * spin"
          vy = "x * spin"
          p = "T^3.5"
          [derived]
          vorticity = "ddx(vy) - ddy(vx)"
          error = "abs(vorticity - (2 - r2) * spin)"
          [integrals]
          kinetic_energy = "rho * (vx^2 + vy^2) / 2"
          enstrophy = "vorticity^2"
          """);

  private static Case advection(int dimensions, int cells, String boundary, String initial) {
    return Case.empty()
        .with("physics.name", "advection")
        .with("physics.velocity", Collections.nCopies(dimensions, 1))
        .with("grid.lower", Collections.nCopies(dimensions, 0))
        .with("grid.upper", Collections.nCopies(dimensions, 1))
        .with("grid.cells", Collections.nCopies(dimensions, cells))
        .with("initial.u", initial)
        .with("boundary.all", boundary)
        .with("time.end", 0);
  }

  private static List<Map<String, Object>> probesAt(List<List<Double>> points) {
    return IntStream.range(0, points.size())
        .mapToObj(n -> Map.<String, Object>of("name", "p" + n, "at", points.get(n)))
        .toList();
  }

  private static double largest(Case description, String variable) {
    return Arrays.stream(Cases.solve(description).field(variable)).max().orElseThrow();
  }

  @Test
  void theVorticityOfTheVortexIsOfFourthOrder() {
    double coarse = largest(set(VORTEX, "time.end=0.2", "grid.cells=[64,64]"), "error");
    double fine = largest(set(VORTEX, "time.end=0.2", "grid.cells=[128,128]"), "error");
    assertThat(order(coarse, fine)).isGreaterThan(3.8);
    assertThat(fine).isLessThan(1e-3);
  }

  @Test
  void theVortexKeepsItsKineticEnergyAndEnstrophy() {
    // With s = r^2 and a = spin(0)^2, the binomial series of T^2.5 is integrated term by term.
    double a = 25 * Math.E / (4 * Math.PI * Math.PI);
    double energy = 0;
    double term = Math.PI * a / 2;
    for (int n = 0; n < 40; n++) {
      energy += term / ((n + 1) * (n + 1));
      term *= -a / 7 * (2.5 - n) / (n + 1);
    }
    Case vortex = set(VORTEX, "grid.cells=[96,96]");

    assertThat(Cases.solve(vortex.with("time.end", 0)).integrals().get("kinetic_energy"))
        .isCloseTo(energy, within(1e-13));
    Map<String, Double> later = Cases.solve(vortex.with("time.end", 0.5)).integrals();
    assertThat(later.get("kinetic_energy")).isCloseTo(energy, within(1e-4 * energy));
    assertThat(later.get("enstrophy")).isCloseTo(2 * Math.PI * a, within(2e-3 * 2 * Math.PI * a));
  }

  /** A polynomial of the fourth degree shows any stencil of a lower order, also in the corners. */
  @Test
  void derivativesOfQuarticsAreExactUpToTheBoundaries() {
    Case cube =
        set(
            advection(3, 7, "outflow", "x^4 * y^3 + y^4 * z + x * z^4"),
            "define.slope=ddx(u)",
            "derived.first=abs(slope - 4 * x^3 * y^3 - z^4) + abs(ddz(u) - y^4 - 4 * x * z^3)",
            "derived.second=abs(ddy(slope) - 12 * x^3 * y^2) + abs(ddz(ddz(u)) - 12 * x * z^2)");
    assertThat(largest(cube, "first")).isLessThan(1e-12);
    assertThat(largest(cube, "second")).isLessThan(1e-11);
  }

  @Test
  void anIntegralLosesNothingToRounding() {
    Case line = advection(1, 64, "periodic", "if(x < 0.25, 1e30, if(x > 0.75, -1e30, 3))");
    assertThat(Cases.solve(line.with("integrals.sum", "u")).integrals()).containsEntry("sum", 1.5);
  }

  /** The largest error of some probes in a travelling sine, over all steps. */
  private static double probeError(int dimensions, int cells, double end) {
    List<List<Double>> points =
        List.of(0.0, 0.3 / cells, 0.25 + 0.2 / cells, 0.5, 1.0).stream()
            .map(x -> Collections.nCopies(dimensions, x))
            .toList();
    String phase = String.join(" + ", List.of("x", "y", "z").subList(0, dimensions));
    Case wave =
        set(
                advection(dimensions, cells, "periodic", "sin(2 * pi * (" + phase + "))"),
                "scheme={stencil={name='upwind',order=7},integrator={name='dec',order=6},stabilisers=[]}",
                "derived.slope=ddx(u) / (2 * pi)")
            .with("time.end", end)
            .with("probe", probesAt(points));
    double error = 0;
    try (Simulation simulation = Simulation.of(wave)) {
      while (!simulation.isFinished()) {
        simulation.step();
        List<Map<String, Double>> probes = List.copyOf(simulation.probes().values());
        for (int n = 0; n < points.size(); n++) {
          double angle = 2 * Math.PI * dimensions * (points.get(n).getFirst() - simulation.time());
          error = Math.max(error, Math.abs(valueOf(probes.get(n), "u") - Math.sin(angle)));
          error = Math.max(error, Math.abs(valueOf(probes.get(n), "slope") - Math.cos(angle)));
        }
      }
    }
    return error;
  }

  private static double valueOf(Map<String, Double> probe, String variable) {
    return Objects.requireNonNull(probe.get(variable));
  }

  @ParameterizedTest
  @CsvSource({"1, 32, 1", "2, 20, 0.25", "3, 16, 0.02"})
  void probesInAMovingWaveAreOfFourthOrderThroughItsCrests(int dimensions, int cells, double end) {
    double fine = probeError(dimensions, 2 * cells, end);
    assertThat(order(probeError(dimensions, cells, end), fine)).isGreaterThan(3.8);
    assertThat(fine).isLessThan(2e-4);
  }

  private static double errorAcrossTheGrid(int cells, String formula, DoubleUnaryOperator exact) {
    List<List<Double>> points = IntStream.range(0, 400).mapToObj(n -> List.of(n / 399.0)).toList();
    List<Map<String, Double>> probes =
        List.copyOf(
            Cases.solve(advection(1, cells, "outflow", formula).with("probe", probesAt(points)))
                .probes()
                .values());
    return IntStream.range(0, points.size())
        .mapToDouble(n -> Math.abs(valueOf(probes.get(n), "u") - exact.applyAsDouble(n / 399.0)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.03, 0.1, 0.7, Math.PI / 2})
  void probesAreOfFourthOrderUpToTheBoundary(double phase) {
    for (int cells : new int[] {20, 40, 80, 160}) {
      // A cubic that reaches half a cell beyond its nodes errs by 35 / 128 h^4 times the
      // derivative.
      assertThat(
              errorAcrossTheGrid(cells, "cos(4 * x + " + phase + ")", x -> Math.cos(4 * x + phase)))
          .isLessThan(35.0 / 128 * Math.pow(4.0 / cells, 4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aProbeMakesNoNewExtremumAtAShock(String method) {
    Case tube =
        Cases.example("sod", "grid.cells=[100]", "scheme.method=" + method, "time.end=0.4")
            .with("probe", probesAt(List.of(List.of(0.508), List.of(0.7025), List.of(1.0))));
    try (Simulation simulation = Simulation.of(tube)) {
      while (!simulation.isFinished()) {
        double[] p = simulation.field("p");
        var all = Arrays.stream(p).summaryStatistics();
        List<Map<String, Double>> probes = List.copyOf(simulation.probes().values());
        for (int n = 0; n < 3; n++) {
          int cell = new int[] {50, 70, 99}[n];
          var near = Arrays.stream(p, cell - 2, Math.min(cell + 3, 100)).summaryStatistics();
          // Only beyond the last centre may a slope go on, and a crest may rise by a little.
          double room = (n == 2 ? 0.5 : 0.1) * (near.getMax() - near.getMin()) + 1e-14;
          assertThat(valueOf(probes.get(n), "p"))
              .isBetween(near.getMin() - room, near.getMax() + room)
              .isBetween(n == 2 ? 0.0999 : all.getMin(), n == 2 ? 1.002 : all.getMax());
        }
        simulation.step();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + y > 0.9", "x > 0.95", "0.4 < y < 0.52", "hypot(x - 0.8, y) < 0.3"})
  void probesStayBetweenTheTwoSidesOfASharpJump(String inside) {
    List<List<Double>> points =
        IntStream.range(0, 900)
            .mapToObj(n -> List.of(n % 30 / 29.0, Math.floorDiv(n, 30) / 29.0))
            .toList();
    Case step = advection(2, 16, "outflow", inside).with("probe", probesAt(points));
    assertThat(Cases.solve(step).probes().values())
        .allSatisfy(probe -> assertThat(probe.get("u")).isBetween(0.0, 1.0));
  }

  private static List<Object> observe(Simulation simulation) {
    try (simulation) {
      List<Object> seen = new ArrayList<>();
      while (!simulation.isFinished()) {
        simulation.step();
        seen.addAll(List.of(simulation.probes(), simulation.integrals(), simulation.change()));
      }
      seen.add(simulation.methodAdvice());
      simulation
          .derivedVariables()
          .forEach(name -> seen.add(Arrays.toString(simulation.field(name))));
      return seen;
    }
  }

  /** With first order, blocks are one cell thick, and derivatives reach across several. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1; 300; periodic; 3; {}",
        "1; 9; outflow; 8; {stencil={name='upwind',order=1},stabilisers=[]}",
        "2; 6; periodic; 9; {stencil={name='upwind',order=1},stabilisers=[]}",
        "2; 37; outflow; 4; {method='one-step'}",
        "3; 12; periodic; 8; {method='one-step'}",
        "3; 11; outflow; 4; {}"
      })
  void nothingDependsOnThreadsOrRanks(
      int dimensions, int cells, String boundary, int ranks, String scheme) {
    String last = "dd" + "xyz".charAt(dimensions - 1);
    List<List<Double>> points =
        IntStream.rangeClosed(0, 12)
            .mapToObj(n -> List.of(n / 12.0, n * 5 % 13 / 12.0, n % 3 / 2.0).subList(0, dimensions))
            .toList();
    Case noise =
        set(
                advection(dimensions, cells, boundary, "random(7)"),
                "scheme=" + scheme,
                "time={end=1,max_steps=3,steady=1e-9}",
                "derived.slope=" + last + "(x * u) + t + random(2)",
                "derived.bend=ddx(slope^2)",
                "integrals.third=" + last + "(bend)")
            .with("probe", probesAt(points));
    Plugins plugins = Plugins.installed();

    List<Object> alone = observe(Simulation.of(noise, plugins, 1));

    assertThat(observe(Simulation.of(noise, plugins, 3))).isEqualTo(alone);
    List<Object> split =
        LocalJob.lead(
            ranks, plugins, job -> observe(job.simulate(noise, plugins, OptionalInt.of(1))));
    assertThat(split).isEqualTo(alone);
  }
}

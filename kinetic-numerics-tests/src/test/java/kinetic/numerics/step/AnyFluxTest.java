package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.api.PhysicsBuilder;
import kinetic.api.Plugin;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fluxes that are not convex, against the entropy solution from Osher's formula. */
class AnyFluxTest {
  private record Law(DoubleUnaryOperator flux, boolean signed) {
    double slope(double u) {
      return (flux.applyAsDouble(u + 1e-6) - flux.applyAsDouble(u - 1e-6)) / 2e-6;
    }

    /** With a second variable, which is carried along, it is a system. */
    Physics physics(boolean system) {
      PhysicsBuilder builder =
          (system ? Physics.builder("u", "twice") : Physics.builder("u"))
              .flux(
                  (axis, u, out) -> {
                    out[0] = flux.applyAsDouble(u[0]);
                    if (system) {
                      out[1] = 2 * flux.applyAsDouble(u[1] / 2);
                    }
                  });
      return (signed
              ? builder.signedSpeeds((axis, u) -> slope(u[0]), (axis, u) -> slope(u[0]))
              : builder.speed((axis, u) -> Math.abs(slope(u[0]))))
          .build();
    }

    /** The value between the two at which f(u) - u x / t is least, or greatest if they fall. */
    double solution(double left, double right, double ray) {
      double sign = Math.signum(right - left), best = left;
      for (int n = 1; n <= 2000; n++) {
        double u = left + (right - left) * n / 2000;
        double gain = flux.applyAsDouble(u) - flux.applyAsDouble(best) - ray * (u - best);
        best = sign * gain < 0 ? u : best;
      }
      return best;
    }

    /** The mean error, as a share of the jump, when the fastest wave has nearly left. */
    double error(String method, boolean system, double left, double right, int cells) {
      double fastest =
          IntStream.rangeClosed(0, 500)
              .mapToDouble(n -> Math.abs(slope(left + (right - left) * n / 500)))
              .max()
              .orElseThrow();
      String jump = "if(x < 0.5, " + left + ", " + right + ")";
      Case tube =
          Lines.of(cells, "physics.name=java", "boundary.all=outflow")
              .with(
                  "initial", system ? Map.of("u", jump, "twice", "2 * " + jump) : Map.of("u", jump))
              .with("time.end", 0.45 / fastest);
      Simulation run = Lines.solve(tube, method, Lines.physics(() -> physics(system)));
      double room = (system ? 1e-2 : 1e-8) * Math.abs(right - left);
      assertThat(run.extrema().get("u").least())
          .as(method)
          .isGreaterThan(Math.min(left, right) - room);
      assertThat(run.extrema().get("u").largest())
          .as(method)
          .isLessThan(Math.max(left, right) + room);
      double[] u = run.field("u");
      return IntStream.range(0, cells)
              .mapToDouble(
                  i -> u[i] - solution(left, right, (run.grid().centre(0, i) - 0.5) / run.time()))
              .map(Math::abs)
              .average()
              .orElseThrow()
          / Math.abs(right - left);
    }

    void assertConverges(boolean system, double left, double right) {
      for (String method : Lines.METHODS) {
        double coarse = error(method, system, left, right, 80);
        assertThat(error(method, system, left, right, 320))
            .as("%s from %s to %s, after %s", method, left, right, coarse)
            .isLessThan(Math.min(6e-3, 0.6 * coarse));
      }
    }
  }

  private static Law twoPhases(Random random) {
    double ratio = Lines.anyBetween(random, 0.05, 5), gravity = random.nextBoolean() ? 0 : 5;
    return new Law(
        s -> s * s * (1 - gravity * (1 - s) * (1 - s)) / (s * s + ratio * (1 - s) * (1 - s)),
        random.nextBoolean());
  }

  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void twoPhaseFlowFindsItsFronts(@ForAll long seed) {
    Random random = Lines.random(seed);
    int left = random.nextInt(2);
    twoPhases(random).assertConverges(false, left, 1 - left);
  }

  @Property(seed = "1", tries = 2, shrinking = ShrinkingMode.OFF)
  void soDoesASystem(@ForAll long seed) {
    twoPhases(Lines.random(seed)).assertConverges(true, 1, 0);
  }

  /**
   * The system shows no jump at the start. Its water enters later, or has a smooth edge, and then
   * ends in Welge's shock from s = 1 / sqrt(3), at the speed (1 + sqrt(3)) / 2.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | t > 0.1 | 0.3 | 0", "(1 - tanh((x - 0.05) / 0.01)) / 2 | 1 | 0.4 | 0.05"})
  void soDoesOneThatMeetsItsStatesLater(String initial, String held, double inflow, double edge) {
    Case flood =
        Lines.of(
            200,
            "physics.name=java",
            "initial={u='%s', twice='2 * (%1$s)'}".formatted(initial),
            "boundary={x_upper='outflow', x_lower={name='fixed', u='%s', twice='2 * (%1$s)'}}"
                .formatted(held),
            "time.end=0.4");
    Law law = new Law(s -> s * s / (s * s + (1 - s) * (1 - s) / 2), false);
    for (Simulation run : Lines.solveByBoth(flood, Lines.physics(() -> law.physics(true)))) {
      assertThat(run.extrema().get("u").largest()).as(run.method()).isLessThan(1.001);
      assertThat(Arrays.stream(run.field("u")).filter(s -> s > 0.3).count() / 200.0)
          .as(run.method())
          .isCloseTo(edge + inflow * (1 + Math.sqrt(3)) / 2, within(0.012));
    }
  }

  /**
   * No wave moves at first, nor in the state that one long step of the well would leave. Downstream
   * the flux is the well's rate of a half, so s = sqrt(2) - 1.
   */
  @ParameterizedTest
  @CsvSource({"false, 0.3", "false, 1e4", "true, 0.3", "true, 1e4"})
  void aWellFillsADryMediumNoFasterThanItDrains(boolean system, double end) {
    String well = "if(0.1 < x < 0.12, 25, 0)";
    Case dry =
        Lines.of(50, "physics.name=java", "boundary.all=outflow", "time.max_steps=25")
            .with("time.end", end)
            .with("initial", system ? Map.of("u", 0, "twice", 0) : Map.of("u", 0))
            .with("source", system ? Map.of("u", well, "twice", "2 * " + well) : Map.of("u", well));
    Law law = new Law(s -> s * s / (s * s + (1 - s) * (1 - s) / 2), false);
    for (Simulation run : Lines.solveByBoth(dry, Lines.physics(() -> law.physics(system)))) {
      assertThat(run.field("u")[9]).as(run.method()).isCloseTo(Math.sqrt(2) - 1, within(0.005));
    }
  }

  @Property(seed = "1", tries = 10, shrinking = ShrinkingMode.OFF)
  void otherFluxesWithTurnsDo(@ForAll long seed) {
    Random random = Lines.random(seed);
    List<DoubleUnaryOperator> fluxes =
        List.of(u -> u * u * u, u -> Math.sin(3 * u), u -> (u * u - 1) * (u * u - 4) / 4);
    double sign = random.nextBoolean() ? 1 : -1;
    new Law(fluxes.get(random.nextInt(3)), random.nextBoolean())
        .assertConverges(false, sign * random.nextDouble(1, 2), -sign * random.nextDouble(1, 2));
  }

  /**
   * The rotating wave of Kurganov, Petrova and Popov. The first-order scheme is monotone, so it
   * finds the one spiral; a shock that breaks the entropy condition puts a whole sector off by
   * about pi.
   */
  @Test
  void theRotatingWaveIsOneSpiral() {
    Plugin rotating =
        Lines.physics(
            () ->
                Physics.builder("u")
                    .flux((axis, u, flux) -> flux[0] = axis == 0 ? Math.sin(u[0]) : Math.cos(u[0]))
                    .speed((axis, u) -> Math.abs(axis == 0 ? Math.cos(u[0]) : Math.sin(u[0])))
                    .build());
    Case wave =
        Lines.of(
            1,
            "physics.name=java",
            "grid={lower=[-2, -2.5], upper=[2, 1.5], cells=[50, 50]}",
            "initial.u=if(x^2 + y^2 < 1, 3.5 * pi, pi / 4)",
            "boundary.all=outflow");
    double[] fine =
        Lines.solve(
                Cases.set(
                    wave,
                    "grid.cells=[150, 150]",
                    "scheme={stabilisers=[], lambda=2, stencil={name='upwind', order=1}, integrator={name='dec', order=1}}"),
                "relaxation",
                rotating)
            .field("u");
    for (Simulation run : Lines.solveByBoth(wave, rotating)) {
      double[] u = run.field("u");
      assertThat(
              IntStream.range(0, u.length)
                  .mapToDouble(n -> Math.abs(u[n] - fine[(n / 50 * 3 + 1) * 150 + n % 50 * 3 + 1]))
                  .average()
                  .orElseThrow())
          .as(run.method())
          .isLessThan(0.2);
    }
  }
}

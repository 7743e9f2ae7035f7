package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Physics;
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
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What enters through a boundary that changes in time, into a state in which nothing moves. */
class TimedBoundaryTest {
  private static final Plugin BURGERS =
      Lines.physics(
          () ->
              Physics.builder("u")
                  .flux((axis, u, flux) -> flux[0] = u[0] * u[0] / 2)
                  .signedSpeeds((axis, u) -> u[0], (axis, u) -> u[0])
                  .build());

  /** While the inlet's u is positive, Burgers' equation takes in u^2 / 2. */
  private static Case inlet(String boundary) {
    return Lines.of(
        100,
        "physics.name=java",
        "initial.u=0",
        "boundary={x_upper='outflow', x_lower=" + boundary + "}");
  }

  static List<Pulse> pulses() {
    return Pulse.ALL;
  }

  /**
   * A pulse that fills less than a cell shows the step alone, since nothing piles up to hide it.
   */
  @ParameterizedTest
  @MethodSource("pulses")
  void aPulseBringsItsExactAmount(Pulse pulse) {
    Random random = Lines.random(pulse.shape().hashCode());
    for (double width : new double[] {Lines.anyBetween(random, 1e-8, 1e-4), 0.03}) {
      Case pulsed =
          pulse.in(inlet("{name='fixed', u='pulse'}"), "" + random.nextDouble(0.3, 0.7), width);
      for (Simulation run : Lines.solveByBoth(pulsed, BURGERS)) {
        assertThat(run.totals().get("u"))
            .as("%s, %s wide", run.method(), width)
            .isCloseTo(pulse.squaredArea() * width / 2, withinPercentage(2));
        assertThat(run.stepLimits().get("boundary")).isPositive();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sin(2 * pi * t), 0.125",
    "t, 0.166667",
    "0.01 * t, 0.0000166667",
    "4 * t * (1 - t), 0.266667",
    "sqrt(t), 0.25",
    "'if(abs(t - x - 0.5) < 1e-4, 1, 0)', 0.0001"
  })
  void aFormulaBringsItsExactAmount(String formula, double amount) {
    for (Simulation run :
        Lines.solveByBoth(inlet("{name='fixed', u='" + formula + "'}"), BURGERS)) {
      assertThat(run.totals().get("u")).as(run.method()).isCloseTo(amount, withinPercentage(2));
    }
  }

  private record Valve(double opens, double closes, boolean declares) implements Boundary.Rule {
    @Override
    public void fill(GhostPoints ghosts, int from, int to) {
      double u = ghosts.time() >= opens && ghosts.time() < closes ? 1 : 0;
      ghosts.hold(new double[][] {{u}}, from, to);
    }

    @Override
    public double nextChange(double time) {
      return !declares || time >= closes ? Double.POSITIVE_INFINITY : time < opens ? opens : closes;
    }
  }

  @Property(seed = "1", tries = 16, shrinking = ShrinkingMode.OFF)
  void aJavaValveLetsInItsAmount(@ForAll long seed) {
    Random random = Lines.random(seed);
    boolean declares = random.nextBoolean();
    double opens = random.nextDouble(0.8);
    double width = Lines.anyBetween(random, declares ? 1e-9 : 1.5e-3, 0.1);
    Valve valve = new Valve(opens, opens + width, declares);
    for (Simulation run : Lines.solveByBoth(inlet("'java'"), BURGERS, Lines.boundary(valve))) {
      assertThat(run.totals().get("u")).as("%s", valve).isCloseTo(width / 2, withinPercentage(2));
    }
  }

  /** The flood is supercritical, so its discharge is the inlet's. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8})
  void aFloodWaveOntoADryBedBringsItsVolume(double film) {
    Case flood =
        Lines.of(
            100,
            "physics.name=java",
            "initial.h=" + film,
            "define.depth=" + film + " + 0.01 * exp(-((t - 0.5) / 0.05)^2)",
            "boundary={x_upper='outflow', x_lower={name='fixed', h='depth', q='depth / 2'}}");
    for (Simulation run : Lines.solveByBoth(flood, Laws.WATER)) {
      assertThat(run.totals().get("h"))
          .isCloseTo(0.01 * 0.05 * Math.sqrt(Math.PI) / 2, withinPercentage(2));
    }
  }

  /** The slot opens at another time at each point, and lets in for 0.01. */
  @Test
  void aSlotThatSweepsAlongASideIsNotSteppedOver() {
    Case swept =
        Cases.set(
            inlet("{name='fixed', u='if(abs(t - 0.2 - y / 2) < 0.005, 1, 0)'}"),
            "grid={lower=[0, 0], upper=[1, 1], cells=[10, 6]}",
            "physics={name='equations', conserved=['u'], flux_x=['u^2 / 2'], flux_y=['0'], signed_speeds_x=['u', 'u'], speed_y='0'}",
            "boundary.all=periodic");
    for (Simulation run : Lines.solveByBoth(swept)) {
      assertThat(run.totals().get("u")).as(run.method()).isCloseTo(0.005, withinPercentage(2));
    }
  }

  @Test
  void theCapIsKeptAndCounted() {
    for (Simulation run : Lines.solveByBoth(Lines.carried(10, 1, "time.max_dt=0.01"))) {
      assertThat(run.steps()).isEqualTo(100);
      assertThat(run.stepLimits()).containsEntry("max_dt", 100L).containsEntry("waves", 0L);
    }
  }
}

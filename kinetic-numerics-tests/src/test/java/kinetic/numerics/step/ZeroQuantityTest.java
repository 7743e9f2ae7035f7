package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Quantities that may be zero: a dry bed, and a pure gas. */
class ZeroQuantityTest {
  /** In any units, and with the water moving toward the dry side or away from it. */
  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void aDamBreaksOntoADryBedAsRitterFound(@ForAll long seed) {
    Random random = Lines.random(seed);
    double depth = Lines.anyBetween(random, 1e-6, 1e6), wave = Math.sqrt(depth);
    double froude = random.nextDouble(-1, 1), side = random.nextBoolean() ? 1 : -1;
    Case dam =
        Lines.of(200, "physics.name=java", "boundary.all=outflow")
            .with("define.s", side + " * (x - 0.5)")
            .with("initial.h", "if(s < 0, " + depth + ", 0)")
            .with("initial.q", "if(s < 0, " + side * froude * wave * depth + ", 0)")
            .with(
                "exact.h",
                depth + " * max(0, min(1, (2 + " + froude + " - s / t / " + wave + ") / 3))^2")
            .with("time.end", 0.15 / wave);
    for (Simulation run : Lines.solveByBoth(dam, Laws.WATER)) {
      assertThat(run.extrema().get("h").least()).isZero();
      assertThat(run.errors().get("h").mean()).isLessThan(2e-3 * depth);
      assertThat(run.steps()).as("the front's speed asks for up to 100").isLessThan(120);
    }
  }

  @Test
  void puddlesThatRunDryAndCollideKeepTheirVolume() {
    Case puddles =
        Lines.of(
            100,
            "physics.name=java",
            "boundary.all=wall",
            "initial={h='if(abs(x - 0.4) < 0.1, 1, 0)', q='if(abs(x - 0.4) < 0.1, 4 * sign(x - 0.4), 0)'}");
    for (Simulation run : Lines.solveByBoth(puddles, Laws.WATER)) {
      assertThat(run.totals().get("h")).isCloseTo(0.2, within(1e-13));
      assertThat(run.extrema().get("h").least()).isNotNegative();
      assertThat(run.retriedSteps()).isLessThan(run.steps() / 10);
    }
  }

  @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
  void fractionsOfPureGasesStayBetweenZeroAndOneAtEveryStep(@ForAll long seed) {
    Random random = Lines.random(seed);
    Case tube =
        Cases.set(FastSourceTest.detonation(0), "source=[]", "grid.cells=[60]", "boundary.all=wall")
            .with("initial.rho", "if(x < 7, 1, " + Lines.anyBetween(random, 1e-2, 1e3) + ")")
            .with("initial.p", "if(x < 4, " + Lines.anyBetween(random, 1, 100) + ", 1)")
            .with("initial.v", 0)
            .with("initial.Y", "if(sin(x * " + random.nextDouble(0.5, 3) + ") < 0, 0, 1)");
    for (String method : Lines.METHODS) {
      try (Simulation run =
          Simulation.of(tube.with("scheme.method", method), Plugins.installed().with(Laws.FUEL))) {
        double fuel = run.totals().get("fuel");
        while (!run.isFinished()) {
          run.step();
          assertThat(run.extrema().get("Y").least()).isNotNegative();
          assertThat(run.extrema().get("Y").largest()).isLessThanOrEqualTo(1 + 1e-14);
        }
        assertThat(run.totals().get("fuel")).isCloseTo(fuel, withinPercentage(1e-9));
      }
    }
  }

  @Test
  void aNegativeDepthIsRefused() {
    assertThatThrownBy(
            () ->
                Lines.solveByBoth(
                    Lines.of(4, "physics.name=java", "initial.h=x - 0.375"), Laws.WATER))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("h is -0.25 at x = 0.125, but it has to be zero or more");
  }
}

package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kinetic.api.Points;
import kinetic.api.Source;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pulse of a source adds its exact amount, wherever it falls and however short it is. */
class TimedSourceTest {
  static List<Pulse> pulses() {
    return Pulse.ALL;
  }

  @ParameterizedTest
  @MethodSource("pulses")
  void aFormulaAddsItsAmountOnAnyBackground(Pulse pulse) {
    Random random = Lines.random(pulse.shape().hashCode());
    for (double speed : new double[] {0, 1}) {
      double width = Lines.anyBetween(random, 1e-9, 1e-2);
      double background = random.nextBoolean() ? 0 : 100 / width;
      // Half of the pulses come at another time in each cell.
      String centre = random.nextDouble(0.2, 0.6) + (random.nextBoolean() ? "" : " + x / 5");
      Case pulsed =
          pulse
              .in(Lines.carried(8, speed), centre, width)
              .with("source.u", background + " + pulse / " + width);
      for (Simulation run : Lines.solveByBoth(pulsed)) {
        assertThat(run.totals().get("u") - background)
            .as("%s at %s, %s wide, on %s", run.method(), centre, width, background)
            .isCloseTo(pulse.area(), withinPercentage(0.5));
      }
    }
  }

  /** In both, the shock stands where Sedov's planar solution has it, at 0.975 (E t^2)^(1/3). */
  @ParameterizedTest
  @ValueSource(strings = {"if(0 <= s < 1, 1, 0)", "exp(-pi * s^2)"})
  void aBlastInColdGasHasItsEnergyAndItsRadius(String shape) {
    Case blast =
        new Pulse(shape, 1, 0)
            .in(Lines.gas(200, "initial.p=1e-8", "boundary.all=wall", "time.end=0.3"), "0.1", 1e-5)
            .with("source.energy", "if(abs(x - 0.5) < 0.005, 1e7 * pulse, 0)");
    for (Simulation run : Lines.solveByBoth(blast)) {
      assertThat(run.totals().get("energy")).isCloseTo(1, withinPercentage(0.1));
      assertThat(Arrays.stream(run.field("p")).filter(p -> p > 0.3).count() / 400.0)
          .isCloseTo(0.975 * Math.cbrt(0.04), within(0.01));
      assertThat(run.retriedSteps()).isLessThan(run.steps() / 10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'if(t > 0, 1, 0)', 1",
    "'if(t <= 0.5, 1, 0)', 0.5",
    "'if(t >= 0.5, 1, 0)', 0.5",
    "'if(t == 0.5, 1e9, 1)', 1",
    "'if(mod(t, 0.125) < 1e-7, 1e7, 0)', 8",
    "'if(sin(8 * pi * t) > 0.5, 3, 0)', 1",
    "'sin(1000 * pi * t)^2', 0.5",
    "'sin(4 * pi * t)^40', 0.12537068761957926"
  })
  void switchesAtOutputTimesAndTrainsOfPulsesAddUp(String rate, double amount) {
    Case pulsed = Lines.carried(4, 0.5, "output.every=0.25").with("source.u", rate);
    for (Simulation run : Lines.solveByBoth(pulsed)) {
      assertThat(run.totals().get("u")).isCloseTo(amount, withinPercentage(0.1));
    }
  }

  private record Burst(double start, double end, boolean smooth, boolean declares)
      implements Source {
    @Override
    public void add(Points points, double[][] conserved, double[][] rates, int from, int to) {
      double share = (points.time() - start) / (end - start);
      double shape = smooth ? 1 - Math.cos(2 * Math.PI * share) : 1;
      for (int i = from; i < to && share >= 0 && share < 1; i++) {
        rates[0][i] += shape / (end - start);
      }
    }

    @Override
    public double nextChange(double time) {
      return !declares || time >= end ? Double.POSITIVE_INFINITY : time < start ? start : end;
    }
  }

  @Property(seed = "1", tries = 14, shrinking = ShrinkingMode.OFF)
  void aJavaPulseIsFoundIfItIsDeclaredOrLastsAThousandthOfTheRun(@ForAll long seed) {
    Random random = Lines.random(seed);
    boolean declares = random.nextBoolean();
    double start = random.nextDouble(0.9);
    double width = Lines.anyBetween(random, declares ? 1e-10 : 1.5e-3, 0.1);
    Burst burst = new Burst(start, start + width, random.nextBoolean(), declares);
    Case pulsed = Lines.carried(3, random.nextInt(2), "source.name=java");
    for (Simulation run : Lines.solveByBoth(pulsed, Lines.source(burst))) {
      assertThat(run.totals().get("u")).as("%s", burst).isCloseTo(1, withinPercentage(0.5));
    }
  }
}

package kinetic.numerics;

import static kinetic.support.Cases.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.Stop;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of [time] that limit steps and end a run early. */
class StoppingTest {
  /** Gas enters at Mach 2.5, and is heated on its way. */
  private static final Case CHANNEL =
      Case.parse(
          """
          physics.name = "euler"
          grid = { lower = [0, 0], upper = [1, 0.2], cells = [50, 6] }
          initial = { rho = 1.4, vx = 2.5, p = 1 }
          source.energy = "2 * exp(-((x - 0.5) / 0.12)^2) / (0.12 * sqrt(pi))"
          time = { end = 100, steady = 1e-8 }
          [boundary]
          all = "wall"
          x_lower = { name = "fixed", rho = 1.4, vx = 2.5, p = 1 }
          x_upper = "outflow"
          """);

  private static final Case DECAY =
      Case.parse(
          """
          physics = { name = "advection", velocity = [1] }
          grid = { lower = [0], upper = [1], cells = [20] }
          initial.u = 2
          source.u = "1 - u"
          boundary.all = "periodic"
          time = { end = 100, steady = 1e-4 }
          """);

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aSupersonicChannelStopsOnRayleighsFlow(String method) {
    // Mass and momentum pass unchanged, and the energy flux gains 2, which is a quadratic for vx.
    double mass = 3.5;
    double momentum = 9.75;
    double energy = 2.5 * (3.5 + 0.7 * 2.5 * 2.5) + 2;
    double b = 3.5 * momentum;
    double velocity = (b + Math.sqrt(b * b - 12 * mass * energy)) / (6 * mass);

    Simulation steady = Cases.solve(CHANNEL.with("scheme.method", method));

    assertThat(steady.stoppedBy()).contains(Stop.STEADY);
    assertThat(steady.change().orElseThrow()).isBetween(0.0, 1e-8);
    assertThat(steady.time()).as("a few crossings of the slowest wave").isBetween(0.7, 5.0);
    assertThat(steady.field("vx")[49]).isCloseTo(velocity, within(1e-6));
    assertThat(steady.field("p")[49]).isCloseTo(momentum - mass * velocity, within(1e-6));
  }

  /** Passes along x and y do not commute here, so odd and even steps end in different states. */
  @Test
  void theOneStepMethodSettlesThoughItsStepsAlternate() {
    Case bend =
        set(
            CHANNEL,
            "source=[]",
            "grid={lower=[0,0],upper=[1,1],cells=[16,16]}",
            "boundary.x_lower.p=1 + cos(pi * y) / 4",
            "scheme.method=one-step",
            "time={end=10,steady=1e-8}");
    assertThat(Cases.solve(bend).stoppedBy()).contains(Stop.STEADY);
  }

  /** Here u = 1 + exp(-t), which changes by 1 / (1 + exp(t)) of itself. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-12, 1e12})
  void theStopComesWhenTheRelativeRateIsReachedInAnyUnits(double unit) {
    Simulation steady =
        Cases.solve(set(DECAY, "initial.u=" + 2 * unit, "source.u=" + unit + " - u"));
    assertThat(steady.time()).isCloseTo(Math.log(1e4 - 1), within(0.1));
  }

  @Test
  void aStepTooShortToShowAChangeIsNoSteadyState() {
    // The third step is 1e-9 long, and would change u by 1e-18.
    Case slow =
        set(
            DECAY,
            "source.u=1e-9",
            "time={end=0.1,steady=1e-11,max_dt=0.01}",
            "output.every=0.020000001");
    assertThat(Cases.solve(slow).stoppedBy()).contains(Stop.END);
  }

  @Test
  void aStateWithoutWavesSettles() {
    Simulation steady = Cases.solve(set(DECAY, "physics.velocity=[0]", "time.max_dt=0.05"));
    assertThat(steady.time()).isCloseTo(Math.log(1e4 - 1), within(0.1));
  }

  @Test
  void aStateOfZerosIsSteady() {
    Simulation steady = Cases.solve(set(DECAY, "initial.u=0", "source=[]"));
    assertThat(steady.steps()).isOne();
    assertThat(steady.change()).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void maxDtBoundsEveryStepAndMaxStepsTheirNumber(String method) {
    Case limited = set(DECAY, "scheme.method=" + method, "time={end=1,max_dt=0.001,max_steps=30}");
    try (Simulation simulation = Simulation.of(limited)) {
      assertThat(simulation.forecast().steps()).isEqualTo(30);
      while (!simulation.isFinished()) {
        double before = simulation.time();
        simulation.step();
        assertThat(simulation.time() - before).isCloseTo(0.001, within(1e-15));
      }
      assertThat(simulation.steps()).isEqualTo(30);
      assertThat(simulation.stoppedBy()).contains(Stop.MAX_STEPS);
      assertThat(simulation.frame().isLast()).isTrue();
      assertThatIllegalStateException().isThrownBy(simulation::step);
    }
  }

  @Test
  void maxDtLeavesNoSliverBeforeAnOutputTime() {
    Case limited = set(DECAY, "time={end=0.9,max_dt=0.01}", "output.every=0.3");
    assertThat(Cases.solve(limited).steps()).isEqualTo(90);
  }
}

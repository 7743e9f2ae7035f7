package kinetic.engine.method.relaxation.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kinetic.api.TimeIntegrator;
import kinetic.engine.method.relaxation.builtin.DeferredCorrection;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private record Weights(List<double[]> transport, List<double[]> relaxation)
      implements TimeIntegrator {
    @Override
    public int order() {
      return 1;
    }

    @Override
    public double[][] transportWeights() {
      return transport.toArray(double[][]::new);
    }

    @Override
    public Optional<double[][]> relaxationWeights() {
      return relaxation.isEmpty()
          ? Optional.empty()
          : Optional.of(relaxation.toArray(double[][]::new));
    }
  }

  private static final List<double[]> HEUN =
      List.of(new double[] {0, 0, 0}, new double[] {1, 0, 0}, new double[] {0.5, 0.5, 0});

  @Test
  void theDefaultStepTransportsSevenTimesAndHoldsSixFields() {
    Schedule schedule = new Schedule(new Tableau(DeferredCorrection.of(4, 4), false), true);

    assertThat(Arrays.stream(schedule.sweeps()).map(sweep -> sweep.inputs.length))
        .containsExactly(1, 2, 2, 2);
    assertThat(
            schedule.states().count()
                + schedule.transports().count()
                + schedule.deviations().count())
        .isEqualTo(6);
  }

  @Test
  void anExplicitMethodRefusesRelaxation() {
    assertThatThrownBy(() -> new Tableau(new Weights(HEUN, List.of()), true))
        .hasMessageContaining("epsilon = 0");
  }

  @Test
  void implicitTransportIsRefused() {
    assertThatThrownBy(
            () ->
                new Tableau(
                    new Weights(List.of(new double[] {0, 0}, new double[] {0, 1}), List.of()),
                    false))
        .hasMessageContaining("transport of itself");
  }

  @Test
  void aCircleThroughTransportAndRelaxationIsRefused() {
    List<double[]> relaxation =
        List.of(new double[] {0, 0, 0}, new double[] {0, 0, 1}, new double[] {0, 0, 1});

    assertThatThrownBy(() -> new Tableau(new Weights(HEUN, relaxation), true))
        .hasMessageContaining("needs its transport");
  }
}

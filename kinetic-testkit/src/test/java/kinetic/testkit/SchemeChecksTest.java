package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import kinetic.api.FaceLimiter;
import kinetic.api.NonlinearStencil;
import kinetic.api.Options;
import kinetic.api.Plugin;
import kinetic.api.Setup;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;
import kinetic.api.Stencil;
import kinetic.api.StencilPlugin;
import kinetic.api.StepGuard;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;
import kinetic.api.WaveWindow;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
class SchemeChecksTest {
  private static final double[][] HEUN = {{0, 0, 0}, {1, 0, 0}, {0.5, 0.5, 0}};

  private record Linear(int order, int firstPoint, double... weights) implements Stencil {}

  /** Claims the central weights, and computes a face from the points 0 and 1. */
  private record Rule(DoubleBinaryOperator face) implements NonlinearStencil {
    @Override
    public int order() {
      return 2;
    }

    @Override
    public int firstPoint() {
      return 0;
    }

    @Override
    public double[] weights() {
      return new double[] {0.5, 0.5};
    }

    @Override
    public void reconstruct(WaveWindow wave, double[][] faces, int from, int to) {
      for (int i = from; i < to; i++) {
        faces[0][i] = face.applyAsDouble(wave.value(0, 0, i), wave.value(0, 1, i));
      }
    }
  }

  private record Method(
      int order, double[][] transportWeights, Optional<double[][]> relaxationWeights)
      implements TimeIntegrator {}

  private record Clip(DoubleUnaryOperator change) implements StepGuard {
    @Override
    public int reach() {
      return 0;
    }

    @Override
    public Repair repair() {
      return Repair.REPLACE_FLUX;
    }

    @Override
    public void inspect(Outcome outcome, Inspection row, int from, int to) {
      for (int i = from; i < to; i++) {
        row.after(0, 0)[0][i] = change.applyAsDouble(row.after(0, 0)[0][i]);
      }
    }

    @Override
    public Verdict decide(Round round) {
      return Verdict.FINISH;
    }
  }

  private static Plugin stencil(Stencil part) {
    class Offer extends Verdicts.Sample implements StencilPlugin {
      @Override
      public Stencil create(Options options, Setup setup) {
        return part;
      }
    }
    return new Offer();
  }

  private static Plugin integrator(int order, double[][] transport, double[][] relaxation) {
    class Offer extends Verdicts.Sample implements TimeIntegratorPlugin {
      @Override
      public TimeIntegrator create(Options options, Setup setup) {
        return new Method(order, transport, Optional.ofNullable(relaxation));
      }
    }
    return new Offer();
  }

  private static Plugin stabiliser(Stabiliser part) {
    class Offer extends Verdicts.Sample implements StabiliserPlugin {
      @Override
      public Stabiliser create(Options options, Setup setup) {
        return part;
      }
    }
    return new Offer();
  }

  @Test
  void aStencilThatOverstatesItsOrder() {
    double[] third = {-1 / 6.0, 5 / 6.0, 2 / 6.0};
    assertThat(faults(stencil(new Linear(3, -1, third)))).isEmpty();
    assertCaught(stencil(new Linear(4, -1, third)), "order", "order 3, not 4", "x^3");
  }

  @Test
  void aStencilThatLeansDownwind() {
    assertThat(faults(stencil(new Linear(3, 0, 2 / 6.0, 5 / 6.0, -1 / 6.0))))
        .containsOnlyKeys("stability");
  }

  @Test
  void aReconstructionBelowTheOrderOfItsWeights() {
    assertThat(faults(stencil(new Rule((a, b) -> (a + b) / 2)))).isEmpty();
    assertCaught(stencil(new Rule((a, _) -> a)), "order", "order 1, not 2");
  }

  @Test
  void aReconstructionThatIsUnstableAtJumpsOnly() {
    Plugin wrong = stencil(new Rule((a, b) -> Math.abs(a - b) > 0.1 ? b : (a + b) / 2));
    assertThat(faults(wrong)).containsOnlyKeys("stability");
  }

  @Test
  void aReconstructionThatRemembersEarlierCalls() {
    int[] calls = {0};
    assertCaught(
        stencil(new Rule((a, b) -> (a + b) / 2 + 1e-15 * (calls[0]++ % 7))), "rows", "alone");
  }

  @Test
  void anIntegratorThatOverstatesItsOrder() {
    assertThat(faults(integrator(2, HEUN, null))).isEmpty();
    assertCaught(integrator(3, HEUN, null), "order", "order 2 only");
  }

  @Test
  void anImexPairWhoseHalvesDoNotFitEachOther() {
    // The midpoint rule is of second order too, but its stage lies at another time than Heun's.
    double[][] midpoint = {{0, 0, 0}, {0, 0.5, 0}, {0, 1, 0}};
    assertCaught(integrator(2, HEUN, midpoint), "order", "order 1 only", "transport", "relaxation");
  }

  @Test
  void anIntegratorThatIsStableAtNoCfl() {
    double[][] wild = {{0, 0, 0}, {1, 0, 0}, {1001, -1000, 0}};
    assertThat(faults(integrator(1, wild, null))).containsOnlyKeys("stability");
  }

  @Test
  void relaxationThatIsTooLittleImplicit() {
    double[][] forward = {{0, 0}, {1, 0}};
    assertThat(faults(integrator(1, forward, new double[][] {{0, 0}, {0, 1}}))).isEmpty();
    assertThat(faults(integrator(1, forward, new double[][] {{0, 0}, {0.7, 0.3}})))
        .containsOnlyKeys("relaxation");
  }

  @Test
  void thereIsOneOrderConditionForEachRootedTree() {
    double[][] classical = {
      {0, 0, 0, 0, 0},
      {0.5, 0, 0, 0, 0},
      {0, 0.5, 0, 0, 0},
      {0, 0, 1, 0, 0},
      {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0, 0}
    };
    assertThat(OrderConditions.check(Map.of("a", classical), 4)).isEqualTo(1 + 1 + 2 + 4);
    assertThat(OrderConditions.check(Map.of("a", classical, "b", classical), 4))
        .isEqualTo(2 + 4 + 14 + 52);
  }

  @Test
  void aGuardThatClipsTheResult() {
    assertThat(faults(stabiliser(new Clip(u -> u)))).isEmpty();
    assertCaught(
        stabiliser(new Clip(u -> Math.min(u, 1))), "conservation", "in step 1", "the total of u");
  }

  @Test
  void aLimiterThatTreatsTheLastFaceOfARowDifferently() {
    FaceLimiter uneven =
        new FaceLimiter() {
          @Override
          public int reach() {
            return 1;
          }

          @Override
          public int limit(WaveWindow wave, double[][] faces, int from, int to) {
            faces[0][to - 1] = wave.value(0, 0, to - 1);
            return 1;
          }
        };
    assertThat(faults(stabiliser(uneven))).containsKeys("conservation", "threads");
  }
}

package kinetic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.DoubleUnaryOperator;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.GhostPoints;
import kinetic.api.Options;
import kinetic.api.Plugin;
import kinetic.api.Points;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;
import org.junit.jupiter.api.Test;

class DeclaredTimesTest {
  private record Timed(DoubleUnaryOperator times) implements Source, Boundary.Rule {
    @Override
    public void add(Points points, double[][] conserved, double[][] rates, int from, int to) {}

    @Override
    public void fill(GhostPoints ghosts, int from, int to) {
      ghosts.repeatEdge(from, to);
    }

    @Override
    public double nextChange(double time) {
      return times.applyAsDouble(time);
    }
  }

  private static Plugin source(DoubleUnaryOperator times) {
    final class Offer extends Verdicts.Sample implements SourcePlugin {
      @Override
      public Source create(Options options, Setup setup) {
        return new Timed(times);
      }
    }
    return new Offer();
  }

  private static Plugin boundary(DoubleUnaryOperator times) {
    final class Offer extends Verdicts.Sample implements BoundaryPlugin {
      @Override
      public Boundary create(Options options, Setup setup) {
        return new Timed(times);
      }
    }
    return new Offer();
  }

  private static Check.Finding timesOf(Plugin plugin) {
    return Contracts.of(plugin).stream()
        .filter(check -> check.name().equals("times"))
        .findFirst()
        .orElseThrow()
        .run();
  }

  @Test
  void noneOneOrThoseOfAPeriodPass() {
    assertThat(timesOf(source(_ -> Double.POSITIVE_INFINITY)).applies()).isFalse();
    assertThat(timesOf(boundary(t -> t < 2 ? 2 : Double.POSITIVE_INFINITY)).note())
        .isEqualTo("1 in order");
    assertThat(timesOf(source(t -> (Math.floor(t / 0.1) + 1) * 0.1)).note())
        .isEqualTo("100 in order");
  }

  @Test
  void aTimeThatHasPassed() {
    assertThatThrownBy(() -> timesOf(source(_ -> 2))).hasMessageContaining("is 2. Return a later");
    assertThatThrownBy(() -> timesOf(boundary(_ -> Double.NaN))).hasMessageContaining("is NaN");
  }

  @Test
  void aTimeThatRecedes() {
    assertThatThrownBy(() -> timesOf(source(t -> t + 1)))
        .hasMessageContaining("nextChange(0) is 1, but nextChange(0.5) is 1.5");
  }
}

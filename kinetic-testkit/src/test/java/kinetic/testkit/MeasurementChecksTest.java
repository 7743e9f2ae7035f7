package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import kinetic.api.Frame;
import kinetic.api.Measurement;
import kinetic.api.MeasurementPlugin;
import kinetic.api.Options;
import kinetic.api.Plugin;
import kinetic.api.Setup;
import org.junit.jupiter.api.Test;

class MeasurementChecksTest {
  private record Reading(List<String> quantities, BiConsumer<Frame, double[]> rule)
      implements Measurement {
    @Override
    public void measure(Frame frame, double[] values) {
      rule.accept(frame, values);
    }
  }

  private static Plugin measuring(String name, Supplier<BiConsumer<Frame, double[]>> rules) {
    final class Offer extends Verdicts.Sample implements MeasurementPlugin {
      @Override
      public Measurement create(Options options, Setup setup) {
        return new Reading(List.of(name), rules.get());
      }
    }
    return new Offer();
  }

  @Test
  void aFunctionOfTheFramePassesEvenIfItIsNaN() {
    assertThat(faults(measuring("age", () -> (frame, out) -> out[0] = frame.time()))).isEmpty();
    assertThat(faults(measuring("none", () -> (_, out) -> out[0] = Double.NaN))).isEmpty();
  }

  @Test
  void oneThatAddsToItsEntryOrLeavesItOut() {
    assertCaught(measuring("sum", () -> (_, out) -> out[0] += 2), "values", "sum is 2", "and 3");
    assertCaught(measuring("idle", () -> (_, _) -> {}), "values", "Write every entry");
  }

  @Test
  void oneThatRemembersTheLastStep() {
    Plugin stepLength =
        measuring(
            "step",
            () -> {
              double[] last = {0};
              return (frame, out) -> {
                out[0] = frame.time() - last[0];
                last[0] = frame.time();
              };
            });
    assertThat(faults(stepLength)).containsOnlyKeys("memory");
  }

  @Test
  void aNameThatCannotHeadAColumn() {
    assertCaught(measuring("a,b", () -> (_, out) -> out[0] = 1), "values", "distinct identifiers");
  }
}

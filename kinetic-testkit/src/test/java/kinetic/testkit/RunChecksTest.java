package kinetic.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kinetic.api.Options;
import kinetic.api.Plugin;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import org.junit.jupiter.api.Test;

class RunChecksTest {
  /** Counts its calls, of which each thread sees only some. */
  private static final class Uneven extends Verdicts.Sample implements SourcePlugin {
    @Override
    public Source create(Options options, Setup setup) {
      int[] calls = {0};
      return (_, _, rates, from, to) -> {
        for (int i = from; i < to; i++) {
          rates[0][i] += 1e-6 * (calls[0]++ % 5);
        }
      };
    }
  }

  private static List<String> schemesOf(Trials trials, String key) {
    List<String> seen = new ArrayList<>();
    new RunChecks(trials)
        .everyTrial(
            "schemes",
            key,
            trial -> {
              try (Simulation simulation = trial.start(1)) {
                seen.add(simulation.method() + simulation.stabiliserActivity().keySet());
              }
              return 1;
            })
        .run();
    return seen.stream().distinct().toList();
  }

  private static Trials trialsOf(Plugin plugin) {
    return new Trials(new Subject(plugin, Map.of()), Plugins.installed());
  }

  @Test
  void aSourceRunsWithBothMethodsAndWithLocalWaves() {
    assertThat(schemesOf(trialsOf(new Uneven()), "source"))
        .containsExactly("relaxation[]", "relaxation[local-waves]", "one-step[]");
  }

  @Test
  void aSourceThatCountsItsCallsDependsOnTheThreads() {
    Verdicts.assertCaught(new Uneven(), "threads", "on one thread");
  }
}

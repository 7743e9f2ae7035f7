package kinetic.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.AbstractPlugin;
import kinetic.api.Plugin;

/** Runs all the checks of a plugin. */
final class Verdicts {
  private Verdicts() {}

  abstract static class Sample extends AbstractPlugin {
    Sample() {
      super("sample", "A plugin that a test has made");
    }
  }

  /** The messages of the checks that fail, by name. */
  static Map<String, String> faults(Plugin plugin) {
    return faults(Contracts.of(plugin));
  }

  static Map<String, String> faults(List<Check> checks) {
    Map<String, String> faults = new LinkedHashMap<>();
    for (Check check : checks.stream().filter(Check::isRequired).toList()) {
      try {
        check.run();
      } catch (AssertionError breach) {
        faults.put(check.name(), breach.getMessage());
      }
    }
    return faults;
  }

  static void assertCaught(Plugin plugin, String check, String... fragments) {
    Map<String, String> faults = faults(plugin);
    assertThat(faults).containsKey(check);
    assertThat(faults.get(check)).contains(fragments);
  }

  static void assertOnlyDiffusionIsSkipped(List<Check> checks) {
    assertThat(checks)
        .filteredOn(check -> !check.run().applies())
        .map(Check::name)
        .containsExactly("diffusivity", "diffusive flux");
  }
}

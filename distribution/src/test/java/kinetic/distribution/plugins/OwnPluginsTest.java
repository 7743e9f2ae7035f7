package kinetic.distribution.plugins;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kinetic.api.Option;
import kinetic.api.Plugin;
import kinetic.engine.Plugins;
import kinetic.testkit.Check;
import kinetic.testkit.Contracts;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Kinetic's own plugins pass the checks that it asks of others. */
class OwnPluginsTest {
  private static final Plugins INSTALLED = Plugins.installed();
  private static final List<Option.Type> OF_A_CASE =
      List.of(Option.Type.FILE, Option.Type.EQUATIONS);

  private static Stream<Plugin> all() {
    return INSTALLED.byKind().values().stream().flatMap(List::stream);
  }

  private static DynamicContainer checks(Plugin plugin, Map<String, ?> options) {
    return dynamicContainer(
        plugin.name() + options,
        DynamicTest.stream(
            Contracts.of(plugin, options, INSTALLED).stream(), Check::name, Check::run));
  }

  /** A file or equations come with a case, and have tests of their own. */
  @TestFactory
  Stream<DynamicContainer> withTheirDefaults() {
    return all()
        .filter(plugin -> plugin.options().stream().noneMatch(o -> OF_A_CASE.contains(o.type())))
        .map(plugin -> checks(plugin, Map.of()));
  }

  @TestFactory
  Stream<DynamicContainer> atEveryOrderUpToEight() {
    return all()
        .filter(plugin -> List.of("upwind", "dec", "efficient-dec").contains(plugin.name()))
        .flatMap(
            plugin ->
                Stream.of(1, 2, 3, 4, 5, 6, 7, 8).map(n -> checks(plugin, Map.of("order", n))));
  }
}

package kinetic.distribution.architecture;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static final List<String> MODULES =
      List.of(
          "kinetic-api",
          "kinetic-engine",
          "plugin-advection",
          "plugin-euler",
          "plugin-mpi",
          "plugin-stabilisers",
          "kinetic-testkit",
          "distribution");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream()
                  .map(module -> Cases.CHECKOUT.resolve(module + "/target/classes"))
                  .toList());

  private static final String WAVES = "broken.engine.method.relaxation.Other other;";

  /** For each rule, the package of a class that breaks it, and that class's one member. */
  private static final Map<String, List<String>> BREACHES =
      Map.ofEntries(
          entry(
              "numericsKnowNoLeader",
              List.of("engine.solver", "broken.engine.parallel.job.Other other;")),
          entry(
              "nativeCallsStayInTheMpiPlugin",
              List.of("engine", "java.lang.foreign.Linker linker;")),
          entry(
              "onlyTheSetupKnowsOneStep",
              List.of("engine.solver", "broken.engine.method.onestep.Other other;")),
          entry("onlyTheSetupKnowsWaves", List.of("engine", WAVES)),
          entry("kernelKeepsToItsGroups", List.of("engine.kernel", WAVES)),
          entry("parallelKeepsToItsGroups", List.of("engine.parallel", WAVES)),
          entry("meshKeepsToItsGroups", List.of("engine.mesh", WAVES)),
          entry("solverKeepsToItsGroups", List.of("engine.solver", WAVES)),
          entry("diagnosticKeepsToItsGroups", List.of("engine.diagnostic", WAVES)),
          entry("ioKeepsToItsGroups", List.of("engine.io", WAVES)),
          entry(
              "methodKeepsToItsGroups", List.of("engine.method", "broken.engine.io.Other other;")),
          entry("apiStandsAlone", List.of("api", "broken.engine.Other other;")),
          entry("pluginsSeeTheApiOnly", List.of("plugin.a", "broken.engine.Other other;")),
          entry("engineKnowsNoPlugin", List.of("engine", "broken.plugin.b.Other other;")),
          entry("testKitKnowsNoPlugin", List.of("testkit", "broken.plugin.b.Other other;")),
          entry("pluginsStandApart", List.of("plugin.a", "broken.plugin.b.Other other;")),
          entry("packagesHaveNoCycles", List.of("engine.solver", "broken.engine.Other other;")),
          entry(
              "guiceStaysInTheWiring", List.of("engine.solver", "com.google.inject.Other other;")),
          entry("logbackStaysInTheDistribution", List.of("engine", "ch.qos.logback.Other other;")),
          entry("numericsTouchNoFile", List.of("engine.solver", "java.nio.file.Path path;")),
          entry("numericsTouchNoConsole", List.of("plugin.a", "Object console = System.out;")));

  static Set<String> rules() {
    return new Layers("kinetic").rules().keySet();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theProductKeepsTheRule(String rule) {
    new Layers("kinetic").rules().get(rule).check(PRODUCT);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theRuleCatchesAClassThatBreaksIt(String rule, @TempDir Path folder) throws IOException {
    String culprit = "broken." + BREACHES.get(rule).getFirst();
    List<String> arguments = new ArrayList<>(List.of("-d", folder.toString(), "-proc:none"));
    arguments.add(
        Files.writeString(
                folder.resolve("Culprit.java"),
                "package %s; public class Culprit { %s }"
                    .formatted(culprit, BREACHES.get(rule).getLast()))
            .toString());
    for (String other :
        List.of(
            "broken.engine",
            "broken.engine.parallel.job",
            "broken.engine.method.relaxation",
            "broken.engine.method.onestep",
            "broken.engine.io",
            "broken.plugin.b",
            "com.google.inject",
            "ch.qos.logback")) {
      String member = rule.equals("packagesHaveNoCycles") ? culprit + ".Culprit back;" : "";
      arguments.add(
          Files.writeString(
                  Files.createDirectory(folder.resolve(other)).resolve("Other.java"),
                  "package %s; public class Other { %s }".formatted(other, member))
              .toString());
    }
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .isZero();

    assertThatThrownBy(
            () ->
                new Layers("broken")
                    .rules()
                    .get(rule)
                    .check(new ClassFileImporter().importPath(folder)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(culprit + ".Culprit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solver", "mesh", "io", "parallel", "diagnostic"})
  void onlyTheMethodSpeaksOfItsWaves(String group) throws IOException {
    try (Stream<Path> files =
        Files.walk(
            Cases.CHECKOUT.resolve("kinetic-engine/src/main/java/kinetic/engine/" + group))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content()
                      .doesNotContainPattern("(?i)lambda|maxwellian|epsilon"));
    }
  }

  @Test
  void theEngineNamesNoPhysics() throws IOException {
    try (Stream<Path> files = Files.walk(Cases.CHECKOUT.resolve("kinetic-engine/src/main"))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(file).content().doesNotContainPattern("(?i)euler|advection"));
    }
  }
}

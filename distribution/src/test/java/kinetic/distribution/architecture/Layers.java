package kinetic.distribution.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.lang.ArchRule;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rules of the architecture, for a tree of packages under any root. */
record Layers(String root) {
  private static final List<String> PLATFORM = List.of("java..", "org.jspecify..");
  private static final List<String> NUMERICS =
      List.of("mesh", "solver", "method", "kernel", "diagnostic", "setup.formula");

  /** What each group of the engine may touch of the others. */
  private static final Map<String, List<String>> GROUPS =
      Map.of(
          "kernel",
          List.of(),
          "parallel",
          List.of(),
          "mesh",
          List.of("kernel", "parallel"),
          "solver",
          List.of("mesh", "kernel", "parallel"),
          "method",
          List.of("solver", "mesh", "kernel", "parallel"),
          "diagnostic",
          List.of("solver", "mesh", "kernel", "parallel"),
          "io",
          List.of("setup", "diagnostic", "solver", "mesh", "kernel", "parallel"));

  Map<String, ArchRule> rules() {
    Map<String, ArchRule> rules = new TreeMap<>(rulesOfModules());
    rules.putAll(rulesOfRanks());
    rules.putAll(rulesOfMethods());
    GROUPS.forEach(
        (group, others) -> rules.put(group + "KeepsToItsGroups", touchesOnly(group, others)));
    return rules;
  }

  private ArchRule touchesOnly(String group, List<String> others) {
    String[] forbidden =
        Stream.concat(GROUPS.keySet().stream(), Stream.of("setup"))
            .filter(name -> !name.equals(group) && !others.contains(name))
            .map(name -> root + ".engine." + name + "..")
            .toArray(String[]::new);
    return noClasses()
        .that()
        .resideInAPackage(root + ".engine." + group + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden);
  }

  private Map<String, ArchRule> rulesOfMethods() {
    String oneStep = root + ".engine.method.onestep..";
    String relaxation = root + ".engine.method.relaxation..";
    return Map.of(
        "onlyTheSetupKnowsOneStep",
        noClasses()
            .that()
            .resideOutsideOfPackages(oneStep, root + ".engine.setup..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(oneStep),
        "onlyTheSetupKnowsWaves",
        noClasses()
            .that()
            .resideOutsideOfPackages(relaxation, root + ".engine.setup..")
            .and()
            .doNotHaveFullyQualifiedName(root + ".engine.Stability")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(relaxation));
  }

  private Map<String, ArchRule> rulesOfRanks() {
    return Map.of(
        "numericsKnowNoLeader",
            noClasses()
                .that(resideInAnyPackage(numerics()))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(root + ".engine.parallel.job.."),
        "nativeCallsStayInTheMpiPlugin",
            noClasses()
                .that()
                .resideOutsideOfPackage(root + ".plugin.mpi..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Linker.class, SymbolLookup.class));
  }

  private Map<String, ArchRule> rulesOfModules() {
    return Map.of(
        "apiStandsAlone", mayUse("api"),
        "pluginsSeeTheApiOnly", mayUse("plugin", root + ".api..", "jdk.incubator.vector.."),
        "engineKnowsNoPlugin",
            mayUse(
                "engine",
                root + ".api..",
                "jdk.incubator.vector..",
                "javax.tools..",
                "com.google.inject..",
                "jakarta.inject..",
                "org.slf4j..",
                "org.apache.commons.csv..",
                "org.tomlj.."),
        "testKitKnowsNoPlugin",
            mayUse("testkit", root + ".api..", root + ".engine", root + ".engine.failure"),
        "pluginsStandApart",
            slices().matching(root + ".plugin.(*)..").should().notDependOnEachOther(),
        "packagesHaveNoCycles", slices().matching(root + ".(**)").should().beFreeOfCycles(),
        "guiceStaysInTheWiring",
            noClasses()
                .that()
                .resideOutsideOfPackage(root + ".engine.setup.wiring..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject.."),
        "logbackStaysInTheDistribution",
            noClasses()
                .that()
                .resideOutsideOfPackage(root + ".distribution..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ch.qos.logback.."),
        "numericsTouchNoFile",
            noClasses()
                .that(resideInAnyPackage(numerics()))
                .and()
                .resideOutsideOfPackage(root + ".plugin.mpi..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                    "java.io..", "java.nio.file..", "java.nio.channels..", "java.net.."),
        "numericsTouchNoConsole",
            noClasses()
                .that(resideInAnyPackage(numerics()))
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("java.lang.IO"));
  }

  private ArchRule mayUse(String layer, String... others) {
    String own = root + "." + layer + "..";
    return classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(PLATFORM, List.of(own, ""), List.of(others))
                .flatMap(List::stream)
                .toArray(String[]::new));
  }

  private String[] numerics() {
    return Stream.concat(
            NUMERICS.stream().map(name -> root + ".engine." + name + ".."),
            Stream.of(root + ".engine.parallel", root + ".plugin.."))
        .toArray(String[]::new);
  }
}

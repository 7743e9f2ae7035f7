package kinetic.distribution.plugins;

import static kinetic.distribution.plugins.Sources.API;
import static kinetic.distribution.plugins.Sources.FLUX_LINE;
import static kinetic.distribution.plugins.Sources.SERVICE;
import static kinetic.distribution.plugins.Sources.physics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.scaffold.Scaffold;
import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every form of a plugin path, and every way in which one can be broken. */
class LoadingTest {
  private static final String FLUX = "flux[0] = u[0] * u[0] / 2;";
  private static final String LIBRARY_FLUX = "flux[0] = lib.Half.of(u[0] * u[0]);";
  private static final Path CASE = Cases.CHECKOUT.resolve("examples/plugins/burgers/smooth.toml");

  @TempDir Path folder;

  private Outcome run(Path plugins) {
    return Outcome.kinetic(
        "run",
        CASE,
        "--plugins",
        plugins,
        "--out",
        folder.resolve("out"),
        "--overwrite",
        "--quiet",
        "--threads",
        2);
  }

  private String result(Path plugins) throws IOException {
    run(plugins).assertSucceeded();
    return Files.readString(folder.resolve("out/frame-0001.csv"));
  }

  private Path source(String text) throws IOException {
    return Sources.write(folder.resolve("my plugin/Law.java"), text);
  }

  private Path jar(boolean modular, String flux, Path... against) throws IOException {
    String law = physics("law", "burgers", flux);
    String requires = flux.contains("lib.") ? "requires lib;" : "";
    return Sources.jar(
        folder.resolve("jars/law.jar"),
        modular
            ? Map.of("Law.java", law, "module-info.java", Sources.module("law", requires))
            : Map.of("Law.java", law, SERVICE, "# A comment\nlaw.Law\n"),
        against);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aJarFindsItsDependencyBesideItAndNamesItWhenItIsGone(boolean modular) throws IOException {
    String expected = result(source(physics("", "burgers", FLUX)));
    Path library = Sources.library(folder.resolve("jars/lib.jar"), modular);
    Path jar = jar(modular, LIBRARY_FLUX, API, library);
    assertThat(result(jar)).isEqualTo(expected);
    assertThat(result(jar.getParent())).isEqualTo(expected);

    Files.delete(library);
    run(jar).assertRefused(2, "law.jar", modular ? "module lib" : "class lib.Half", "beside");
  }

  @Test
  void aSourceFileFindsItsDependencyBesideItWhateverElseLiesThere() throws IOException {
    Path source = source(physics("", "burgers", LIBRARY_FLUX));
    run(source).assertRefused(2, "Law.java:" + FLUX_LINE, "package lib does not exist", "beside");

    Sources.library(source.resolveSibling("lib.jar"), false);
    Files.writeString(source.resolveSibling("broken.jar"), "no zip");
    Files.writeString(source.resolveSibling("Other.java"), "no Java");
    run(source).assertSucceeded();
  }

  @Test
  void aPluginGetsItsOwnVersionOfALibraryThatKineticUses() throws IOException {
    Path source = source(physics("", "burgers", "flux[0] = org.slf4j.Logger.own(u[0]);"));
    Path library =
        Sources.jar(
            source.resolveSibling("other.jar"),
            Map.of(
                "Logger.java",
                "package org.slf4j; public class Logger { public static double own(double x) { return 0; } }"),
            API);
    Path jar =
        Sources.jar(
            source.resolveSibling("law.jar"),
            Map.of("Law.java", Files.readString(source), SERVICE, "Law"),
            API,
            library);
    run(jar).assertSucceeded();
  }

  @Test
  void aCaseFileAloneLoadsNoCode() throws IOException {
    Path source = source(physics("", "burgers", FLUX));
    Outcome.kinetic("check", Files.copy(CASE, source.resolveSibling("case.toml")))
        .assertRefused(2, "no such physics");
  }

  @Test
  void aCompileErrorHasItsLine() throws IOException {
    run(source(physics("", "burgers", "flux[0] = v;")))
        .assertRefused(
            2, "my plugin/Law.java:" + FLUX_LINE + ": ", "cannot find symbol", "variable v");
  }

  @Test
  void aDuplicateNameHasBothOrigins() throws IOException {
    run(source(physics("", "euler", FLUX)))
        .assertRefused(2, "named euler", "kinetic.plugin.euler", "Law.java");
  }

  @Test
  void anExceptionOnAWorkerThreadHasItsLine() throws IOException {
    String flux =
        "if (Thread.currentThread().getName().startsWith(\"kinetic\")) throw new IllegalStateException(\"oh\\nno\");";
    run(source(physics("", "burgers", flux)))
        .assertRefused(2, "Law.java:" + FLUX_LINE + ": ", "IllegalStateException: oh no");
    assertThat(folder.resolve("out/summary.json")).content().contains("\"failed\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExceptionInAJarHasTheJarAndTheLine(boolean modular) throws IOException {
    run(jar(modular, "flux[1] = 0;", API))
        .assertRefused(2, "law.jar: Law.java:" + FLUX_LINE, "out of bounds");
  }

  @ParameterizedTest
  @ValueSource(strings = {"static int n = 1 / 0;", "int n = 1 / 0;"})
  void anExceptionWhileItIsCreatedHasItsLine(String field) throws IOException {
    run(source(physics("", "burgers", FLUX).replace("public Law", field + " public Law")))
        .assertRefused(2, "Law.java:3: ", "/ by zero");
  }

  @Test
  void aPluginThatCreatesNothing() throws IOException {
    run(source(
            physics("", "burgers", FLUX)
                .replace("return", "if (grid != null) return null; return")))
        .assertRefused(2, "Law.java", "returns null");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNewerClassVersion(boolean modular) throws IOException {
    Path jar = jar(modular, FLUX, API);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Path file = zip.getPath(modular ? "module-info.class" : "law/Law.class");
      byte[] bytes = Files.readAllBytes(file);
      bytes[7] = 44 + 60;
      Files.write(file, bytes);
    }
    run(jar).assertRefused(2, "law.jar", "Java 60", "--release");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Future", "Range"})
  void aClassOrAMethodOfANewerApi(String type) throws IOException {
    Path newer =
        Sources.jar(
            folder.resolve("api/newer.jar"),
            Map.of(
                type + ".java",
                "package kinetic.api; public class " + type + " { public static void later() {} }"),
            API);
    run(jar(false, type + ".later();", newer, API))
        .assertRefused(2, "law.jar", "newer kinetic-api", "kinetic.api." + type);
  }

  @Test
  void aModuleBuiltAgainstANewerApi() throws IOException {
    Path newer = folder.resolve("api.jar");
    Sources.tool(
        "jar", "--create", "--file=" + newer, "--module-version=99.0", "-C", API.toString(), ".");
    run(jar(true, FLUX, newer)).assertRefused(2, "law.jar", "kinetic-api 99.0");
  }

  @Test
  void pathsThatHoldNoPlugin() throws IOException {
    run(folder.resolve("gone")).assertRefused(2, "gone", "no such file");
    run(folder).assertRefused(2, "no jar and no .java file");
    run(CASE).assertRefused(2, "smooth.toml", "no plugin");
    run(Files.writeString(folder.resolve("a.jar"), "text"))
        .assertRefused(2, "a.jar", "cannot be read");
    run(source("class Law {}")).assertRefused(2, "Law.java", "no class here is a plugin");
    run(Sources.library(folder.resolve("lib/lib.jar"), false))
        .assertRefused(2, "lib.jar", "META-INF/services");
    run(Sources.write(folder.resolve("project/pom.xml"), "").getParent())
        .assertRefused(2, "mvn package");
  }

  @Test
  void verifyNamesTheFileTheCheckAndTheState() throws IOException {
    Outcome outcome =
        Outcome.kinetic("plugin", "verify", source(physics("", "steep", "flux[0] = u[0] * u[0];")));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).containsPattern("FAILED +speed bound").containsPattern("ok +rows");
    assertThat(outcome.err())
        .hasLineCount(1)
        .contains("Law.java", "steep", "speed bound", "at (u = ");
  }

  @Test
  void verifyTakesOptions() {
    Path bounds = Cases.CHECKOUT.resolve("examples/plugins/bounds");
    assertThat(Outcome.kinetic("plugin", "verify", bounds, "--option", "lower=2").err())
        .contains("lower has to be below");
    Outcome.kinetic("plugin", "verify", bounds, "--option", "lower=low")
        .assertRefused(2, "lower=low", "number");
    Outcome.kinetic("plugin", "verify", bounds, "--option", "lover=0")
        .assertRefused(2, "Did you mean lower");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class", "3d--flow_", "physics", "str\u00f6mung"})
  void anAwkwardNameGivesAPluginThatRuns(String name) throws IOException {
    new Scaffold(name).writeSingleFile(folder);
    assertThat(
            Outcome.kinetic("check", folder.resolve(Scaffold.CASE), "--plugins", folder)
                .assertSucceeded()
                .out())
        .contains(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../up", "a\"b", "a<b", "a b", "a\\u0022", "${a}", "@NAME@"})
  void aNameThatCouldBeReadAsCodeIsRefused(String name) {
    assertThatThrownBy(() -> new Scaffold(name)).isInstanceOf(BadInputException.class);
  }
}

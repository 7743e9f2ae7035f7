package kinetic.distribution.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kinetic.api.Plugin;
import kinetic.distribution.support.Results;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.failure.PluginException;
import kinetic.engine.load.Bundle;
import kinetic.engine.load.Fingerprint;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import kinetic.support.LocalNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run knows the code and the files that have made it. */
class FingerprintTest {
  private static final String FLUX = "flux[0] = u[0] * u[0] / 2;";
  private static final String REVERSED = "flux[0] = -u[0] * u[0] / 2;";
  private static final String ACCEPT = "--accept-changed-plugins";
  private static final String CASE =
      """
      physics = "law"
      grid = { lower = [0], upper = [1], cells = [20] }
      initial.u = "sin(2 * pi * x)"
      boundary.all = "periodic"
      time.end = 0.02
      """;

  /** Each file but the first is reached in another way. */
  private static final Map<String, String> PROJECT =
      Map.of(
          "Law.java",
          Sources.physics(
              "law",
              "law",
              "flux[0] = Called.of(u[0]); java.util.function.IntSupplier s = Referred::one; \"law.Named\".length();"),
          "Called.java",
          "package law; class Called { static double of(double x) { return x > 0 ? x / 2 : 0; } }",
          "Referred.java",
          "package law; class Referred { static int one() { return 1; } }",
          "Named.java",
          "package law; class Named { int one = 1; }",
          "Served.java",
          "package law; public class Served implements Runnable { int one = 1; public void run() {} }",
          "Unused.java",
          "package law; class Unused { int one = 1; }",
          "law/table.txt",
          "1",
          "META-INF/maven/built.txt",
          "1",
          "META-INF/services/java.lang.Runnable",
          "law.Served",
          Sources.SERVICE,
          "law.Law");

  @TempDir Path folder;

  private Path source(String place, String flux) throws IOException {
    return Sources.write(folder.resolve(place + "/Law.java"), Sources.physics("law", "law", flux));
  }

  private static Plugin pluginAt(Path path) {
    return Bundle.load(path).plugins().getFirst();
  }

  private static String fingerprintOf(Path path) {
    return Fingerprint.of(pluginAt(path)).orElseThrow();
  }

  @Test
  void neitherItsFormNorItsCommentsCount() throws IOException {
    String law = Sources.physics("law", "law", FLUX);
    String reworded = "// More\n\n" + law.replace("axis", "direction");
    Path plain = folder.resolve("plain/law.jar");
    Path modular = folder.resolve("modular/other.jar");
    Sources.jar(plain, Map.of("Law.java", reworded, Sources.SERVICE, "law.Law"), Sources.API);
    Sources.jar(
        modular,
        Map.of("Law.java", law, "module-info.java", Sources.module("law", "")),
        Sources.API);

    assertThat(fingerprintOf(source("single", FLUX)))
        .isEqualTo(fingerprintOf(plain))
        .isEqualTo(fingerprintOf(modular));
  }

  @ParameterizedTest
  @CsvSource({
    "Called.java, / 2, / 3, true",
    "Called.java, x > 0, x >= 0, true",
    "Referred.java, 1, 2, true",
    "Named.java, 1, 2, true",
    "Served.java, 1, 2, true",
    "law/table.txt, 1, 2, true",
    "Unused.java, 1, 2, false",
    "META-INF/maven/built.txt, 1, 2, false"
  })
  void allThatItReachesCounts(String file, String old, String fresh, boolean counts)
      throws IOException {
    Path jar = folder.resolve("law.jar");
    String before = fingerprintOf(Sources.jar(jar, PROJECT, Sources.API));
    Map<String, String> edited = new HashMap<>(PROJECT);
    edited.computeIfPresent(file, (_, text) -> text.replace(old, fresh));

    assertThat(fingerprintOf(Sources.jar(jar, edited, Sources.API)).equals(before))
        .isNotEqualTo(counts);
  }

  @Test
  void aLibraryBesideItCounts() throws IOException {
    Path law = source("beside", "flux[0] = lib.Half.of(u[0]);");
    Path library = Sources.library(law.resolveSibling("lib.jar"), false);
    String before = fingerprintOf(law);
    String third =
        "package lib; public class Half { public static double of(double x) { return x / 3; } }";
    Sources.jar(library, Map.of("Half.java", third), Sources.API);

    assertThat(fingerprintOf(law)).isNotEqualTo(before);
  }

  /** Checkpoints hold these, so another value would have every release refuse its forerunner's. */
  @ParameterizedTest
  @CsvSource({"burgers, d9db2ee984885f68", "mhd, a7235cb39085664e"})
  void theFingerprintsOfCompiledPluginsNeverChange(String name, String start) {
    Path jars = Cases.CHECKOUT.resolve("distribution/src/test/resources/release-0.1.0/plugins");

    assertThat(fingerprintOf(jars.resolve(name + ".jar"))).startsWith(start);
  }

  @Test
  void aChangedPluginIsRefusedUnlessAcceptedAndThenStaysInTheReport() throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), CASE);
    Results results = new Results(folder.resolve("out"));
    String changed = "--plugins=" + source("changed", REVERSED);
    results.run(file, "--plugins=" + source("first", FLUX)).assertSucceeded();
    results
        .run(file, "--plugins=" + source("moved", FLUX), "--resume", "time.end=0.04")
        .assertSucceeded();
    assertThat(results.summary().getAsJsonArray("warnings")).isEmpty();
    List<String> files = results.names("");

    results
        .run(file, changed, "--resume", "time.end=0.06")
        .assertRefused(2, "physics plugin law", "changed/Law.java", "has changed", ACCEPT);
    results.run(file, changed, ACCEPT).assertRefused(2, "--resume");
    assertThat(results.names("")).isEqualTo(files);
    results.run(file, changed, "--resume", ACCEPT, "time.end=0.06").assertSucceeded();
    results.run(file, changed, "--resume", "time.end=0.08").assertSucceeded();
    assertThat(results.summary().getAsJsonArray("warnings")).hasSize(1);
    assertThat(results.file("report.html")).content().contains("has changed", "until t = 0.04");
  }

  @Test
  void theSummaryNamesThePluginsAndTheFiles() throws IOException {
    Path law = source("first", FLUX);
    Path table = Files.writeString(folder.resolve("u.csv"), "x,u\n0.25,1\n0.75,2\n");
    Path file =
        Files.writeString(
            folder.resolve("case.toml"), CASE.replaceFirst("initial.*", "initial.file = 'u.csv'"));
    Results results = new Results(folder.resolve("out"));
    results.run(file, "--plugins=" + law, "grid.cells=[2]").assertSucceeded();

    JsonObject physics = results.summary().getAsJsonArray("plugins").get(0).getAsJsonObject();
    assertThat(physics.get("origin").getAsString()).isEqualTo(law.toString());
    assertThat(physics.get("fingerprint").getAsString()).isEqualTo(fingerprintOf(law));
    assertThat(results.summary().get("plugins").toString())
        .contains("\"name\":\"upwind\",\"origin\":\"kinetic.engine\",\"fingerprint\":null");
    // As sha256sum has them.
    assertThat(results.summary().get("inputs").toString())
        .containsSubsequence(
            "\"case\"",
            file.toString(),
            "88e96637b64b5d3da289a95ac4bee4c1d99ddd8f5a2efb95d5426e3689f44a2c",
            "initial.file",
            table.toRealPath().toString(),
            "6061d9339fad956529c373154cccdd9f544bdf09930f5c565caf7792929ef094");
  }

  @Test
  void ranksWithDifferentCodeRefuseToStart() throws IOException {
    Plugins usual = Plugins.installed().with(pluginAt(source("first", FLUX)));
    Plugins odd = Plugins.installed().with(pluginAt(source("changed", REVERSED)));
    LocalNetwork network = new LocalNetwork(3);

    LocalJob.run(
        network,
        communicator -> {
          Cluster cluster = Cluster.join(communicator, Duration.ofMinutes(5), _ -> {});
          if (cluster.leads()) {
            assertThatThrownBy(() -> cluster.simulate(Case.parse(CASE), usual, OptionalInt.of(1)))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining(
                    "Ranks 0 and 2 have different code for the physics plugin law");
            cluster.leave(1);
          } else {
            cluster.follow(() -> communicator.rank() == 2 ? odd : usual, () -> false);
          }
          return true;
        });
    assertThat(network.aborted()).isEmpty();
  }
}

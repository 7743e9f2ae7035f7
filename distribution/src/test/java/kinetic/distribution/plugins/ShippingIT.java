package kinetic.distribution.plugins;

import static kinetic.distribution.support.Outcome.command;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kinetic.distribution.files.Folders;
import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An author's way from the archive to a distribution of their own, outside the checkout. */
class ShippingIT {
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final String LIBRARY_FLUX = "flux[0] = lib.Half.of(u[0] * u[0]);";

  @TempDir static Path folder;
  private static Path installed;
  private static Path shipped;

  @BeforeAll
  static void installWriteAndAssemble() throws Exception {
    Path built = Path.of(System.getProperty("kinetic.image"));
    String version =
        "kinetic-" + kinetic(built, "--version").assertSucceeded().out().split(" ", -1)[1];
    Outcome.of(command(folder, "tar", "-xzf", built.resolveSibling(version + ".tar.gz")))
        .assertSucceeded();
    installed = Files.move(folder.resolve("kinetic"), folder.resolve("installed here"));

    kinetic(installed, "plugin", "new", "project").assertSucceeded();
    kinetic(installed, "plugin", "new", "single", "--single-file").assertSucceeded();
    maven(folder.resolve("project"));
    Path library = Sources.library(folder.resolve("plain/lib.jar"), false);
    Sources.jar(
        library.resolveSibling("law.jar"),
        Map.of(
            "Law.java",
            // The standard image lacks this part of Java.
            Sources.physics(
                "", "plain", LIBRARY_FLUX + " java.lang.management.MemoryType.HEAP.name();"),
            Sources.SERVICE,
            "Law"),
        Sources.API,
        library);
    kinetic(
            installed,
            "assemble",
            "--plugins=project",
            "--plugins=single/SingleEquation.java",
            "--plugins=plain/law.jar",
            "--without=euler",
            "--without=mood",
            "--without=mpi",
            "--out=first place")
        .assertSucceeded();
    shipped = Files.move(folder.resolve("first place"), folder.resolve("my own solver"));
  }

  private static ProcessBuilder launch(Path image, Object... arguments) {
    return command(
        folder,
        Stream.concat(Stream.of(image.resolve("bin/kinetic")), Stream.of(arguments)).toArray());
  }

  private static Outcome kinetic(Path image, Object... arguments) throws Exception {
    ProcessBuilder process = launch(image, arguments);
    process.environment().put("JAVA_HOME", JDK.toString());
    return Outcome.of(process);
  }

  private static Outcome withNoEnvironment(Path image, Object... arguments) throws Exception {
    ProcessBuilder process = launch(image, arguments);
    process.environment().clear();
    return Outcome.of(process);
  }

  private static void maven(Path project) throws Exception {
    assertThat(
            Outcome.of(command(project, "mvn", "--batch-mode", "package")).assertSucceeded().out())
        .contains("Tests run: 12, Failures: 0, Errors: 0");
  }

  @Test
  void aPluginGivesTheSameBytesLoadedAndAssembled() throws Exception {
    for (String name : List.of("project", "single")) {
      String file = name + "/case.toml";
      kinetic(installed, "plugin", "verify", name).assertSucceeded();
      kinetic(installed, "run", file, "--plugins", name, "--out", name + "-loaded")
          .assertSucceeded();
      assertThat(
              withNoEnvironment(shipped, "run", file, "--out", name + "-shipped")
                  .assertSucceeded()
                  .err())
          .isEmpty();
      assertThat(folder.resolve(name + "-shipped/frame-0001.csv"))
          .hasSameBinaryContentAs(folder.resolve(name + "-loaded/frame-0001.csv"));
      // Assembling a plugin is no change of its code.
      withNoEnvironment(shipped, "run", file, "--out", name + "-loaded", "--resume")
          .assertSucceeded();
    }
  }

  @Test
  void aPlainJarBringsItsLibraryAndItsPartOfJava() throws Exception {
    withNoEnvironment(
            shipped, "run", "single/case.toml", "--set=physics.name=plain", "--out=plain-shipped")
        .assertSucceeded();
    kinetic(installed, "run", "single/case.toml", "--set=physics.name=plain", "--plugins=plain")
        .assertRefused(2, "Law.java:" + Sources.FLUX_LINE, "MemoryType", "kinetic assemble");
  }

  @Test
  void theImageOffersOnlyWhatItCanRun() throws Exception {
    List<String> examples =
        kinetic(shipped, "examples")
            .assertSucceeded()
            .out()
            .lines()
            .map(line -> line.split(" ", 2)[0])
            .toList();

    assertThat(examples).contains("advection").doesNotContain("sod", "vortex");
    for (String name : examples) {
      kinetic(shipped, "check", shipped.resolve("examples/" + name + ".toml")).assertSucceeded();
    }
    assertThat(kinetic(shipped, "bench", "--seconds=0.01").assertSucceeded().out())
        .contains("advection-1024")
        .doesNotContain("vortex");
  }

  @Test
  void theImageHasTheChosenPluginsAndItsStartUpCache() throws Exception {
    ProcessBuilder list = launch(shipped, "plugins");
    // With this, a cache that does not fit is an error.
    list.environment().put("KINETIC_JAVA_OPTIONS", "-Xshare:on");
    assertThat(Outcome.of(list).assertSucceeded().out())
        .contains("  project (org.example.projectequation)", "  single (", "  limiter (")
        .doesNotContain("  mood (", "kinetic.plugin.euler", "  mpi (");
    assertThat(shipped.resolve("release"))
        .content()
        .contains("org.example.projectequation")
        .doesNotContain("euler", "kinetic.plugin.mpi");
  }

  @Test
  void anAssembledImageAssemblesAgainOverItsOwnKindOnly() throws Exception {
    Path again = folder.resolve("again");
    Outcome.of(command(folder, "cp", "-R", shipped, again)).assertSucceeded();
    Path notes = Files.writeString(again.resolve("plugins/README.txt"), "my notes");
    kinetic(shipped, "assemble", "--out", again).assertRefused(2, "plugins/README.txt", "changed");
    assertThat(notes).hasContent("my notes");

    Files.write(notes, Files.readAllBytes(shipped.resolve("plugins/README.txt")));
    kinetic(shipped, "assemble", "--without=plain", "--out", again).assertSucceeded();
    Files.writeString(again.resolve("plugins/Law.java"), Sources.physics("", "dropped-in", ""));
    assertThat(withNoEnvironment(again, "plugins").assertSucceeded().out())
        .contains("  project (", "  single (", "  dropped-in (")
        .doesNotContain("  plain (");
  }

  @Test
  void refusalsLeaveEverythingAsItWas() throws Exception {
    List<Path> before = Folders.list(folder);
    kinetic(installed, "assemble", "--out=single").assertRefused(2, "single", "did not make it");
    kinetic(shipped, "assemble", "--out", shipped).assertRefused(2, "running");
    kinetic(installed, "assemble", "--without=moot", "--out=new")
        .assertRefused(2, "Did you mean mood");
    kinetic(installed, "assemble", "--without=upwind", "--out=new")
        .assertRefused(2, "Kinetic itself");
    kinetic(shipped, "assemble", "--plugins=single", "--out=new").assertRefused(2, "named single");
    kinetic(installed, "plugin", "new", "single").assertRefused(2, "exists already");
    kinetic(installed, "plugin", "new", "euler").assertRefused(2, "physics euler already");

    Path tools = Files.createDirectories(folder.resolve("single/.tools"));
    Files.createSymbolicLink(tools.resolve("bash"), Path.of("/bin/bash"));
    ProcessBuilder noJdk = launch(installed, "assemble", "--out=new");
    noJdk.environment().clear();
    noJdk
        .environment()
        .putAll(Map.of("PATH", tools.toString(), "KINETIC_JDK_FOLDERS", tools.toString()));
    Outcome.of(noJdk).assertRefused(1, "needs a JDK 25", "JAVA_HOME");
    assertThat(Folders.list(folder)).isEqualTo(before);
  }

  @Test
  void theLibraryExampleRunsFromAPlainClassPath() throws Exception {
    String out =
        Outcome.of(
                command(
                    installed,
                    JDK.resolve("bin/java"),
                    "--add-modules=jdk.incubator.vector",
                    "--class-path=sdk/jars/*",
                    "examples/library/ShockTube.java"))
            .assertSucceeded()
            .out();
    // The star pressure of Sod's problem.
    assertThat(Double.parseDouble(out.replaceFirst("(?s).*p = ", "")))
        .isCloseTo(0.30313, within(5e-4));
  }

  @Test
  void theArchiveHoldsLicencesHelpAndTheApi() throws Exception {
    for (Path image : List.of(installed, shipped)) {
      assertThat(image.resolve("legal/java.base/LICENSE")).isNotEmptyFile();
      assertThat(image.resolve("legal/libraries/com.google.guice/LICENSE"))
          .content()
          .contains("Apache");
      assertThat(image.resolve("legal/libraries/org.objectweb.asm/asm.txt"))
          .content()
          .contains("INRIA");
      assertThat(image.resolve("share/man/man1/kinetic.1"))
          .content()
          .contains(".SS kinetic plugin verify", "\\-\\-without NAME");
      assertThat(image.resolve("sdk"))
          .isDirectoryContaining("glob:**/kinetic-api-*-sources.jar")
          .isDirectoryContaining("glob:**/kinetic-api-*-javadoc.jar");
    }
    String complete =
        "source share/bash-completion/completions/kinetic; COMP_WORDS=(kinetic asse); COMP_CWORD=1;"
            + " COMP_LINE='kinetic asse'; _complete_kinetic; echo \"${COMPREPLY[@]}\"";
    assertThat(Outcome.of(command(installed, "bash", "-c", complete)).out())
        .isEqualTo("assemble\n");
  }

  @Test
  void theMhdProjectBuildsAndSolvesItsProblems() throws Exception {
    Path project = folder.resolve("mhd");
    Folders.copy(
        Cases.CHECKOUT.resolve("examples/plugins/mhd"),
        project,
        entry -> !entry.startsWith("target"));
    Sources.write(
        project.resolve(".mvn/maven.config"), "-Dkinetic.sdk=" + folder.resolve("project/sdk"));
    maven(project);

    for (String method : List.of("relaxation", "one-step")) {
      kinetic(
              installed,
              "run",
              "mhd/brio-wu.toml",
              "--plugins=mhd",
              "--set=scheme.method=" + method,
              "--out=" + method)
          .assertSucceeded();
      double[] tube = density(method);
      Map.of(-0.06, 0.676, 0.02, 0.696, 0.1, 0.235, 0.23, 0.117)
          .forEach(
              (x, plateau) ->
                  assertThat(tube[(int) ((x + 0.5) * tube.length)])
                      .isCloseTo(plateau, within(0.005)));
    }

    kinetic(
            installed,
            "run",
            "mhd/orszag-tang.toml",
            "--plugins=mhd",
            "--set=grid.cells=[64,64]",
            "--out=vortex")
        .assertSucceeded();
    double[] vortex = density("vortex");
    for (int i = 0; i < vortex.length; i++) {
      assertThat(vortex[i]).isEqualTo(vortex[vortex.length - 1 - i]);
    }
    assertThat(Arrays.stream(vortex).max().orElseThrow())
        .as("shocks have formed")
        .isGreaterThan(1.5);
  }

  private static double[] density(String results) throws Exception {
    List<String> lines = Files.readAllLines(folder.resolve(results).resolve("frame-0001.csv"));
    int column = List.of(lines.getFirst().split(",")).indexOf("rho");
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }
}

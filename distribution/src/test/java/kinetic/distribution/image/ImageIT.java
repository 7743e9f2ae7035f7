package kinetic.distribution.image;

import static kinetic.distribution.support.Outcome.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the linked image as a user would. */
class ImageIT {
  private static final Path IMAGE = Path.of(System.getProperty("kinetic.image"));

  @TempDir Path folder;

  @Test
  void aMovedImageRunsWithNoJavaAndPrintsNoWarning() throws Exception {
    Outcome.of(
            command(
                folder,
                "bash",
                "-c",
                "cp -R \"$0\" $'moved h\\303\\251re' && ln -s moved*/bin/kinetic link",
                IMAGE))
        .assertSucceeded();
    ProcessBuilder run =
        command(
            folder,
            folder.resolve("link"),
            "run",
            Cases.file("vortex"),
            "--set",
            "grid.cells=[40,40]");
    run.environment().clear();

    Outcome outcome = Outcome.of(run).assertSucceeded();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).startsWith("Reached t = 5");
    assertThat(folder.resolve("out/vortex/frame-0001.csv")).isNotEmptyFile();
  }

  /** The blast is large enough to run in vectors. */
  @ParameterizedTest
  @ValueSource(strings = {"-XX:MaxVectorSize=16", "-XX:MaxVectorSize=32"})
  void narrowerVectorsGiveTheSameBytes(String option) throws Exception {
    String[] blast = {
      "run",
      Cases.file("blast-radial").toString(),
      "--set=grid.cells=[51,75]",
      "--set=time.end=0.004"
    };
    Outcome.of(kinetic((Object[]) blast)).assertSucceeded();
    Files.move(folder.resolve("out"), folder.resolve("widest"));
    ProcessBuilder narrow = kinetic((Object[]) blast);
    narrow.environment().put("KINETIC_JAVA_OPTIONS", option);
    Outcome.of(narrow).assertSucceeded();

    assertThat(folder.resolve("out/blast-radial/frame-0001.csv"))
        .hasSameBinaryContentAs(folder.resolve("widest/blast-radial/frame-0001.csv"));
  }

  /** The image compiles its kernels early, at times before the JVM has a profile of their types. */
  @ParameterizedTest
  @ValueSource(strings = {"{}", "{method='one-step'}"})
  void kernelsMakeNoGarbageWithoutAProfile(String scheme) throws Exception {
    assertThat(collections(scheme, 120)).isBetween(1L, collections(scheme, 20) + 5);
  }

  private long collections(String scheme, int steps) throws Exception {
    ProcessBuilder run =
        kinetic(
            "run",
            Cases.file("implosion"),
            "--set=grid.cells=[64,64]",
            "--set=scheme=" + scheme,
            "--set=time.max_steps=" + steps,
            "--set=output.formats=[]");
    run.environment().put("KINETIC_JAVA_OPTIONS", "-Xbatch -XX:-UseTypeProfile -Xmn8m -Xlog:gc");
    String log = Outcome.of(run).assertSucceeded().out();
    return log.lines().filter(line -> line.contains("Pause Young")).count();
  }

  @Test
  void anotherCaseOfTheSameNameGetsItsOwnFolder() throws Exception {
    Outcome.of(kinetic("run", Cases.file("sod"))).assertSucceeded();
    Outcome second =
        Outcome.of(kinetic("run", Cases.file("sod"), "--set", "time.end=0.1")).assertSucceeded();

    assertThat(second.out()).contains("out/sod-2");
    assertThat(folder.resolve("out/sod/case.toml")).content().contains("end = 0.2");
  }

  @Test
  void aStudyGivesAWarningOnceForAllItsGrids() throws Exception {
    Outcome study =
        Outcome.of(kinetic("converge", Cases.file("sod"), "--cells=8,16", "--set=source.energy=1"));

    assertThat(study.assertSucceeded().err()).containsOnlyOnce("it has a source");
  }

  @Test
  void warningsAndErrorsReachStandardError() throws Exception {
    Outcome slow =
        Outcome.of(
                kinetic(
                    "run",
                    Cases.file("advection"),
                    "--set",
                    "scheme.lambda=1.5",
                    "--quiet",
                    "--set",
                    "time.end=0.1"))
            .assertSucceeded();
    assertThat(slow.err()).startsWith("warning: ").contains("lambda = 2", "1.5").hasLineCount(1);
    Outcome.of(kinetic("run", "missing.toml")).assertRefused(2, "missing.toml");
  }

  @Test
  void theJvmsOwnErrorsAreNotFilteredOut() throws Exception {

    assertThat(
            Outcome.of(
                    command(
                        folder,
                        "bash",
                        "-c",
                        "KINETIC_JAVA_OPTIONS=-XX:+NoSuchFlag \"$0\" 2>&1 | cat",
                        IMAGE.resolve("bin/kinetic")))
                .out())
        .contains("NoSuchFlag");
  }

  @Test
  void aRunWithoutALauncherLooksForNoMpi() throws Exception {
    ProcessBuilder check = kinetic("check", Cases.file("sod"));
    check.environment().putAll(Map.of("KINETIC_MPI", "no-such-library", "SLURM_NTASKS", "4"));

    assertThat(Outcome.of(check).assertSucceeded().err()).isEmpty();
  }

  @Test
  void aDescriptorThatALauncherPassesOnStaysItsOwn() throws Exception {
    String rank = "PMI_SIZE=2 PMI_FD=200 KINETIC_MPI=no-such-library \"$0\" examples 200>socket";

    Outcome.of(command(folder, "bash", "-c", rank, IMAGE.resolve("bin/kinetic")))
        .assertRefused(2, "no-such-library");
    assertThat(folder.resolve("socket")).hasContent("cmd=abort exitcode=2");
  }

  @Test
  void theImageKnowsItsVersionAndItsExamples() throws Exception {
    assertThat(Outcome.of(kinetic("--version")).assertSucceeded().out())
        .matches("kinetic \\d+\\.\\d+\\.\\d+ \\(commit ([0-9a-f]{12}(-dirty)?|unknown)\\)\\R");
    assertThat(Outcome.of(kinetic("examples")).assertSucceeded().out()).contains("vortex");
  }

  @Test
  void withoutAJdkTheCheckoutSaysHowToGetOne() throws Exception {
    ProcessBuilder find = command(folder, "/bin/bash", Cases.CHECKOUT.resolve("tools/find-jdk"));
    find.environment().clear();
    find.environment()
        .putAll(Map.of("PATH", folder.toString(), "KINETIC_JDK_FOLDERS", folder.toString()));

    Outcome.of(find).assertRefused(1, "JDK 25", "JAVA_HOME");
  }

  private ProcessBuilder kinetic(Object... arguments) {
    return command(
        folder,
        Stream.concat(Stream.of(IMAGE.resolve("bin/kinetic")), Stream.of(arguments)).toArray());
  }
}

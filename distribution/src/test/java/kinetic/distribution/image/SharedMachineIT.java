package kinetic.distribution.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The linked image under a login node's limits, and what it leaves behind there. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SharedMachineIT {
  private static final Path KINETIC = Path.of(System.getProperty("kinetic.image"), "bin/kinetic");

  @TempDir Path folder;

  private ProcessBuilder under(String limit, String... arguments) {
    ProcessBuilder command =
        Outcome.command(folder, "bash", "-c", limit + "; exec \"$0\" \"$@\"", KINETIC);
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return command;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ulimit -v 4000000", "ulimit -v 2000000", "ulimit -d 400000"})
  void aSmallCaseRunsAndALargeOneIsToldTheLimit(String limit) throws Exception {
    Outcome small = Outcome.of(under(limit, "run", Cases.file("sod").toString()));
    assertThat(small.assertSucceeded().err()).doesNotContain("warning", "error");

    Outcome.of(under(limit, "run", Cases.file("vortex").toString(), "--set=grid.cells=[9000,9000]"))
        .assertRefused(2, "grid.cells", "under " + limit);
    assertThat(new Results(folder).names("")).containsExactly("out");
  }

  @Test
  void aLimitThatNoJvmFitsGetsOneMessage() throws Exception {
    Outcome.of(under("ulimit -v 300000", "--version")).assertRefused(2, "ulimit -v 300000");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInteractiveShellIsNoJob() throws Exception {
    String step = "export SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=0 SLURM_PTY_PORT=1";

    assertThat(Outcome.of(under(step, "--version")).assertSucceeded().out()).startsWith("kinetic");
  }

  private List<String> workFolders() throws IOException {
    return new Results(folder).names(".assembling");
  }

  /** Starts to assemble, and returns once jlink writes. */
  private Process assembling() throws Exception {
    List<String> earlier = workFolders();
    Process process = under("ulimit -v 2000000", "assemble", "--out=mine").start();
    while (workFolders().stream()
        .filter(name -> !earlier.contains(name))
        .noneMatch(name -> Files.exists(folder.resolve(name + "/image")))) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(5);
    }
    return process;
  }

  @Test
  void aStoppedAssemblyLeavesNothingAndClearsWhatAnEarlierOneLeft() throws Exception {
    Files.createFile(Files.createDirectory(folder.resolve(".assembling-1")).resolve("lock"));
    Process process = assembling();
    process.destroy();

    assertThat(process.waitFor()).isNotZero();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aKilledAssemblyLeavesNothing() throws Exception {
    Process process = assembling();
    List<ProcessHandle> children = process.children().toList();
    process.destroyForcibly();
    // One that has ended has no command, even while nobody has collected it.
    while (children.stream().anyMatch(child -> child.info().command().isPresent())) {
      Thread.sleep(5);
    }

    assertThat(folder).isEmptyDirectory();
  }
}

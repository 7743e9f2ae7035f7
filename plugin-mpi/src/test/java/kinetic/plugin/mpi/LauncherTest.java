package kinetic.plugin.mpi;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
  private static Optional<Launcher> launcherOf(String variables) {
    return Launcher.of(
        Arrays.stream(variables.split(" "))
            .map(variable -> variable.split("="))
            .collect(toMap(pair -> pair[0], pair -> pair[1])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Open MPI's mpiexec | OPEN_MPI | OMPI_COMM_WORLD_SIZE=4 OMPI_COMM_WORLD_RANK=3 PMIX_RANK=3
          Open MPI's mpiexec | OPEN_MPI | OMPI_COMM_WORLD_SIZE=4 OMPI_COMM_WORLD_RANK=3 SLURM_STEP_NUM_TASKS=2
          MPICH's mpiexec    | MPICH    | PMI_SIZE=4 PMI_RANK=3 MPI_LOCALNRANKS=1 SLURM_STEP_NUM_TASKS=4
          MPICH's mpiexec    | MPICH    | PMI_ID=3 MPI_LOCALNRANKS=2
          a PMI launcher     | MPICH    | PMI_SIZE=4 PMI_RANK=3 SLURM_STEP_NUM_TASKS=2
          a PMIx launcher    | OPEN_MPI | PMIX_RANK=3
          srun               | OPEN_MPI | SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=3 PMIX_RANK=3
          srun               | MPICH    | SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=3 PMI_SIZE=4 PMI_RANK=3
          srun               | MPICH    | SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=3
          """)
  void theInnermostLauncherCounts(String name, Family likeliest, String variables) {
    Launcher launcher = launcherOf(variables).orElseThrow();

    assertThat(launcher.name()).isEqualTo(name);
    assertThat(launcher.families()).startsWith(likeliest);
    assertThat(launcher.rank()).isEqualTo(3);
    assertThat(launcher.fewestRanks()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HOME=/home/me",
        "SLURM_NTASKS=64 SLURM_PROCID=0",
        "SLURM_STEP_NUM_TASKS=1 PMIX_RANK=0",
        "OMPI_COMM_WORLD_SIZE=1 SLURM_STEP_NUM_TASKS=8",
        "PMI_SIZE=1 MPI_LOCALNRANKS=1",
        "SLURM_STEP_NUM_TASKS=4 SLURM_PTY_PORT=1 PMIX_RANK=0",
        "SLURM_STEP_NUM_TASKS=4 SLURM_PTY_PORT=1 PMI_SIZE=4 PMI_RANK=0",
        "PMI_SIZE=many"
      })
  void aBatchScriptAShellOrASingleProcessNeedsNoMpi(String variables) {
    assertThat(launcherOf(variables)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "srun -n 4 --mpi=pmix, SLURM_STEP_NUM_TASKS=4 PMIX_RANK=3",
    "srun -n 4 --mpi=pmi2, SLURM_STEP_NUM_TASKS=4 PMI_SIZE=4 PMI_FD=9",
    "srun -n 4, SLURM_STEP_NUM_TASKS=4",
    "mpiexec -n 4, OMPI_COMM_WORLD_SIZE=4 SLURM_STEP_NUM_TASKS=2 SLURM_PTY_PORT=1",
    "mpiexec -n 4, PMI_SIZE=4 MPI_LOCALNRANKS=4 SLURM_STEP_NUM_TASKS=4 SLURM_PTY_PORT=1"
  })
  void theHintNamesTheLauncher(String command, String variables) {
    assertThat(launcherOf(variables).orElseThrow().command(4)).isEqualTo(command);
  }

  @ParameterizedTest
  @CsvSource({
    "7, /dev/pts/0, kinetic, false",
    "8, /dev/pts/0, bash, true",
    "8, /dev/null, wrapper, true",
    "8, pipe:[1], wrapper, false",
    "8, /home/me/slurm-1.out, /spool/job1/slurm_script, true"
  })
  void underAnInteractiveShellTheTaskTells(
      long self, String output, String program, boolean inherited, @TempDir Path processes)
      throws IOException {
    Path task = Files.createDirectories(processes.resolve("7/fd")).resolveSibling("");
    Files.createSymbolicLink(task.resolve("fd/1"), Path.of(output));
    Files.writeString(task.resolve("cmdline"), "/bin/sh\0" + program + "\0");
    Files.writeString(task.resolve("environ"), "A=b\0SLURM_TASK_PID=7\0");
    Map<String, String> environment = Map.of("SLURM_PTY_PORT", "1", "SLURM_TASK_PID", "7");

    assertThat(SlurmStep.isInherited(environment, self, processes)).isEqualTo(inherited);
  }

  @Test
  void aChoiceOverridesTheLaunchersLibrary() {
    Launcher launcher = launcherOf("PMI_SIZE=2").orElseThrow();

    assertThat(LibraryFiles.of(launcher, "", Map.of())).contains("libmpich.so.12", "libmpi.so.0");
    assertThat(LibraryFiles.of(launcher, "openmpi", Map.of())).containsExactly("libmpi.so.40");
    assertThat(LibraryFiles.of(launcher, "/opt/mpi.so", Map.of())).containsExactly("/opt/mpi.so");
  }

  @ParameterizedTest
  @CsvSource({
    "libmpi.so.12, PMIX_RANK=0, LD_LIBRARY_PATH, lib",
    "libmpi.so.0, PMIX_RANK=0, PATH, bin",
    "libmpi.so.40, PMI_SIZE=2, LD_LIBRARY_PATH, lib"
  })
  void aLoadedModuleWinsOverTheSystemsLibrary(
      String name, String protocol, String variable, String folder, @TempDir Path module)
      throws IOException {
    Path library = Files.createFile(Files.createDirectory(module.resolve("lib")).resolve(name));
    Files.createFile(Files.createDirectory(module.resolve("bin")).resolve("mpiexec"));
    Launcher srun = launcherOf("SLURM_STEP_NUM_TASKS=2 " + protocol).orElseThrow();
    Map<String, String> environment = Map.of(variable, "/none::" + module.resolve(folder));

    assertThat(Path.of(LibraryFiles.of(srun, "", environment).getFirst()).normalize())
        .isEqualTo(library);
  }
}

package kinetic.plugin.mpi;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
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
        "PMI_SIZE=many"
      })
  void aBatchScriptOrASingleProcessNeedsNoMpi(String variables) {
    assertThat(launcherOf(variables)).isEmpty();
  }

  @Test
  void aChoiceOverridesTheLaunchersLibrary() {
    Launcher launcher = launcherOf("PMI_SIZE=2").orElseThrow();

    assertThat(Library.candidates(launcher, "")).contains("libmpich.so.12");
    assertThat(Library.candidates(launcher, "openmpi")).containsExactly("libmpi.so.40");
    assertThat(Library.candidates(launcher, "/opt/libmpi.so")).containsExactly("/opt/libmpi.so");
  }
}

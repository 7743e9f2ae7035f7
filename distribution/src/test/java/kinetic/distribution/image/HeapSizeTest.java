package kinetic.distribution.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kinetic.distribution.plugins.Sources;
import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that the launcher gives the JVM, on a made-up machine of 100000 MiB. */
@EnabledOnOs(OS.LINUX)
class HeapSizeTest {
  private static final Path SCRIPT =
      Cases.CHECKOUT.resolve(
          "distribution/src/main/resources/kinetic/distribution/image/memory.bash");

  @TempDir Path kernel;

  @BeforeEach
  void makeMachine() throws Exception {
    Sources.write(kernel.resolve("proc/meminfo"), "MemTotal:       102400000 kB\n");
  }

  private Outcome optionsAfter(String commands) throws Exception {
    String script =
        "set -euo pipefail; " + commands + "; source \"$0\"; size_heap; echo \"${heap[*]}\"";
    ProcessBuilder bash = Outcome.command(kernel, "bash", "-c", script, SCRIPT);
    bash.environment().keySet().removeIf(name -> !name.equals("PATH"));
    bash.environment().put("KINETIC_KERNEL_FILES", kernel.toString());
    return Outcome.of(bash);
  }

  @ParameterizedTest
  @CsvSource({"0, 42.5000", "1, 17.0000", "3, 17.0000", "4, 21.2500", "'', 17.0000"})
  void aRankSharesWithThoseOfItsOwnNode(String node, String percent) throws Exception {
    assertThat(optionsAfter("SLURM_STEP_TASKS_PER_NODE='2,5(x3),4' SLURM_NODEID=" + node).out())
        .startsWith("-XX:MaxRAMPercentage=" + percent);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SLURM_MEM_PER_NODE=8000                                       | 1700  | Slurm's limit of 8000 MiB for 4 ranks
          SLURM_MEM_PER_CPU=500 SLURM_CPUS_ON_NODE=8                    | 850   | Slurm's limit of 4000 MiB for 4 ranks
          SLURM_MEM_PER_CPU=500 SLURM_CPUS_PER_TASK=4                   | 1700  | Slurm's limit of 8000 MiB for 4 ranks
          SLURM_MEM_PER_NODE=8000 SLURM_JOB_ID=1; ulimit -m 1024000     | 122   | Slurm's limit of 1000 MiB for 4 ranks
          SLURM_MEM_PER_NODE=8000 SLURM_PTY_PORT=1                      | 6800  | Slurm's limit of 8000 MiB
          SLURM_MEM_PER_NODE=8000 SLURM_PTY_PORT=1 SLURM_TASK_PID=$$    | 1700  | Slurm's limit of 8000 MiB for 4 ranks
          SLURM_MEM_PER_NODE=8000 MPI_LOCALNRANKS=2                     | 3400  | Slurm's limit of 8000 MiB for 2 ranks
          SLURM_MEM_PER_NODE=0; ulimit -v 1000000000                    | 21250 | ""
          SLURM_MEM_PER_NODE=8000; ulimit -v 1638400                    | 744   | ulimit -v 1638400
          ulimit -d 1638400                                             | 1308  | ulimit -d 1638400
          """)
  void theTightestLimitSetsTheHeap(String commands, int heap, String limit) throws Exception {
    assertThat(optionsAfter("SLURM_STEP_TASKS_PER_NODE=1,4 SLURM_NODEID=1 " + commands).out())
        .endsWith("-Xmx%sm -Dkinetic.memory.limit=%s\n".formatted(heap, limit));
  }

  @ParameterizedTest
  @CsvSource({
    "0::/a/b, '', memory.max, max",
    "'4:cpu,memory:/a/b', /memory, memory.limit_in_bytes, 9223372036854771712"
  })
  void aCgroupAboveThatOfTheProcessCounts(String group, String tree, String file, String none)
      throws Exception {
    Sources.write(kernel.resolve("proc/self/cgroup"), "5:pids:/\n" + group + "\n");
    Path parent = kernel.resolve("sys/fs/cgroup" + tree + "/a");
    Sources.write(parent.resolve("b/" + file), none + "\n");
    Sources.write(parent.resolve(file), (512 << 20) + "\n");

    assertThat(optionsAfter(":").out())
        .isEqualTo("-Xmx384m -Dkinetic.memory.limit=the cgroup's limit of 512 MiB\n");
  }

  @Test
  void withoutALimitOrWithTheUsersSizeTheLauncherSetsNone() throws Exception {
    assertThat(optionsAfter("ulimit -m 1000").assertSucceeded().out()).isBlank();
    assertThat(
            optionsAfter("SLURM_MEM_PER_NODE=10 KINETIC_JAVA_OPTIONS=-Xmx1g")
                .assertSucceeded()
                .out())
        .isBlank();
  }
}

package kinetic.plugin.mpi;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Tells a rank of srun from a command in a shell of {@code srun --pty}. That shell hands the
 * variables of its step to all that it starts, SLURM_PTY_PORT even to the ranks of a further srun,
 * so only a look at the task that Slurm has started can tell.
 */
final class SlurmStep {
  private static final String TASK = "SLURM_TASK_PID";

  private SlurmStep() {}

  /** Whether the step's variables are those of an interactive shell, and not of this process. */
  static boolean isInherited(Map<String, String> environment) {
    return isInherited(environment, ProcessHandle.current().pid(), Path.of("/proc"));
  }

  static boolean isInherited(Map<String, String> environment, long self, Path processes) {
    String task = environment.getOrDefault(TASK, "");
    if (!environment.containsKey("SLURM_PTY_PORT") || task.equals(Long.toString(self))) {
      return false;
    }
    return !(task.matches("[0-9]+") && isWrapperOfRank(processes.resolve(task), task));
  }

  /** The tasks of --pty write to a terminal or to /dev/null, and those of other steps to srun. */
  private static boolean isWrapperOfRank(Path process, String task) {
    try {
      return wordsIn(process.resolve("environ")).contains(TASK + "=" + task)
          && !Files.readSymbolicLink(process.resolve("fd/1")).startsWith("/dev")
          // A batch job that was submitted from such a shell has its variables too.
          && wordsIn(process.resolve("cmdline")).stream()
              .noneMatch(word -> word.endsWith("/slurm_script"));
    } catch (IOException _) {
      // A rank's task is on this machine, and lasts as long as the rank.
      return false;
    }
  }

  private static List<String> wordsIn(Path file) throws IOException {
    return List.of(Files.readString(file, StandardCharsets.ISO_8859_1).split("\0", -1));
  }
}

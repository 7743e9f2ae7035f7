package kinetic.plugin.mpi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the environment tells of the program that started this process.
 *
 * @param name what messages call it
 * @param fewestRanks how many processes it has started, or at least has
 * @param families those whose libraries can talk to it, the likeliest first
 * @param socket the descriptor on which it takes the commands of PMI, if there is one
 */
record Launcher(String name, int rank, int fewestRanks, List<Family> families, OptionalInt socket) {
  private static final String SLURM = "srun";
  private static final List<Family> MPICH = List.of(Family.MPICH);
  private static final List<Family> PMIX = List.of(Family.OPEN_MPI, Family.MPICH);

  /** The launcher, unless there is none or it has started this process alone. */
  static Optional<Launcher> of(Map<String, String> environment) {
    Variables variables = new Variables(environment);
    boolean hydra = variables.has("MPI_LOCALNRANKS");
    // An mpiexec in a batch job inherits Slurm's variables, so its own come first.
    if (variables.has("OMPI_COMM_WORLD_SIZE")) {
      return variables.ifSeveral(
          "Open MPI's mpiexec",
          "OMPI_COMM_WORLD_RANK",
          variables.number("OMPI_COMM_WORLD_SIZE"),
          List.of(Family.OPEN_MPI));
    }
    int tasks = variables.number("SLURM_STEP_NUM_TASKS");
    if (variables.has("PMI_SIZE") && (hydra || variables.number("PMI_SIZE") != tasks)) {
      String name = hydra ? "MPICH's mpiexec" : "a PMI launcher";
      return variables.ifSeveral(name, "PMI_RANK", variables.number("PMI_SIZE"), MPICH);
    }
    if (hydra) {
      int fewest = Math.max(variables.number("MPI_LOCALNRANKS"), variables.number("PMI_ID") + 1);
      return Optional.of(variables.launcher("MPICH's mpiexec", "PMI_ID", fewest, MPICH));
    }
    if (tasks > 0) {
      return variables
          .ifSeveral(
              SLURM, "SLURM_PROCID", tasks, variables.has("PMIX_RANK") ? PMIX : PMIX.reversed())
          .filter(_ -> !SlurmStep.isInherited(environment));
    }
    return variables.has("PMIX_RANK")
        ? Optional.of(
            variables.launcher(
                "a PMIx launcher", "PMIX_RANK", variables.number("PMIX_RANK") + 1, PMIX))
        : Optional.empty();
  }

  /** The words that start a job like this one. */
  String command(int ranks) {
    if (!name.equals(SLURM)) {
      return "mpiexec -n " + ranks;
    }
    String protocol =
        families.equals(PMIX) ? " --mpi=pmix" : socket.isPresent() ? " --mpi=pmi2" : "";
    return "srun -n " + ranks + protocol;
  }

  /** What to do when a library does not find the other ranks. */
  String remedy() {
    return name.equals(SLURM)
        ? "Give srun the --mpi that this library needs: pmix for Open MPI, pmi2 for MPICH. For separate runs, set %s=off."
            .formatted(MpiPlugin.CHOICE)
        : "Use the library's own mpiexec, or set %s to the launcher's library."
            .formatted(MpiPlugin.CHOICE);
  }

  private record Variables(Map<String, String> environment) {
    boolean has(String name) {
      String value = environment.get(name);
      return value != null && value.matches("[0-9]{1,9}");
    }

    int number(String name) {
      return has(name) ? Integer.parseInt(environment.getOrDefault(name, "")) : 0;
    }

    Launcher launcher(String name, String rank, int fewestRanks, List<Family> families) {
      OptionalInt socket = has("PMI_FD") ? OptionalInt.of(number("PMI_FD")) : OptionalInt.empty();
      return new Launcher(name, number(rank), fewestRanks, families, socket);
    }

    Optional<Launcher> ifSeveral(String name, String rank, int size, List<Family> families) {
      return size > 1 ? Optional.of(launcher(name, rank, size, families)) : Optional.empty();
    }
  }
}

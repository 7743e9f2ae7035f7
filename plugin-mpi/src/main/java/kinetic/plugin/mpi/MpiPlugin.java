package kinetic.plugin.mpi;

import java.util.Map;
import java.util.Optional;
import kinetic.api.AbstractPlugin;
import kinetic.api.ClusterPlugin;
import kinetic.api.Communicator;

/** Joins the processes that mpiexec or srun has started. Without those it touches no library. */
public final class MpiPlugin extends AbstractPlugin implements ClusterPlugin {
  /** The variable that names a family of libraries, or a library's file, or {@code off}. */
  static final String CHOICE = "KINETIC_MPI";

  public MpiPlugin() {
    super("mpi", "Splits the grid between the ranks of mpiexec or srun, with MPICH or Open MPI");
  }

  @Override
  public Optional<Communicator> find() {
    Map<String, String> environment = System.getenv();
    String choice = environment.getOrDefault(CHOICE, "");
    Optional<Launcher> launcher =
        choice.equals("off") ? Optional.empty() : Launcher.of(environment);
    return launcher.isEmpty()
        ? Optional.empty()
        : Optional.of(new MpiCommunicator(launcher.get(), choice));
  }
}

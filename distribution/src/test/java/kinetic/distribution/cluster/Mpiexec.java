package kinetic.distribution.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Tools;

/** The launchers that the linked image is tested with. */
enum Mpiexec {
  MPICH("MPICH", "mpich", "mpiexec.hydra", "PMI_RANK"),
  OPEN_MPI("Open MPI", "openmpi", "orterun", "OMPI_COMM_WORLD_RANK");

  static final Path KINETIC = Path.of(System.getProperty("kinetic.image"), "bin", "kinetic");

  final String title;

  /** Its value of KINETIC_MPI, and the suffix that Debian gives its commands. */
  final String key;

  final String rankVariable;
  private final String ownName;

  Mpiexec(String title, String key, String ownName, String rankVariable) {
    this.title = title;
    this.key = key;
    this.ownName = ownName;
    this.rankVariable = rankVariable;
  }

  String require() throws InterruptedException {
    return Tools.require(title, new String[] {"mpiexec." + key, ownName}, "--version");
  }

  /** A job of the image. */
  ProcessBuilder kinetic(int ranks, List<String> arguments) throws InterruptedException {
    ProcessBuilder job = start(ranks, KINETIC);
    job.command().addAll(arguments);
    return job;
  }

  ProcessBuilder start(int ranks, Object... words) throws InterruptedException {
    ProcessBuilder job = Outcome.command(Path.of("."), words);
    job.command().addAll(0, List.of(require(), "-n", String.valueOf(ranks)));
    job.environment()
        .putAll(
            Map.of(
                "OMPI_ALLOW_RUN_AS_ROOT", "1",
                "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1",
                "OMPI_MCA_rmaps_base_oversubscribe", "1"));
    return Outcome.brief(job);
  }
}

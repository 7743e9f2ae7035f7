import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;

/** Runs a case file on the ranks of mpiexec, or else alone, and prints its totals. */
public final class SplitRun {
  public static void main(String[] arguments) {
    Cluster cluster =
        Cluster.findJob()
            .map(job -> Cluster.join(job, Duration.ofMinutes(5), SplitRun::reportSilence))
            .orElseGet(Cluster::alone);
    if (!cluster.leads()) {
      cluster.follow(Plugins::installed, () -> false);
      return;
    }
    try (Simulation simulation =
        cluster.simulate(
            Case.read(Path.of(arguments[0])), Plugins.installed(), OptionalInt.empty())) {
      simulation.run();
      System.out.println(simulation.totals());
    } finally {
      cluster.leave(1);
    }
  }

  private static void reportSilence(int rank) {
    System.err.println("Rank " + rank + " is lost.");
  }
}

package kinetic.distribution.support;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntFunction;
import kinetic.distribution.cli.Job;
import kinetic.support.LocalJob;
import kinetic.support.LocalNetwork;
import org.slf4j.LoggerFactory;

/** The command line on several ranks, which are threads of this JVM. */
public final class Ranks {
  private Ranks() {}

  /** Runs a {@code kinetic} command, and collects what all ranks print. */
  public static Outcome kinetic(int ranks, List<String> arguments) {
    return kinetic(new LocalNetwork(ranks), _ -> arguments);
  }

  public static Outcome kinetic(LocalNetwork network, IntFunction<List<String>> argumentsOfRank) {
    // While one thread starts SLF4J, others get a stand-in. Real ranks each have their own.
    LoggerFactory.getILoggerFactory();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        LocalJob.run(
            network,
            communicator ->
                new Job(communicator, new PrintWriter(out), new PrintWriter(err))
                    .run(argumentsOfRank.apply(communicator.rank()).toArray(String[]::new)));
    return new Outcome(status, out.toString(), err.toString());
  }
}

package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import kinetic.api.Communicator;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.run.StopRequest;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.text.Words;

/**
 * One of the processes that a launcher has started together. Rank 0 runs the command and is the
 * only one to speak. The others work on their blocks of its grids.
 */
public record Job(Communicator communicator, PrintWriter out, PrintWriter err) {
  private static final String PATIENCE = "KINETIC_PATIENCE";
  private static final String USUAL_PATIENCE = "300";

  /** How long a rank that cannot connect leaves it to rank 0 to say why. */
  private static final Duration DEFERENCE = Duration.ofSeconds(15);

  private static final String RESUMABLE =
      "The job cannot go on. Checkpoints are whole, so a run can go on with --resume.";

  /** Takes part in a command, and returns this process's exit status. */
  public int run(String... arguments) {
    Cluster cluster;
    try {
      cluster = join(patience());
    } catch (IllegalArgumentException e) {
      return refuse(Words.printable(String.valueOf(e.getMessage())));
    }
    StandardError.sayIfKilled(
        "error: Rank %s was killed or has crashed, perhaps for lack of memory. %s"
            .formatted(communicator.rank(), RESUMABLE));
    Optional<String> difference = differenceIn(cluster, arguments);
    return cluster.leads() ? lead(cluster, difference, arguments) : follow(cluster);
  }

  private static Optional<String> differenceIn(Cluster cluster, String... arguments) {
    String build = Installation.build().describe();
    if (!cluster.agreesOn(build)) {
      return Optional.of(
          "The ranks run different builds of Kinetic, and rank 0 has %s. Start the same on every node."
              .formatted(build));
    }
    return cluster.agreesOn(String.join("\0", arguments))
        ? Optional.empty()
        : Optional.of(
            "The ranks were started with different arguments, but they share one run. For separate runs, set KINETIC_MPI=off.");
  }

  /** MPICH's launcher lets the others wait forever for a rank that exits before it has joined. */
  private Cluster join(Duration patience) {
    Thread deadline = Thread.ofPlatform().daemon().start(() -> giveUpAfter(patience));
    try {
      return Cluster.join(communicator, patience, rank -> reportSilence(rank, patience));
    } finally {
      deadline.interrupt();
    }
  }

  private void giveUpAfter(Duration patience) {
    try {
      Thread.sleep(communicator.rank() == 0 ? patience : patience.plus(DEFERENCE));
    } catch (InterruptedException _) {
      // The ranks have joined, or were refused.
      return;
    }
    err.println(
        "error: Not all ranks have joined the job after %s s, the limit in %s. Check that kinetic starts on every node."
            .formatted(patience.toSeconds(), PATIENCE));
    err.flush();
    communicator.abort(Failures.OTHER);
    StopRequest.exit(Failures.OTHER);
  }

  private int lead(Cluster cluster, Optional<String> difference, String... arguments) {
    int status =
        difference.isEmpty()
            ? Main.execute(
                cluster, communicator.launchCommand() + " " + Main.PROGRAM, out, err, arguments)
            : Failures.report(new BadInputException(difference.get()), err);
    err.flush();
    StandardError.sayIfKilled("");
    if (status != 0 && StopRequest.wasSignalled()) {
      // MPICH's mpiexec reports success once it has passed a signal on, unless a rank aborts.
      communicator.abort(status);
    }
    try {
      cluster.leave(status);
    } catch (RuntimeException lateFailure) {
      status = Failures.report(lateFailure, err);
      err.flush();
      cluster.leave(status);
    }
    return status;
  }

  /** Succeeds whatever the command does, since a launcher would report each rank that does not. */
  private static int follow(Cluster cluster) {
    Logging.silenceThisThread();
    try (StopRequest stop = new StopRequest()) {
      cluster.follow(Plugins::installed, stop::isMade);
    }
    StandardError.sayIfKilled("");
    return 0;
  }

  private static Duration patience() {
    String seconds = Objects.requireNonNullElse(System.getenv(PATIENCE), USUAL_PATIENCE);
    if (!seconds.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(
          "%s is \"%s\", but it has to be a whole number of seconds from 1 up."
              .formatted(PATIENCE, Words.excerpt(seconds)));
    }
    return Duration.ofSeconds(Long.parseLong(seconds));
  }

  private void reportSilence(int rank, Duration patience) {
    err.println(
        "error: Rank %s has given no sign of life for %s s, the limit in %s. %s"
            .formatted(rank, patience.toSeconds(), PATIENCE, RESUMABLE));
    err.flush();
    StandardError.sayIfKilled("");
  }

  /** The ranks cannot talk, so another than the first speaks only if that has not ended the job. */
  private int refuse(String cause) {
    int rank = communicator.rank();
    if (rank > 0) {
      try {
        Thread.sleep(DEFERENCE);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    int status =
        Failures.report(
            new BadInputException(rank == 0 ? cause : "Rank " + rank + ": " + cause), err);
    err.flush();
    communicator.abort(status);
    return status;
  }
}

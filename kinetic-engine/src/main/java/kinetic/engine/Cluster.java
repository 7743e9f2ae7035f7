package kinetic.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import kinetic.api.ClusterPlugin;
import kinetic.api.Communicator;
import kinetic.api.Plugin;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Tally;
import kinetic.engine.parallel.job.Agreement;
import kinetic.engine.parallel.job.Alarm;
import kinetic.engine.parallel.job.Pulse;
import kinetic.engine.parallel.job.Request;
import kinetic.engine.parallel.job.Requests;
import kinetic.engine.plugin.Kind;
import kinetic.engine.plugin.Registry;
import org.jspecify.annotations.Nullable;

/**
 * The processes that share the grids of simulations. Rank 0 leads: it uses a {@link Simulation} as
 * a single process would, and the others do their shares of whatever it calls. Use a cluster from
 * one thread at a time.
 *
 * {@snippet :
 * if (!cluster.leads()) {
 *   cluster.follow(Plugins::installed, () -> false);
 *   return;
 * }
 * try (Simulation simulation = cluster.simulate(vortex, Plugins.installed(), OptionalInt.empty())) {
 *   simulation.run();
 * } finally {
 *   cluster.leave(1);
 * }
 * }
 */
public final class Cluster {
  private record Job(Communicator communicator, Alarm alarm, Pulse pulse) {}

  private final @Nullable Job job;
  private final Ranks ranks;
  private final Agreement agreement;
  private final Requests requests;

  /** Is set when the followers drop the subdomains of the latest simulation. */
  private AtomicBoolean superseded = new AtomicBoolean();

  private Cluster(@Nullable Job job) {
    this.job = job;
    ranks = job == null ? Ranks.alone() : new Ranks(job.communicator(), job.alarm()::check);
    agreement = new Agreement(ranks);
    requests = new Requests(ranks, agreement);
  }

  /** This process by itself. */
  public static Cluster alone() {
    return new Cluster(null);
  }

  /** Asks the installed {@link ClusterPlugin}s whether this process is one of several. */
  public static Optional<Communicator> findJob() {
    for (Plugin plugin : Registry.installed(List.of(Kind.CLUSTER)).of(Kind.CLUSTER).values()) {
      Optional<Communicator> found = ((ClusterPlugin) plugin).find();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Connects to the other ranks.
   *
   * @param patience how long a rank may give no sign of life, which it does even while it works
   * @param onSilence is told such a rank, on another thread, before the job is aborted
   * @throws IllegalArgumentException with the cause, if that cannot work
   */
  public static Cluster join(Communicator communicator, Duration patience, IntConsumer onSilence) {
    communicator.connect();
    Pulse pulse = new Pulse(communicator, patience, onSilence.andThen(_ -> communicator.abort(1)));
    pulse.start();
    return new Cluster(new Job(communicator, new Alarm(communicator), pulse));
  }

  /** Whether this is rank 0. */
  public boolean leads() {
    return ranks.rank() == Requests.LEADER;
  }

  /** The number of ranks. */
  public int size() {
    return ranks.size();
  }

  /** Whether all ranks pass the same text. All call it, before any follows or simulates. */
  public boolean agreesOn(String text) {
    return ranks.max(ranks.textOf(Requests.LEADER, text).equals(text) ? 0 : 1) == 0;
  }

  /**
   * Sets a case up on all ranks, for the leader. On several, they hold one simulation at a time, so
   * an earlier one can no longer be read.
   *
   * @param threads those of each rank; by default as many as pay, up to its share of the cores
   * @throws InvalidCaseException if the case has mistakes, or too few cells for the ranks
   */
  public Simulation simulate(Case description, Plugins plugins, OptionalInt threads) {
    int count = threads.orElse(1);
    if (count < 1 || count > Simulation.MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads has to be from 1 to " + Simulation.MOST_THREADS + ", not " + count);
    }
    if (!leads()) {
      throw new IllegalStateException("Only rank 0 sets cases up. The others follow");
    }
    return new Simulation(description, plugins, wanted -> lead(wanted, plugins, threads));
  }

  private Leader lead(Case description, Plugins plugins, OptionalInt threads) {
    Plan plan = Plan.of(description, plugins, ranks);
    if (size() == 1) {
      return new Leader(Subdomain.open(plan, threads, ranks, agreement), requests, superseded);
    }
    superseded.set(true);
    superseded = new AtomicBoolean();
    Subdomain subdomain =
        requests.make(
            Request.OPEN,
            // The followers make their plans now, and may fail at it.
            () -> Subdomain.open(agreement.on(() -> plan), threads, ranks, agreement),
            Follower.describe(plan.settings(), plugins),
            threads.orElse(0));
    return new Leader(subdomain, requests, superseded);
  }

  /**
   * Does this rank's shares until the leader leaves, and then leaves too. If it fails, the failure
   * is thrown on the leader, and this waits for the job to be aborted.
   *
   * @param plugins the leader's plugins; those that it has loaded from paths may be left out
   * @param wantsToStop what the leader learns from {@link #anyWantsToStop}
   */
  public void follow(Supplier<Plugins> plugins, BooleanSupplier wantsToStop) {
    if (job == null || leads()) {
      throw new IllegalStateException("Rank 0 leads, and cannot follow");
    }
    try {
      new Follower(ranks, agreement, requests, plugins).serve(wantsToStop);
    } catch (IOException | RuntimeException | Error failure) {
      job.alarm().raise(failure);
      job.pulse().abandon();
      return;
    }
    disconnect(job);
  }

  /** Whether a follower has asked for a stop, as it may on a signal. */
  public boolean anyWantsToStop() {
    return requests.anyWantsToStop();
  }

  /** What this rank has spent on the others so far. */
  public Traffic traffic() {
    Tally tally = ranks.tally();
    return new Traffic(
        tally.bytesSent,
        tally.messagesSent,
        tally.reductions,
        tally.copyingNanos / 1e9,
        tally.waitingNanos / 1e9);
  }

  /**
   * Ends the job, for the leader. If a failure has left ranks waiting, it aborts all processes,
   * this one included, with the given exit status. If this call itself throws a follower's failure,
   * call it again.
   */
  public void leave(int statusIfAborted) {
    if (job == null) {
      return;
    }
    if (requests.isStuck()) {
      job.pulse().abandon();
      job.communicator().abort(statusIfAborted);
    } else {
      disconnect(requests.make(Request.LEAVE, () -> job, ""));
    }
  }

  private static void disconnect(Job job) {
    job.pulse().stop();
    job.communicator().close();
  }
}

package kinetic.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.api.Communicator;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;

/** Runs the ranks of a job as threads of this JVM. */
public final class LocalJob {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private LocalJob() {}

  /** Runs a program on each rank, and returns what it gives on rank 0. */
  public static <T> T run(LocalNetwork network, Function<Communicator, T> program) {
    List<CompletableFuture<T>> ranks =
        IntStream.range(0, network.size())
            .mapToObj(
                rank ->
                    CompletableFuture.supplyAsync(
                            () -> program.apply(network.admit(rank)),
                            task -> Thread.ofPlatform().daemon().start(task))
                        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS))
            .toList();
    try {
      T result = ranks.getFirst().join();
      if (network.aborted().isEmpty()) {
        ranks.forEach(CompletableFuture::join);
        assertThat(network.isIdle()).as("no message is left under way").isTrue();
      }
      return result;
    } catch (RuntimeException | Error failure) {
      network.abort(1);
      throw failure;
    }
  }

  /** Uses the library on rank 0, while the others follow. The job has to end in order. */
  public static <T> T lead(int ranks, Plugins plugins, Function<Cluster, T> leader) {
    LocalNetwork network = new LocalNetwork(ranks);
    Optional<T> result =
        run(
            network,
            communicator -> {
              Cluster cluster = Cluster.join(communicator, PATIENCE, _ -> {});
              if (!cluster.leads()) {
                cluster.follow(() -> plugins, () -> false);
                return Optional.empty();
              }
              T found = leader.apply(cluster);
              cluster.leave(1);
              return Optional.of(found);
            });
    assertThat(network.aborted()).isEmpty();
    return result.orElseThrow();
  }
}

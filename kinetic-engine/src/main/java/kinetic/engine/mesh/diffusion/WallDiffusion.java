package kinetic.engine.mesh.diffusion;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.RemoteCells;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.mesh.obstacle.WallFluxes;
import kinetic.engine.mesh.obstacle.Walls;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * The diffusion through this rank's own walls of the obstacles. All ranks evaluate a state
 * together, before a {@link DiffusionTerm} begins on it. It reads no ghost cell.
 */
@Singleton
public final class WallDiffusion {
  /** What a state gives. The last index is the position among the own walls. */
  public static final class Result {
    /** By variable: G along the wall's axis. */
    public final double[][] fluxes;

    /** By axis: the force on a unit of the true surface. */
    public final double[][] traction;

    /** By axis: the velocity of a no-slip surface, and else NaN. */
    public final double[][] velocity;

    /**
     * What a no-slip surface is told: its speed, the part of that across it, and its temperature.
     */
    public final double[][] asked;

    /** The fluxes from the walls' own cells alone, for repairs. */
    final double[][] safeFluxes;

    private Result(int variables, int walls) {
      fluxes = new double[variables][walls];
      safeFluxes = new double[variables][walls];
      traction = new double[3][walls];
      velocity = new double[3][walls];
      asked = new double[3][walls];
      Arrays.fill(asked[2], 1);
      Arrays.stream(velocity).forEach(row -> Arrays.fill(row, Double.NaN));
    }
  }

  private final @Nullable PerThread<WallGradients> workers;
  private final Team team;
  private final RemoteCells remote;
  private final WallFluxes ofStep;
  private final List<WallBatch> batches = new ArrayList<>();
  private final Map<State, Result> results = new HashMap<>();
  private final Function<State, Result> newResult;
  private final Result none;
  private final AtomicInteger taken = new AtomicInteger();
  private final IntConsumer task = this::takeBatches;
  private @Nullable State state;

  @Inject
  WallDiffusion(
      Physics physics,
      SolidCells solid,
      Walls walls,
      CellMask mask,
      RemoteCells remote,
      WallFluxes ofStep,
      Provider<PerThread<WallGradients>> workers,
      Team team) {
    this.remote = remote;
    this.ofStep = ofStep;
    this.team = team;
    this.workers = physics.diffusion().isEmpty() || solid.isEmpty() ? null : workers.get();
    int variables = physics.variables().size(), count = walls.own().size();
    newResult = _ -> new Result(variables, count);
    none = new Result(variables, count);
    IntStream.range(0, this.workers == null ? 0 : count)
        .boxed()
        .collect(Collectors.groupingBy(n -> walls.nearest(walls.own().get(n)).body()))
        .forEach(
            (body, numbers) -> {
              for (int first = 0; first < numbers.size(); first += WallBatch.MOST) {
                int end = Math.min(first + WallBatch.MOST, numbers.size());
                batches.add(new WallBatch(body, numbers.subList(first, end), walls, mask, remote));
              }
            });
  }

  /** Evaluates a state that has a weight in the step, on all threads. */
  public void evaluate(State state, double time, double weight) {
    if (workers == null) {
      return;
    }
    double[][] fluxes = begin(state, time).fluxes;
    team.run(task);
    for (int v = 0; weight != 0 && v < fluxes.length; v++) {
      for (int wall = 0; wall < fluxes[v].length; wall++) {
        ofStep.diffusion[v][wall] += weight * fluxes[v][wall];
      }
    }
  }

  /** Evaluates a state on the calling thread, since a run may be measured after its end. */
  public Result measure(State state, double time) {
    if (workers != null) {
      begin(state, time);
      takeBatches(0);
    }
    return of(state);
  }

  private Result begin(State state, double time) {
    this.state = state;
    remote.fetch(state.conserved());
    for (int n = 0; n < batches.size(); n++) {
      batches.get(n).time = time;
    }
    taken.set(0);
    return results.computeIfAbsent(state, newResult);
  }

  /** Starts an attempt at a step. */
  public void beginStep() {
    for (double[] fluxes : ofStep.diffusion) {
      Arrays.fill(fluxes, 0);
    }
  }

  /** What the last evaluation of a state gave. */
  Result of(State state) {
    return results.getOrDefault(state, none);
  }

  private void takeBatches(int thread) {
    State wanted = Objects.requireNonNull(state);
    for (int n = taken.getAndIncrement(); n < batches.size(); n = taken.getAndIncrement()) {
      Objects.requireNonNull(workers)
          .get(thread)
          .compute(batches.get(n), wanted.conserved(), of(wanted));
    }
  }
}

package kinetic.engine.method.obstacle;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * Computes the fluxes through the faces of the belt, on all threads. All ranks call it together,
 * with a field in which the boundaries have filled their ghost cells.
 */
public final class BeltFluxes {
  private final Belt belt;
  private final PerThread<BatchFluxes> workers;
  private final Team team;
  private final int variables;
  private final List<Batch> all;
  private final AtomicInteger taken = new AtomicInteger();
  private final IntConsumer task = this::takeBatches;

  private List<Batch> batches = List.of();
  private @Nullable Field field;
  private boolean firstOrder;
  private double k;
  private double[][] fluxes = {};

  @Inject
  BeltFluxes(Belt belt, PerThread<BatchFluxes> workers, Team team, Physics physics) {
    this.belt = belt;
    this.workers = workers;
    this.team = team;
    variables = physics.variables().size();
    all = belt.batches.stream().flatMap(List::stream).toList();
  }

  /** Room for the fluxes, by variable and face. */
  public double[][] newFluxes() {
    return new double[variables][belt.count() + Layout.LINE];
  }

  /** The fluxes of a state along all axes. */
  public void ofState(Field field, double[][] fluxes) {
    compute(all, field, false, 0, fluxes);
  }

  /** The fluxes between the cells' own states and their mirror images, which keep them positive. */
  public void ofFirstOrder(Field field, double[][] fluxes) {
    compute(all, field, true, 0, fluxes);
  }

  /** The fluxes along one axis at the middle of a pass with {@code k = dt / h}. */
  public void ofPass(Field field, int axis, double k, double[][] fluxes) {
    compute(belt.batches.get(axis), field, false, k, fluxes);
  }

  private void compute(
      List<Batch> batches, Field field, boolean firstOrder, double k, double[][] fluxes) {
    belt.remote.fetch(field);
    this.batches = batches;
    this.field = field;
    this.firstOrder = firstOrder;
    this.k = k;
    this.fluxes = fluxes;
    taken.set(0);
    team.run(task);
  }

  private void takeBatches(int thread) {
    for (int n = taken.getAndIncrement(); n < batches.size(); n = taken.getAndIncrement()) {
      workers
          .get(thread)
          .compute(batches.get(n), Objects.requireNonNull(field), firstOrder, k, fluxes);
    }
  }
}

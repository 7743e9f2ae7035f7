package kinetic.engine.method.obstacle;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import kinetic.api.Grid;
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
  private final PerThread<DriftForecast> forecasts;
  private final Grid grid;
  private final Team team;
  private final int variables;
  private final List<Batch> all;
  private final AtomicInteger taken = new AtomicInteger();
  private final IntConsumer fluxTask = this::computeFluxes;
  private final IntConsumer driftTask = this::forecastDrifts;

  private List<Batch> batches = List.of();
  private @Nullable Field field;
  private double time;
  private boolean firstOrder;
  private double length;
  private int passed;
  private double[][] fluxes = {};

  @Inject
  BeltFluxes(
      Belt belt,
      PerThread<BatchFluxes> workers,
      PerThread<DriftForecast> forecasts,
      Layout layout,
      Team team,
      Physics physics) {
    this.forecasts = forecasts;
    grid = layout.grid();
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
  public void ofState(Field field, double time, double[][] fluxes) {
    this.time = time;
    begin(field, false, 0, 0, fluxes);
    run(fluxTask, all);
  }

  /** The fluxes between the cells' own states and their mirror images, which keep them positive. */
  public void ofFirstOrder(Field field, double[][] fluxes) {
    begin(field, true, 0, 0, fluxes);
    run(fluxTask, all);
  }

  /**
   * The fluxes along one axis at the middle of its pass.
   *
   * @param passed a bit for each axis that has had its pass in this step
   */
  public void ofPass(
      Field field, int axis, double middle, double length, int passed, double[][] fluxes) {
    time = middle;
    begin(field, false, length, passed, fluxes);
    if (passed == 0) {
      run(driftTask, all);
    }
    run(fluxTask, belt.batches.get(axis));
  }

  private void begin(
      Field field, boolean firstOrder, double length, int passed, double[][] fluxes) {
    belt.remote.fetch(field);
    this.field = field;
    this.firstOrder = firstOrder;
    this.length = length;
    this.passed = passed;
    this.fluxes = fluxes;
  }

  private void run(IntConsumer task, List<Batch> batches) {
    this.batches = batches;
    taken.set(0);
    team.run(task);
  }

  private void computeFluxes(int thread) {
    for (int n = taken.getAndIncrement(); n < batches.size(); n = taken.getAndIncrement()) {
      Batch batch = batches.get(n);
      double k = length / grid.spacing(batch.axis);
      workers
          .get(thread)
          .compute(batch, Objects.requireNonNull(field), time, firstOrder, k, passed, fluxes);
    }
  }

  private void forecastDrifts(int thread) {
    for (int n = taken.getAndIncrement(); n < batches.size(); n = taken.getAndIncrement()) {
      Batch batch = batches.get(n);
      if (batch.drift != null) {
        forecasts.get(thread).compute(batch, batch.drift, Objects.requireNonNull(field), length);
      }
    }
  }
}

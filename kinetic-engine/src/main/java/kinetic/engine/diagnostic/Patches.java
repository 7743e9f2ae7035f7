package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.cells.CellFormulas;
import kinetic.engine.diagnostic.cells.Interpolation;
import kinetic.engine.diagnostic.cells.Patch;
import kinetic.engine.diagnostic.cells.Surroundings;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.solver.Solver;

/** Makes the patches of a run, and keeps the cells that they read around the block up to date. */
@Singleton
final class Patches {
  private static final long NEVER = -1;

  final Observables observables;
  private final PerThread<Physics> physics;
  private final Solver solver;
  private final Surroundings surroundings;
  private long fetchedAfterStep = NEVER;

  @Inject
  Patches(
      Layout layout,
      PerThread<Physics> physics,
      Solver solver,
      SolidCells solid,
      Ranks ranks,
      Observables observables) {
    this.physics = physics;
    this.solver = solver;
    this.observables = observables;
    int[] reach = IntStream.range(0, 3).map(this::reachAlong).toArray();
    int variables = physics.get(0).variables().size();
    surroundings =
        new Surroundings(layout, solver, solid, ranks, observables.axes(), variables, reach);
  }

  private int reachAlong(int axis) {
    return Math.max(
        Surroundings.reachOf(observables.integrals().nesting().get(axis)),
        Surroundings.reachOf(observables.derived().nesting().get(axis))
            + (observables.probes().isEmpty() ? 0 : Interpolation.REACH));
  }

  Patch create(CellFormulas formulas, int thread) {
    return new Patch(formulas, physics.get(thread), surroundings);
  }

  Patch[] forEachThread(CellFormulas formulas) {
    return IntStream.range(0, physics.size())
        .mapToObj(thread -> create(formulas, thread))
        .toArray(Patch[]::new);
  }

  /** All ranks call this together, before any evaluates a patch of the present state. */
  void prepare() {
    if (fetchedAfterStep != solver.steps()) {
      surroundings.fetch();
      fetchedAfterStep = solver.steps();
    }
  }

  void forget() {
    fetchedAfterStep = NEVER;
  }
}

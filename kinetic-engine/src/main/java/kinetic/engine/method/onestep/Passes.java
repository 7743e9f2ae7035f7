package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.method.obstacle.BeltFluxes;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/** Carries a pass over the block, on all threads. They take bundles as they come free. */
final class Passes {
  private final Layout layout;
  private final Pass pass;
  private final PerThread<PassWorker> workers;
  private final Team team;
  private final Ranks ranks;
  private final @Nullable BeltFluxes belt;

  /** By axis, and by the bits of the axes whose ghost cells are advanced too. */
  private final List<List<Lines>> cuts =
      Stream.<List<Lines>>generate(ArrayList::new).limit(3 << 3).toList();

  private final AtomicInteger taken = new AtomicInteger();
  private final IntConsumer task = this::takeBundles;
  private final double[] findings = new double[2];
  private List<Lines> bundles = List.of();

  /** A bit for each axis that has had its pass in this step. */
  private int passed;

  /** The time halfway through this step. */
  private double middle;

  @Inject
  Passes(
      Layout layout,
      Pass pass,
      PerThread<PassWorker> workers,
      Team team,
      Ranks ranks,
      SolidCells solid,
      BeltFluxes belt) {
    this.belt = solid.isEmpty() ? null : belt;
    pass.beltFluxes = belt.newFluxes();
    this.layout = layout;
    this.pass = pass;
    this.workers = workers;
    this.team = team;
    this.ranks = ranks;
  }

  void beginStep(double middle) {
    this.middle = middle;
    passed = 0;
    for (int thread = 0; thread < workers.size(); thread++) {
      workers.get(thread).beginStep();
    }
  }

  /**
   * Advances a state along an axis. The target may be the source, except in 1D.
   *
   * @param overhanging a bit for each axis whose ghost cells are advanced too
   */
  void run(int axis, double length, State source, State target, int overhanging, boolean isFinal) {
    pass.axis = axis;
    pass.k = length / layout.grid().spacing(axis);
    pass.source = source.conserved();
    pass.target = target.conserved();

    pass.isFinal = isFinal;
    if (belt != null) {
      belt.ofPass(pass.source, axis, middle, length, passed, pass.beltFluxes);
      passed |= 1 << axis;
    }
    bundles = bundlesOf(axis, overhanging);
    taken.set(0);
    team.run(task);
  }

  private List<Lines> bundlesOf(int axis, int overhanging) {
    List<Lines> known = cuts.get(axis << 3 | overhanging);
    if (known.isEmpty()) {
      int[] overhang = new int[3];
      Arrays.setAll(overhang, other -> (overhanging >> other & 1) * layout.ghosts());
      known.addAll(Lines.of(layout, axis, overhang));
    }
    return known;
  }

  private void takeBundles(int thread) {
    for (int n = taken.getAndIncrement(); n < bundles.size(); n = taken.getAndIncrement()) {
      workers.get(thread).advance(bundles.get(n));
    }
  }

  /** Joins what the threads of all ranks have found in the passes of a step. */
  void endStep() {
    Arrays.fill(findings, 0);
    for (int thread = 0; thread < workers.size(); thread++) {
      findings[0] = Math.max(findings[0], workers.get(thread).excessRate());
      findings[1] = workers.get(thread).leftBadCell() ? 1 : findings[1];
    }
    ranks.max(findings);
  }

  /**
   * The most cells in unit time that a wave crossed, if that was more than one in the step; or 0.
   */
  double excessRate() {
    return findings[0];
  }

  /** Whether the repairs have left a cell that is not admissible. */
  boolean leftBadCell() {
    return findings[1] > 0;
  }
}

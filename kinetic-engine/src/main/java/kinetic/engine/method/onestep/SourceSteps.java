package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.SourceTerm;
import kinetic.engine.solver.Surveyor;

/** Advances {@code du/dt = S} by itself, with the midpoint rule. */
final class SourceSteps {
  /** One thread's parts and rows. */
  record Worker(SourceTerm term, Surveyor surveyor, ScratchRows midpoint) {
    @Inject
    Worker(SourceTerm term, Surveyor surveyor, Physics physics) {
      this(term, surveyor, new ScratchRows(physics.variables().size()));
    }
  }

  private final Layout layout;
  private final Kernels kernels;
  private final PerThread<Worker> workers;
  private final Team team;
  private final IntConsumer task = this::advanceShare;
  private State source;
  private State target;
  private double time;
  private double length;
  private int overhang;

  @Inject
  SourceSteps(Layout layout, Kernels kernels, PerThread<Worker> workers, Team team, States states) {
    this.layout = layout;
    this.kernels = kernels;
    this.workers = workers;
    this.team = team;
    source = states.old();
    target = states.result();
  }

  boolean areNeeded() {
    return !workers.get(0).term().isZero();
  }

  /**
   * Advances a state, and shows the cells of the target to the surveyors. The two may be the same.
   */
  void run(State source, State target, double time, double length, boolean withGhostCells) {
    this.source = source;
    this.target = target;
    this.time = time;
    this.length = length;
    overhang = withGhostCells ? layout.ghosts() : 0;
    team.run(task);
  }

  private void advanceShare(int thread) {
    int rows = layout.rowCount(), width = layout.cells(0) + 2 * overhang;
    boolean line = rows == 1;
    int from = layout.first() - overhang + (line ? Tile.cut(width, thread, team.size()) : 0);
    int to = layout.first() - overhang + (line ? Tile.cut(width, thread + 1, team.size()) : width);
    int end = line ? 1 : Tile.cut(rows, thread + 1, team.size());
    for (int row = line ? 0 : Tile.cut(rows, thread, team.size()); row < end; row++) {
      boolean inside = holdsCells(row, 1) && holdsCells(row, 2);
      if (inside || overhang > 0) {
        advanceRow(workers.get(thread), row, from, to);
      }
      if (inside && Math.max(from, layout.first()) < Math.min(to, layout.end())) {
        workers
            .get(thread)
            .surveyor()
            .include(
                target.conserved().row(row),
                Math.max(from, layout.first()),
                Math.min(to, layout.end()));
      }
    }
  }

  private boolean holdsCells(int row, int axis) {
    return layout.position(row, axis) >= 0 && layout.position(row, axis) < layout.cells(axis);
  }

  private void advanceRow(Worker worker, int row, int from, int to) {
    double[][] old = source.conserved().row(row),
        midpoint = worker.midpoint().get(layout.rowLength());
    add(midpoint, old, length / 2, worker.term().evaluate(old, row, time, from, to), from, to);
    add(
        target.conserved().row(row),
        old,
        length,
        worker.term().evaluate(midpoint, row, time + length / 2, from, to),
        from,
        to);
  }

  private void add(
      double[][] out, double[][] base, double weight, double[][] rates, int from, int to) {
    for (int v = 0; v < out.length; v++) {
      kernels.add(out[v], base[v], weight, rates[v], from, to);
    }
  }
}

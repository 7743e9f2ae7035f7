package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.source.HalfSteps;
import kinetic.engine.solver.source.Pushes;

/** The sources by themselves, for half a step before the transport and half a step after it. */
final class Splitting {
  /** One thread's parts. */
  record Worker(HalfSteps halves, Surveyor surveyor, List<Tile> tiles) {
    @Inject
    Worker(HalfSteps halves, Surveyor surveyor, Layout layout, Member member) {
      this(halves, surveyor, List.of(Tile.shareOf(layout, member, Tile.NARROW)));
    }
  }

  private enum Part {
    BEFORE,
    AFTER,
    UNDO
  }

  private final Layout layout;
  private final Method method;
  private final PerThread<Worker> workers;
  private final SourceClock clock;
  private final GhostFiller ghosts;
  private final Survey survey;
  private final Team team;
  private final Ranks ranks;
  private final State old;
  private final Speeds peak;
  private final List<Pushes> pushes;
  private final IntConsumer task = this::workOnShare;
  private final IntConsumer ghostTask = this::forceGhostShare;
  private Part part = Part.BEFORE;
  private double time;
  private double length;
  private Optional<Violation> failure = Optional.empty();

  @Inject
  Splitting(
      Layout layout,
      Physics physics,
      Method method,
      PerThread<Worker> workers,
      SourceClock clock,
      GhostFiller ghosts,
      Survey survey,
      Team team,
      Ranks ranks) {
    this.layout = layout;
    this.method = method;
    this.workers = workers;
    this.clock = clock;
    this.ghosts = ghosts;
    this.survey = survey;
    this.team = team;
    this.ranks = ranks;
    int variables = physics.variables().size();
    old =
        new State(
            () -> new Field(layout, variables),
            layout.dimensions(),
            variables,
            method.state().auxiliaryCount());
    peak = new Speeds(layout.dimensions());
    pushes =
        IntStream.range(0, workers.size()).mapToObj(n -> workers.get(n).halves().pushes()).toList();
  }

  /**
   * Advances the solution in place, until {@link #undo}, and fills its ghost cells. Returns false
   * if there is a {@link #failure}.
   */
  boolean before(Step step) {
    State state = method.state();
    old.speeds().clear();
    old.speeds().include(state.speeds());
    boolean forcesGhosts = !method.takesSources() && ghosts.holdsStates();
    if (forcesGhosts) {
      ghosts.fill(state, step.time());
    }
    boolean done = run(Part.BEFORE, step, state);
    if (done && forcesGhosts) {
      team.run(ghostTask);
    } else if (done && method.takesSources()) {
      ghosts.fillAndSurvey(state, step.time());
    }
    return done;
  }

  /** Advances the method's result. */
  boolean after(Step step) {
    return run(Part.AFTER, step, method.result());
  }

  /** Gives the solution back its values from before the sources. */
  void undo() {
    part = Part.UNDO;
    team.run(task);
    survey.of(method.state());
  }

  /** The solution as it was before the first half, with its speeds. */
  State old() {
    return old;
  }

  /** The speeds on the way through the last half, its end included. */
  Speeds peak() {
    return peak;
  }

  /** What each thread has found in the last second half. */
  List<Pushes> pushes() {
    return pushes;
  }

  /** The first cell that the last half could not advance. */
  Optional<Violation> failure() {
    return failure;
  }

  private boolean run(Part half, Step step, State target) {
    part = half;
    time = step.time();
    length = step.length();
    for (int thread = 0; thread < workers.size(); thread++) {
      workers.get(thread).halves().begin(clock.dependence(), step.sampling());
    }
    survey.begin();
    team.run(task);
    survey.conclude(target);
    peak.clear();
    HalfSteps first = null;
    for (int thread = 0; thread < workers.size(); thread++) {
      HalfSteps halves = workers.get(thread).halves();
      peak.include(halves.peak());
      if (halves.hasFailed() && (first == null || halves.failedCell() < first.failedCell())) {
        first = halves;
        peak.spoil();
      }
    }
    peak.join(ranks);
    failure =
        peak.areAdmissible()
            ? Optional.empty()
            : Violation.firstOver(
                ranks,
                first == null ? Optional.empty() : first.failure(),
                first == null ? 0 : first.failedCell());
    peak.include(target.speeds());
    return peak.areAdmissible();
  }

  private void workOnShare(int thread) {
    Worker worker = workers.get(thread);
    for (int number = 0; number < worker.tiles().size(); number++) {
      Tile tile = worker.tiles().get(number);
      for (int n = 0; n < tile.rowCount(); n++) {
        workOnRow(worker, tile.row(layout, n), tile.from(), tile.to());
      }
    }
  }

  private void workOnRow(Worker worker, int row, int from, int to) {
    State state = method.state();
    switch (part) {
      case BEFORE -> {
        copy(state, old, row, from, to);
        worker.halves().before(state, row, time, length, from, to);
        worker.surveyor().includeFluid(state, row, from, to);
      }
      case AFTER -> {
        worker.halves().after(old, state, method.result(), row, time, length, from, to);
        worker.surveyor().includeFluid(method.result(), row, from, to);
      }
      case UNDO -> copy(old, state, row, from, to);
    }
  }

  /** A held state goes through the parts of a step as the cells do, which keeps the order. */
  private void forceGhostShare(int thread) {
    HalfSteps halves = workers.get(thread).halves();
    int rows = layout.rowCount(), first = layout.first(), from = first - layout.ghosts();
    for (int row = Tile.cut(rows, thread, team.size());
        row < Tile.cut(rows, thread + 1, team.size());
        row++) {
      int end = layout.end(row), to = end + layout.ghosts();
      if (holdsCells(row, 1) && holdsCells(row, 2)) {
        halves.beforeInGhosts(method.state(), row, time, length, from, first);
        halves.beforeInGhosts(method.state(), row, time, length, end, to);
      } else {
        halves.beforeInGhosts(method.state(), row, time, length, from, to);
      }
    }
  }

  private boolean holdsCells(int row, int axis) {
    return layout.position(row, axis) >= 0 && layout.position(row, axis) < layout.cells(axis);
  }

  private static void copy(State source, State target, int row, int from, int to) {
    for (int field = 0; field < source.fields().length; field++) {
      double[][] values = source.fields()[field].row(row), out = target.fields()[field].row(row);
      for (int v = 0; v < values.length; v++) {
        System.arraycopy(values[v], from, out[v], from, to - from);
      }
    }
  }
}

package kinetic.engine.mesh.ghost;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import kinetic.api.Boundary;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.ghost.GhostLine.Held;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * Fills the ghost points of a state, one axis after the other. Later axes include the ghost points
 * of earlier ones, which fills the corners. Layers are filled from the inside out, so a grid that
 * is narrower than the stencil wraps or reflects as often as it takes.
 *
 * <p>Beyond a side that is shared with another rank, the points come from there. Stencils read no
 * corners, so for them all sides are sent at once, and can be under way while the interior is
 * swept.
 */
@Singleton
public final class GhostFiller {
  private final Layout layout;
  private final Team team;
  private final Ranks ranks;
  private final Halos halos;
  private final Seams seams;
  private final boolean hasRules;

  private final Speeds heldSpeeds;
  private final PerThread<Boundaries> boundaries;
  private final PerThread<GhostLine> lines;
  private final IntConsumer task = this::fillShare;
  private @Nullable State state;
  private int axis;
  private boolean corners;
  private boolean overhangs;
  private boolean holdsStates;
  private boolean unsteady;
  private @Nullable PerThread<? extends SideTask> visitors;
  private int depths;

  /** The lines of the sides along x and z are filled between these positions along y. */
  private int firstJ = Integer.MIN_VALUE;

  private int endJ = Integer.MAX_VALUE;

  /**
   * The held speeds by axis, then whether a state is held, whether the time was read, and the held
   * diffusivity.
   */
  private final double[] findings;

  @Inject
  GhostFiller(
      Layout layout,
      PerThread<Boundaries> boundaries,
      PerThread<GhostLine> lines,
      Halos halos,
      Seams seams,
      Team team,
      Ranks ranks) {
    this.layout = layout;
    this.boundaries = boundaries;
    this.lines = lines;
    this.halos = halos;
    this.seams = seams;
    this.team = team;
    this.ranks = ranks;
    heldSpeeds = new Speeds(layout.dimensions());
    findings = new double[layout.dimensions() + 3];
    depths = layout.ghosts();
    hasRules = boundaries.get(0).sides().stream().anyMatch(Boundary.Rule.class::isInstance);
  }

  /** Fills all ghost points, corners included. */
  public void fill(State state, double time) {
    fill(state, time, Held.SET, true, Tile.NONE);
  }

  /** As {@link #fill}, but the points at which a boundary holds a state keep their values. */
  public void fillKeepingHeld(State state, double time) {
    fill(state, time, Held.KEPT, true, Tile.NONE);
  }

  /** Fills the ghost points along one axis, without corners. */
  public void fillAlong(State state, int axis, double time) {
    halos.sendAlong(state, axis);
    begin(state, time, Held.SET);
    this.axis = axis;
    overhangs = false;
    fillOwnSides();
    halos.finish();
    seams.join(state);
  }

  /**
   * Fills the ghost points that stencils read, of which those of other ranks need {@link #await}.
   *
   * @param done the rows that have had {@link #fillRowEnds} or {@link #fillLayers}
   */
  public void startFilling(State state, double time, Tile done) {
    halos.send(state);
    fill(state, time, Held.SET, false, done);
  }

  /** As {@link #startFilling}, but with the corners, for which it has to wait. */
  public void fillWithCorners(State state, double time, Tile done) {
    fill(state, time, Held.SET, true, done);
  }

  /** Lets a member of the team fill the ghost points along x of some whole rows of a 2D grid. */
  public void fillRowEnds(int thread, State state, double time, int firstJ, int endJ) {
    lines.get(thread).begin(state, time, Held.SET);
    fillLine(thread, state, 0, 0, firstJ, endJ);
  }

  /** Fills the ghost points along x and z of some layers of a block that is cut along y only. */
  public void fillLayers(State state, double time, int firstJ, int endJ) {
    begin(state, time, Held.SET);
    overhangs = true;
    for (axis = 0; axis < layout.dimensions(); axis += 2) {
      fillOwnSidesBetween(firstJ, endJ);
    }
  }

  /** As {@link #startFilling}, for a state that has had {@link #fillAndSurvey}. */
  public void startSharing(State state) {
    halos.send(state);
    seams.join(state);
  }

  /** Lets messages move on. One thread should call it now and then while they are under way. */
  public void poll() {
    halos.poll();
  }

  public void await() {
    halos.finish();
  }

  /**
   * Fills the ghost points that no other rank has, and checks the states that the boundaries hold.
   *
   * @return their speeds over all ranks, until the next call
   * @throws InadmissibleBoundaryException on all ranks, if one is not admissible
   */
  public Speeds fillAndSurvey(State state, double time) {
    heldSpeeds.clear();
    try {
      fill(state, time, Held.SET_AND_SURVEYED, false, Tile.NONE);
    } catch (InadmissibleBoundaryException own) {
      heldSpeeds.spoil();
      join(false, false);
      throw InadmissibleBoundaryException.firstOver(ranks, Optional.of(own));
    }
    if (!hasRules) {
      return heldSpeeds;
    }
    boolean holds = false, timeWasRead = false;
    for (int thread = 0; thread < lines.size(); thread++) {
      heldSpeeds.include(lines.get(thread).heldSpeeds());
      holds |= lines.get(thread).holdsStates();
      timeWasRead |= lines.get(thread).timeWasRead();
    }
    join(holds, timeWasRead);
    if (!heldSpeeds.areAdmissible()) {
      throw InadmissibleBoundaryException.firstOver(ranks, Optional.empty());
    }
    return heldSpeeds;
  }

  private void join(boolean holds, boolean timeWasRead) {
    int axes = layout.dimensions();
    for (int along = 0; along < axes; along++) {
      findings[along] = heldSpeeds.along(along);
    }
    findings[axes] = holds ? 1 : 0;
    findings[axes + 1] = timeWasRead ? 1 : 0;
    findings[axes + 2] = heldSpeeds.diffusivity();
    ranks.max(findings);
    heldSpeeds.includeDiffusivity(findings[axes + 2]);
    for (int along = 0; along < axes; along++) {
      heldSpeeds.include(along, findings[along]);
    }
    unsteady = findings[axes + 1] > 0;
    holdsStates |= findings[axes] > 0 || unsteady;
  }

  /** Whether a boundary asked for the time in the last survey. */
  public boolean areUnsteady() {
    return unsteady;
  }

  /** Hands this rank's sides along an axis to tasks, some layers deep and without corners. */
  public void visit(State state, int axis, int layers, PerThread<? extends SideTask> tasks) {
    if (boundaries.get(0).isPeriodic(axis)) {
      return;
    }
    begin(state, Double.NaN, Held.SET);
    this.axis = axis;
    overhangs = false;
    visitors = tasks;
    depths = layers;
    try {
      fillOwnSides();
    } finally {
      visitors = null;
      depths = layout.ghosts();
    }
  }

  /** Whether any boundary had held a state by the last survey, or may come to hold one. */
  public boolean holdsStates() {
    return holdsStates;
  }

  private void fill(State state, double time, Held held, boolean corners, Tile done) {
    begin(state, time, held);
    this.corners = corners;
    overhangs = true;
    for (axis = 0; axis < layout.dimensions(); axis++) {
      if (axis == 1 || done.rowCount() == 0) {
        fillOwnSides();
      } else {
        fillOwnSidesBetween(Integer.MIN_VALUE, done.firstJ());
        fillOwnSidesBetween(done.endJ(), Integer.MAX_VALUE);
      }
      if (corners) {
        halos.swapWithCorners(state, axis);
      }
    }
    seams.join(state);
  }

  private void begin(State state, double time, Held held) {
    this.state = state;
    for (int thread = 0; thread < lines.size(); thread++) {
      lines.get(thread).begin(state, time, held);
    }
  }

  private void fillOwnSidesBetween(int lower, int upper) {
    firstJ = lower;
    endJ = upper;
    try {
      if (extent(1) > 0) {
        fillOwnSides();
      }
    } finally {
      firstJ = Integer.MIN_VALUE;
      endJ = Integer.MAX_VALUE;
    }
  }

  private void fillOwnSides() {
    if (!layout.block().isShared(axis, false) || !layout.block().isShared(axis, true)) {
      team.run(task);
    }
  }

  /** A side is made of lines along one crossing axis, stacked along the other. */
  private void fillShare(int thread) {
    int across = Layout.across(axis);
    int beyond = Layout.beyond(axis);
    boolean stacked = extent(beyond) > 1;
    int start = first(across) + (stacked ? 0 : Tile.cut(extent(across), thread, lines.size()));
    int end =
        first(across)
            + (stacked ? extent(across) : Tile.cut(extent(across), thread + 1, lines.size()));
    int firstLine = first(beyond) + (stacked ? Tile.cut(extent(beyond), thread, lines.size()) : 0);
    int endLine =
        first(beyond) + (stacked ? Tile.cut(extent(beyond), thread + 1, lines.size()) : 1);
    for (int line = firstLine; line < endLine && start < end; line++) {
      fillLine(thread, Objects.requireNonNull(state), axis, line, start, end);
    }
  }

  private void fillLine(int thread, State state, int axis, int line, int start, int end) {
    for (int from = start, to; from < end; from = to) {
      to = axis == 0 ? Math.min(end, from + layout.longestLine()) : layout.endOfStretch(from, end);
      if (boundaries.get(thread).isPeriodic(axis)) {
        wrap(state, axis, line, from, to);
      } else {
        applyRules(thread, axis, line, from, to);
      }
    }
  }

  private int first(int crossing) {
    int first = -overhang(crossing, false);
    return crossing == 1 ? Math.max(first, firstJ) : first;
  }

  private int extent(int crossing) {
    int end = layout.cells(crossing) + overhang(crossing, true);
    return (crossing == 1 ? Math.min(end, endJ) : end) - first(crossing);
  }

  /** How far lines reach into the ghost points of another axis: as far as those are filled. */
  private int overhang(int crossing, boolean upper) {
    boolean filled =
        overhangs && crossing < axis && (corners || !layout.block().isShared(crossing, upper));
    return filled ? layout.ghosts() : 0;
  }

  private void applyRules(int thread, int axis, int line, int start, int end) {
    for (int depth = 1; depth <= depths; depth++) {
      for (int side = 0; side < 2; side++) {
        if (layout.block().isShared(axis, side == 1)) {
          continue;
        }
        Boundary.Rule rule = (Boundary.Rule) boundaries.get(thread).at(axis, side == 1);
        GhostLine ghosts = lines.get(thread);
        ghosts.moveTo(axis, side == 1, depth, line, start, end);
        for (int from = 0, to; from < end - start; from = to) {
          to = ghosts.endOfStretch(from);
          if (ghosts.isCovered(from)) {
            // Where an obstacle covers a side, its rule need not make sense.
            ghosts.repeatEdge(from, to);
          } else if (visitors == null) {
            rule.fill(ghosts, from, to);
          } else {
            visitors.get(thread).visit(rule, ghosts, from, to);
          }
        }
      }
    }
  }

  private void wrap(State state, int axis, int line, int start, int end) {
    for (Field field : state.fields()) {
      if (axis == 0) {
        for (int j = start; j < end; j++) {
          wrapAlongRow(
              field.row(layout.row(0, j, line)), field.row(layout.row(layout.cells(0), j, line)));
        }
      } else {
        wrapAcrossRows(
            field,
            axis,
            axis == 1 ? layout.row(start, 0, line) : layout.row(start, line, 0),
            layout.index(start),
            end - start);
      }
    }
  }

  private void wrapAlongRow(double[][] head, double[][] tail) {
    int first = layout.first();
    int end = layout.index(layout.cells(0));
    for (int v = 0; v < head.length; v++) {
      for (int n = 0; n < layout.ghosts(); n++) {
        head[v][first - 1 - n] = tail[v][end - 1 - n];
        tail[v][end + n] = head[v][first + n];
      }
    }
  }

  private void wrapAcrossRows(Field field, int axis, int firstRow, int from, int length) {
    int step = layout.rowStep(axis);
    int endRow = firstRow + step * layout.cells(axis);
    for (int n = 0; n < layout.ghosts(); n++) {
      copy(field.row(endRow - (n + 1) * step), field.row(firstRow - (n + 1) * step), from, length);
      copy(field.row(firstRow + n * step), field.row(endRow + n * step), from, length);
    }
  }

  private static void copy(double[][] source, double[][] target, int from, int length) {
    for (int variable = 0; variable < source.length; variable++) {
      System.arraycopy(source[variable], from, target[variable], from, length);
    }
  }
}

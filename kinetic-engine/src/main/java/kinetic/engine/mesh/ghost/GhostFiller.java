package kinetic.engine.mesh.ghost;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import kinetic.api.Boundary;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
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
public final class GhostFiller {
  private final Layout layout;
  private final Team team;
  private final Ranks ranks;
  private final Halos halos;
  private final boolean hasRules;

  /** Over all ranks: the largest speed that is held, and 1 if any state has been held. */
  private final double[] held = new double[2];

  private final List<SchemeParts> parts;
  private final GhostLine[] lines;
  private final IntConsumer task = this::fillShare;
  private @Nullable State state;
  private int axis;
  private boolean corners;

  public GhostFiller(Scheme scheme, List<SchemeParts> parts, Team team, Ranks ranks) {
    this.ranks = ranks;
    this.parts = parts;
    this.team = team;
    layout = scheme.layout();
    halos = new Halos(layout, scheme.variables(), ranks, team);
    hasRules = parts.getFirst().boundaries().stream().anyMatch(Boundary.Rule.class::isInstance);
    lines =
        parts.stream().map(own -> new GhostLine(scheme, own.physics())).toArray(GhostLine[]::new);
  }

  /** Fills all ghost points, corners included. */
  public void fill(State state, double time, double lambda) {
    fill(state, time, lambda, 0, false, true);
  }

  /**
   * Fills the ghost points that stencils read, of which those of other ranks need {@link #await}.
   *
   * @param firstAxis 1 if all rows have had {@link #fillRowEnds}, and else 0
   */
  public void startFilling(State state, double time, double lambda, int firstAxis) {
    halos.send(state);
    fill(state, time, lambda, firstAxis, false, false);
  }

  /** Lets a member of the team fill the ghost points along x of some whole rows of a 2D grid. */
  public void fillRowEnds(
      int thread, State state, double time, double lambda, int firstJ, int endJ) {
    lines[thread].begin(state, time, lambda, false);
    fillLine(thread, state, 0, 0, firstJ, endJ);
  }

  /** As {@link #startFilling}, for a state that has had {@link #fillAndSurvey}. */
  public void startSharing(State state) {
    halos.send(state);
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
   * @return their largest speed bound, over all ranks
   * @throws InadmissibleBoundaryException on all ranks, if one is not admissible
   */
  public double fillAndSurvey(State state, double time, double lambda) {
    try {
      fill(state, time, lambda, 0, true, false);
    } catch (InadmissibleBoundaryException own) {
      held[0] = Double.NaN;
      ranks.max(held);
      throw InadmissibleBoundaryException.firstOver(ranks, Optional.of(own));
    }
    held[0] = 0;
    for (GhostLine line : lines) {
      held[0] = Math.max(held[0], line.heldSpeed());
      held[1] = line.holdsStates() ? 1 : held[1];
    }
    if (hasRules) {
      ranks.max(held);
    }
    if (Double.isNaN(held[0])) {
      throw InadmissibleBoundaryException.firstOver(ranks, Optional.empty());
    }
    return held[0];
  }

  /** Whether any boundary had held a state of its own by the last survey. */
  public boolean holdsStates() {
    return held[1] > 0;
  }

  private void fill(
      State state, double time, double lambda, int firstAxis, boolean surveying, boolean corners) {
    this.state = state;
    this.corners = corners;
    for (GhostLine line : lines) {
      line.begin(state, time, lambda, surveying);
    }
    for (axis = firstAxis; axis < layout.dimensions(); axis++) {
      if (!layout.block().isShared(axis, false) || !layout.block().isShared(axis, true)) {
        team.run(task);
      }
      if (corners) {
        halos.swapWithCorners(state, axis);
      }
    }
  }

  /** A side is made of lines along one crossing axis, stacked along the other. */
  private void fillShare(int thread) {
    int across = Layout.across(axis);
    int beyond = Layout.beyond(axis);
    boolean stacked = extent(beyond) > 1;
    int start = first(across) + (stacked ? 0 : Tile.cut(extent(across), thread, lines.length));
    int end =
        first(across)
            + (stacked ? extent(across) : Tile.cut(extent(across), thread + 1, lines.length));
    int firstLine = first(beyond) + (stacked ? Tile.cut(extent(beyond), thread, lines.length) : 0);
    int endLine =
        first(beyond) + (stacked ? Tile.cut(extent(beyond), thread + 1, lines.length) : 1);
    for (int line = firstLine; line < endLine && start < end; line++) {
      fillLine(thread, Objects.requireNonNull(state), axis, line, start, end);
    }
  }

  private void fillLine(int thread, State state, int axis, int line, int start, int end) {
    if (parts.get(thread).isPeriodic(axis)) {
      wrap(state, axis, line, start, end);
    } else {
      applyRules(thread, axis, line, start, end);
    }
  }

  private int first(int crossing) {
    return -overhang(crossing, false);
  }

  private int extent(int crossing) {
    return overhang(crossing, false) + layout.cells(crossing) + overhang(crossing, true);
  }

  /** How far lines reach into the ghost points of another axis: as far as those are filled. */
  private int overhang(int crossing, boolean upper) {
    boolean filled = crossing < axis && (corners || !layout.block().isShared(crossing, upper));
    return filled ? layout.ghosts() : 0;
  }

  private void applyRules(int thread, int axis, int line, int start, int end) {
    for (int depth = 1; depth <= layout.ghosts(); depth++) {
      for (int side = 0; side < 2; side++) {
        if (layout.block().isShared(axis, side == 1)) {
          continue;
        }
        Boundary.Rule rule = (Boundary.Rule) parts.get(thread).boundary(axis, side == 1);
        lines[thread].fill(rule, axis, side == 1, depth, line, start, end);
      }
    }
  }

  private void wrap(State state, int axis, int line, int start, int end) {
    for (Field field : state.fields()) {
      if (axis == 0) {
        for (int j = start; j < end; j++) {
          wrapAlongRow(field.row(layout.row(j, line)));
        }
      } else {
        wrapAcrossRows(
            field,
            axis,
            axis == 1 ? layout.row(0, line) : layout.row(line, 0),
            layout.first() + start,
            end - start);
      }
    }
  }

  private void wrapAlongRow(double[][] rows) {
    int first = layout.first();
    int end = layout.end();
    for (double[] row : rows) {
      for (int n = 0; n < layout.ghosts(); n++) {
        row[first - 1 - n] = row[end - 1 - n];
        row[end + n] = row[first + n];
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

package kinetic.engine.boundary;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import kinetic.api.Boundary;
import kinetic.engine.grid.Field;
import kinetic.engine.grid.Layout;
import kinetic.engine.grid.State;
import kinetic.engine.grid.Tile;
import kinetic.engine.parallel.Team;
import kinetic.engine.scheme.Parts;
import kinetic.engine.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * Fills the ghost points of a state, one axis after the other. Later axes include the ghost points
 * of earlier ones, which fills the corners. Layers are filled from the inside out, so a grid that
 * is narrower than the stencil wraps or reflects as often as it takes.
 */
public final class GhostFiller {
  private final Layout layout;
  private final Team team;
  private final List<Parts> parts;
  private final GhostLine[] lines;
  private final IntConsumer task = this::fillShare;
  private @Nullable State state;
  private int axis;

  public GhostFiller(Scheme scheme, List<Parts> parts, Team team) {
    this.parts = parts;
    this.team = team;
    layout = scheme.layout();
    lines =
        parts.stream().map(own -> new GhostLine(scheme, own.physics())).toArray(GhostLine[]::new);
  }

  public void fill(State state, double time, double lambda) {
    fill(state, time, lambda, false);
  }

  /**
   * Fills the ghost points and checks the states that the boundaries hold.
   *
   * @return their largest speed bound
   * @throws InadmissibleBoundaryException if one is not admissible
   */
  public double fillAndSurvey(State state, double time, double lambda) {
    fill(state, time, lambda, true);
    double speed = 0;
    for (GhostLine line : lines) {
      speed = Math.max(speed, line.heldSpeed());
    }
    return speed;
  }

  /** Whether any boundary has held a state of its own so far. */
  public boolean holdsStates() {
    for (GhostLine line : lines) {
      if (line.holdsStates()) {
        return true;
      }
    }
    return false;
  }

  private void fill(State state, double time, double lambda, boolean surveying) {
    this.state = state;
    for (GhostLine line : lines) {
      line.begin(state, time, lambda, surveying);
    }
    for (axis = 0; axis < layout.dimensions(); axis++) {
      team.run(task);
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
      if (parts.get(thread).isPeriodic(axis)) {
        wrap(line, start, end);
      } else {
        applyRules(thread, line, start, end);
      }
    }
  }

  private int first(int crossing) {
    return crossing < axis ? -layout.ghosts() : 0;
  }

  private int extent(int crossing) {
    return layout.cells(crossing) - 2 * first(crossing);
  }

  private void applyRules(int thread, int line, int start, int end) {
    for (int depth = 1; depth <= layout.ghosts(); depth++) {
      for (int side = 0; side < 2; side++) {
        Boundary.Rule rule = (Boundary.Rule) parts.get(thread).boundary(axis, side == 1);
        lines[thread].fill(rule, axis, side == 1, depth, line, start, end);
      }
    }
  }

  private void wrap(int line, int start, int end) {
    for (Field field : Objects.requireNonNull(state).fields()) {
      if (axis == 0) {
        for (int j = start; j < end; j++) {
          wrapAlongRow(field.row(layout.row(j, line)));
        }
      } else {
        wrapAcrossRows(
            field,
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

  private void wrapAcrossRows(Field field, int firstRow, int from, int length) {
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

package kinetic.engine.mesh.ghost;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.medium.Boarding;
import org.jspecify.annotations.Nullable;

/** Notes what a rule would do to a line of ghost points at any time, and changes none of them. */
public final class SideReading {
  /** What a rule does at a point. */
  public enum Action {
    REPEAT,
    MIRROR,
    HOLD
  }

  private final Action[] actions;
  private final double[][] variables;
  private final double[] shifted;
  private final Timing timing;
  private final View atTime = new View();
  private final View overInterval = new Question();
  private final Grid grid;
  private final Boarding boarding;
  private @Nullable GhostPoints line;
  private double time;
  private boolean farther;
  private int end;

  @Inject
  SideReading(Layout layout, Physics physics, Boarding boarding) {
    this.boarding = boarding;
    grid = layout.grid();
    actions = new Action[layout.longestLine()];
    variables = new double[physics.variables().size()][layout.longestLine()];
    shifted = new double[layout.longestLine()];
    timing = new Timing(layout.longestLine());
  }

  public Action action(int i) {
    return actions[i];
  }

  /** The variables at the points that are held. The others keep what was there. */
  public double[][] variables() {
    return variables;
  }

  public Timing timing() {
    return timing;
  }

  /** With {@code farther}, the points lie one cell farther from the side. */
  public void read(
      Boundary.Rule rule, GhostPoints ghosts, double time, boolean farther, int from, int to) {
    aim(ghosts, time, farther, from, to);
    rule.fill(atTime, from, to);
  }

  /** Asks about the interval that the timing has begun. Steps can land on what moves head on. */
  public void examine(Boundary.Rule rule, GhostPoints ghosts, int from, int to) {
    aim(ghosts, timing.start(), false, from, to);
    timing.aim(1 << ghosts.axis(), from, to);
    rule.fill(overInterval, from, to);
  }

  private void aim(GhostPoints ghosts, double time, boolean farther, int from, int to) {
    line = ghosts;
    this.time = time;
    this.farther = farther;
    end = to;
    Arrays.fill(actions, from, to, Action.REPEAT);
  }

  private GhostPoints line() {
    return Objects.requireNonNull(line);
  }

  private class View implements GhostPoints {
    @Override
    public int axis() {
      return line().axis();
    }

    @Override
    public boolean upper() {
      return line().upper();
    }

    @Override
    public double time() {
      return time;
    }

    @Override
    public double[] coordinate(int axis) {
      double[] own = line().coordinate(axis);
      if (!farther || axis != axis()) {
        return own;
      }
      Arrays.fill(shifted, 0, end, own[0] + (upper() ? 1 : -1) * grid.spacing(axis));
      return shifted;
    }

    @Override
    public double[][] edge(int from, int to) {
      return line().edge(from, to);
    }

    @Override
    public void repeatEdge(int from, int to) {
      Arrays.fill(actions, from, to, Action.REPEAT);
    }

    @Override
    public void mirror(int from, int to) {
      Arrays.fill(actions, from, to, Action.MIRROR);
    }

    @Override
    public void hold(double[][] given, int from, int to) {
      double[][] held = boarding.complete(this, given, from, to);
      Arrays.fill(actions, from, to, Action.HOLD);
      for (int v = 0; v < variables.length; v++) {
        System.arraycopy(held[v], from, variables[v], from, to - from);
      }
    }
  }

  private final class Question extends View implements Timing.Asker {
    @Override
    public Timing timing() {
      return timing;
    }

    @Override
    public double time() {
      timing.note(Timing.Dependence.OPAQUE);
      return super.time();
    }
  }
}

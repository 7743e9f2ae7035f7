package kinetic.engine.audit;

import java.util.Arrays;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;

/** Asks the rule of one side what it does, at some points and times. */
public final class SideScout implements GhostPoints {
  private static final int POINTS = 64;
  private static final int TIMES = 16;

  private final CaseStates states;
  private final int axis;
  private final boolean upper;
  private final double[][] coordinates;
  private double time;
  private boolean readsEdge;
  private boolean mirrors;

  public SideScout(CaseStates states, Grid grid, int axis, boolean upper) {
    this.states = states;
    this.axis = axis;
    this.upper = upper;
    coordinates = new double[grid.dimensions()][POINTS];
    int stride = 1;
    for (int other = 0; other < grid.dimensions(); other++) {
      for (int i = 0; i < POINTS; i++) {
        int along = (int) ((i * stride % POINTS + 0.5) / POINTS * grid.cells(other));
        coordinates[other][i] =
            grid.centre(other, other != axis ? along : upper ? grid.cells(axis) : -1);
      }
      // In 3D, the points form a lattice on the side.
      stride = other == axis ? stride : 19;
    }
  }

  /** Offers the states that the rule holds up to a time, and returns whether it is a mirror. */
  public boolean visit(Boundary.Rule rule, double end) {
    for (int n = 0; n <= TIMES; n++) {
      time = end * n / TIMES;
      rule.fill(this, 0, POINTS);
    }
    return mirrors;
  }

  @Override
  public double[] coordinate(int along) {
    return coordinates[along];
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public int axis() {
    return axis;
  }

  @Override
  public boolean upper() {
    return upper;
  }

  @Override
  public double[][] edge(int from, int to) {
    readsEdge = true;
    double[] state = states.any();
    double[][] rows = new double[state.length][POINTS];
    for (int n = 0; n < state.length; n++) {
      Arrays.fill(rows[n], state[n]);
    }
    return rows;
  }

  @Override
  public void repeatEdge(int from, int to) {}

  @Override
  public void mirror(int from, int to) {
    mirrors = true;
  }

  /** What follows from the edge is known only once the flow is. */
  @Override
  public void hold(double[][] variables, int from, int to) {
    if (!readsEdge) {
      states.offerIfAdmissible(this, variables, from, to);
    }
  }
}

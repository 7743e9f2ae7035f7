package kinetic.engine.setup.settings;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.StateFunction;

/**
 * Tries a boundary on a solution of the unbounded problem. It leaves the solution alone if it lets
 * waves out, or sets the ghost points to the values that the solution has there.
 */
final class SideTrial implements GhostPoints {
  private static final int TIMES = 32;
  private static final int POINTS_ALONG_AN_AXIS = 8;
  private static final double TOLERANCE = 1e-9;

  private final Grid grid;
  private final Physics physics;
  private final StateFunction solution;
  private final int side;
  private final int points;
  private final double[][] coordinates;
  private double time;
  private boolean disturbed;

  /** Sides are numbered by axis, the lower one first. */
  SideTrial(Grid grid, Physics physics, StateFunction solution, int side) {
    this.grid = grid;
    this.physics = physics;
    this.solution = solution;
    this.side = side;
    points = Math.powExact(POINTS_ALONG_AN_AXIS, grid.dimensions() - 1);
    coordinates = new double[grid.dimensions()][points];
    int stride = 1;
    for (int across = 0; across < grid.dimensions(); across++) {
      if (across != axis()) {
        for (int i = 0; i < points; i++) {
          long cell = (i / stride % POINTS_ALONG_AN_AXIS) * (grid.cells(across) - 1L);
          coordinates[across][i] = grid.centre(across, (int) (cell / (POINTS_ALONG_AN_AXIS - 1)));
        }
        stride *= POINTS_ALONG_AN_AXIS;
      }
    }
    moveTo(-1);
  }

  /** The first of some times up to the end at which the boundary changes the solution. */
  OptionalDouble firstDisturbance(Boundary boundary, double end) {
    for (int n = 0; n <= TIMES; n++) {
      time = end * n / TIMES;
      switch (boundary) {
        case Boundary.Rule rule -> rule.fill(this, 0, points);
        case Boundary.Periodic _ -> hold(solutionAt(grid.cells(axis()) - 1), 0, points);
      }
      if (disturbed) {
        return OptionalDouble.of(time);
      }
    }
    return OptionalDouble.empty();
  }

  /** Depth 0 is the layer of cells at the side, and -1 that of the first ghost points. */
  private void moveTo(int depth) {
    int index = upper() ? grid.cells(axis()) - 1 - depth : depth;
    Arrays.fill(coordinates[axis()], grid.centre(axis(), index));
  }

  private double[][] solutionAt(int depth) {
    double[][] values = new double[physics.variables().size()][points];
    moveTo(depth);
    solution.evaluate(this, values, 0, points);
    moveTo(-1);
    return values;
  }

  @Override
  public double[][] edge(int from, int to) {
    return solutionAt(0);
  }

  @Override
  public void repeatEdge(int from, int to) {}

  @Override
  public void mirror(int from, int to) {
    double[][] image = solutionAt(0);
    IntStream.range(0, image.length)
        .filter(variable -> physics.vectors().stream().anyMatch(v -> v.flips(variable, axis())))
        .forEach(variable -> Arrays.setAll(image[variable], i -> -image[variable][i]));
    hold(image, from, to);
  }

  @Override
  public void hold(double[][] variables, int from, int to) {
    double[][] expected = solutionAt(-1);
    for (int variable = 0; variable < expected.length; variable++) {
      for (int i = from; i < to; i++) {
        double value = expected[variable][i];
        disturbed |= Math.abs(variables[variable][i] - value) > TOLERANCE * Math.abs(value);
      }
    }
  }

  @Override
  public int axis() {
    return side / 2;
  }

  @Override
  public boolean upper() {
    return side % 2 == 1;
  }

  @Override
  public double[] coordinate(int axis) {
    return coordinates[axis];
  }

  @Override
  public double time() {
    return time;
  }
}

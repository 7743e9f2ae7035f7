package kinetic.engine.setup.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.StateFunction;
import kinetic.api.VectorVariable;
import kinetic.engine.text.Words;

/** Interpolates linearly between rows of a radius and the variables. Vectors point outward. */
final class RadialProfile implements StateFunction {
  static final String RADIUS = "r";

  private static final long LARGEST_FILE = 64 << 20;
  private static final int SCALAR = -1;

  private final int dimensions;
  private final NavigableMap<Double, double[]> rows = new TreeMap<>();

  /** For each variable, its place in a row, and its axis if it is a vector's component. */
  private final int[] places;

  private final int[] axes;

  RadialProfile(Path file, Map<String, String> chosen, Grid grid, Physics physics) {
    if (file.toFile().length() > LARGEST_FILE) {
      throw new IllegalArgumentException("a profile can have at most 64 MiB. Check the path");
    }
    dimensions = grid.dimensions();
    places = new int[physics.variables().size()];
    axes = new int[places.length];
    Arrays.fill(axes, SCALAR);
    for (VectorVariable vector : physics.vectors()) {
      for (int axis = 0; axis < vector.components(); axis++) {
        axes[vector.first() + axis] = axis;
      }
    }
    List<String> titles = new ArrayList<>();
    for (int variable = 0; variable < places.length; variable++) {
      String name = physics.variables().get(variable);
      if (axes[variable] <= 0) {
        titles.add(axes[variable] == SCALAR ? name : name.replaceFirst("(?<=.)_?x$", ""));
      }
      places[variable] = titles.size();
    }
    List<VectorVariable> outward =
        physics.vectors().stream()
            .map(vector -> new VectorVariable(vector.name(), places[vector.first()] - 1, 1))
            .toList();
    TableFile table =
        TableFile.open(file, new Columns(List.of(RADIUS), titles, outward, chosen, false));
    table.read(true, this::add);
    table.warn();
    double farthest =
        radius(axis -> Math.max(-grid.centre(axis, 0), grid.centre(axis, grid.cells(axis) - 1)));
    if (rows.isEmpty() || rows.lastKey() < farthest) {
      throw new IllegalArgumentException(
          "the profile has to reach r = %s, the farthest cell. Add rows"
              .formatted(Words.number(farthest)));
    }
  }

  private void add(double[] row) {
    if (row[0] < 0 || rows.put(row[0] + 0.0, row.clone()) != null) {
      throw new IllegalArgumentException("r is negative, or has a row already. Remove this one");
    }
  }

  private double radius(IntToDoubleFunction coordinate) {
    double squares = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      squares += coordinate.applyAsDouble(axis) * coordinate.applyAsDouble(axis);
    }
    return Math.sqrt(squares);
  }

  @Override
  public void evaluate(Points points, double[][] variables, int from, int to) {
    for (int i = from; i < to; i++) {
      int point = i;
      double r = radius(axis -> points.coordinate(axis)[point]);
      double within = Math.clamp(r, rows.firstKey(), rows.lastKey());
      double[] inner = Objects.requireNonNull(rows.floorEntry(within)).getValue();
      double[] outer = Objects.requireNonNull(rows.ceilingEntry(within)).getValue();
      double share = outer[0] > inner[0] ? (r - inner[0]) / (outer[0] - inner[0]) : 0;
      for (int variable = 0; variable < places.length; variable++) {
        int place = places[variable];
        int axis = axes[variable];
        double direction =
            axis == SCALAR ? 1 : axis < dimensions && r > 0 ? points.coordinate(axis)[i] / r : 0;
        variables[variable][i] = direction * (inner[place] + share * (outer[place] - inner[place]));
      }
    }
  }
}

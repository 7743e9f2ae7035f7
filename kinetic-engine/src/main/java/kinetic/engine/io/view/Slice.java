package kinetic.engine.io.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.text.Words;

/**
 * A layer of cells: all of a 2D grid, or one plane of a 3D one.
 *
 * @param across the axis that runs to the right in a picture
 * @param up the axis that runs up
 * @param layer the index of the cells along the third axis
 */
public record Slice(Grid grid, int across, int up, int layer) {
  /** The slices through a point, one across each axis in 3D. */
  public static List<Slice> through(Grid grid, List<Double> point) {
    if (grid.dimensions() == 2) {
      return List.of(new Slice(grid, 0, 1, 0));
    }
    return List.of(
        new Slice(grid, 0, 1, layerAt(grid, 2, point)),
        new Slice(grid, 0, 2, layerAt(grid, 1, point)),
        new Slice(grid, 1, 2, layerAt(grid, 0, point)));
  }

  public static List<Double> middleOf(Grid grid) {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(axis -> grid.lower(axis) / 2 + grid.upper(axis) / 2)
        .toList();
  }

  private static int layerAt(Grid grid, int axis, List<Double> point) {
    double index = (point.get(axis) - grid.lower(axis)) / grid.spacing(axis);
    return Math.clamp((long) index, 0, grid.cells(axis) - 1);
  }

  private int normal() {
    return 3 - across - up;
  }

  /** Where the slice lies, such as " at z = 0.5"; empty in 2D. */
  public String place() {
    return grid.dimensions() == 2
        ? ""
        : " at " + Grid.axisName(normal()) + " = " + Words.number(grid.centre(normal(), layer));
  }

  /** Reads every variable, and averages cells until at most {@code most} remain along an axis. */
  public List<Plane> read(Rows rows, int variables, int most) {
    int width = Math.min(grid.cells(across), most);
    int height = Math.min(grid.cells(up), most);
    double[][] means = new double[variables][width * height];
    int[] counts = new int[width * height];
    List<Extent> extents = Stream.generate(Extent::new).limit(variables).toList();
    int[] from = new int[3];
    int[] to = {grid.cells(0), grid.cells(1), grid.cells(2)};
    from[normal()] = layer;
    to[normal()] = layer + 1;
    double[][] row = new double[variables][grid.cells(0)];
    int[] cell = new int[3];
    for (cell[2] = from[2]; cell[2] < to[2]; cell[2]++) {
      for (cell[1] = from[1]; cell[1] < to[1]; cell[1]++) {
        rows.read(from[0], to[0], cell[1], cell[2], row);
        int start = width * bin(cell[up], up, height);
        for (cell[0] = from[0]; cell[0] < to[0]; cell[0]++) {
          int at = start + bin(cell[across], across, width);
          counts[at]++;
          for (int variable = 0; variable < variables; variable++) {
            means[variable][at] += row[variable][cell[0]];
          }
        }
        for (int variable = 0; variable < variables; variable++) {
          extents.get(variable).include(row[variable], from[0], to[0]);
        }
      }
    }
    for (double[] sums : means) {
      Arrays.setAll(sums, at -> sums[at] / counts[at]);
    }
    return IntStream.range(0, variables)
        .mapToObj(variable -> new Plane(width, means[variable], extents.get(variable)))
        .toList();
  }

  private int bin(int index, int axis, int bins) {
    return (int) ((index + 0.5) * bins / grid.cells(axis));
  }
}

package kinetic.engine.setup.input;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.text.Words;

/** The points of a table that is on another grid, whose lines need not be evenly spaced. */
final class Lattice {
  private final List<Stations> axes;
  private long rows;

  Lattice(TableFile file, int dimensions) {
    axes = IntStream.range(0, dimensions).mapToObj(Stations::new).toList();
    file.read(false, this::add);
    axes.forEach(Stations::settle);
  }

  private void add(double[] row) {
    if (++rows == Integer.MAX_VALUE / 2) {
      throw new IllegalArgumentException("there are too many rows to interpolate. Thin them out");
    }
    for (int axis = 0; axis < axes.size(); axis++) {
      axes.get(axis).add(row[axis]);
    }
  }

  List<Stations> axes() {
    return axes;
  }

  private boolean hasHoles() {
    return rows == 0 || axes.stream().mapToDouble(Stations::size).reduce(1, (a, b) -> a * b) > rows;
  }

  /** Tells a coarser grid that shares its centres with this one from a file that has lost rows. */
  boolean isWholeGridOver(Grid grid) {
    return !hasHoles() && axes.stream().allMatch(axis -> axis.isEven() && axis.cover(grid));
  }

  void requireCover(Grid grid) {
    if (rows == 0) {
      throw new IllegalArgumentException("the file has no rows below its header. Add them");
    }
    if (hasHoles()) {
      throw new IllegalArgumentException(
          "the file's points are not the cell centres, and form no grid of their own: there are %s rows for %s different coordinates. Give a row for each combination"
              .formatted(rows, counts()));
    }
    for (int axis = 0; axis < axes.size(); axis++) {
      if (!axes.get(axis).cover(grid)) {
        throw new IllegalArgumentException(
            "the file has %s, which does not cover the cell centres from %s to %s. Add rows, or make [grid] match the file"
                .formatted(
                    axes.get(axis).describe(),
                    Words.number(grid.centre(axis, 0)),
                    Words.number(grid.centre(axis, grid.cells(axis) - 1))));
      }
    }
  }

  private String counts() {
    return Words.product(axes.stream().map(Stations::size).toList());
  }

  String describe() {
    return "%s points, with %s,"
        .formatted(
            counts(), axes.stream().map(Stations::describe).collect(Collectors.joining(" and ")));
  }
}

package kinetic.engine.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.text.Words;

/** Finds the coordinates and the variables among the titles of a file's columns. */
final class Columns {
  static final int ABSENT = -1;

  private final Grid grid;
  private final Physics physics;
  private final List<String> names = new ArrayList<>();

  Columns(Grid grid, Physics physics) {
    this.grid = grid;
    this.physics = physics;
    IntStream.range(0, grid.dimensions()).mapToObj(Grid::axisName).forEach(names::add);
    names.addAll(physics.variables());
  }

  /** The coordinates, and then the variables. */
  List<String> names() {
    return names;
  }

  /** The position of a title in {@link #names}. Letter case counts only between two names. */
  int find(String title) {
    // NumPy writes its header as a comment.
    String bare = title.replaceFirst("^#\\h*", "");
    if (names.contains(bare)) {
      return names.indexOf(bare);
    }
    List<String> alike = names.stream().filter(bare::equalsIgnoreCase).toList();
    return alike.size() == 1 ? names.indexOf(alike.getFirst()) : ABSENT;
  }

  /** The column of each name. Only a vector's component may be absent. */
  int[] locate(List<String> titles) {
    int[] columns = new int[names.size()];
    Arrays.fill(columns, ABSENT);
    for (int column = 0; column < titles.size(); column++) {
      int name = find(titles.get(column));
      if (name != ABSENT && columns[name] != ABSENT) {
        throw new IllegalArgumentException(
            "two columns are called " + names.get(name) + ". Remove one");
      }
      if (name != ABSENT) {
        columns[name] = column;
      }
    }
    List<String> unknown = unknown(titles);
    for (int axis = grid.dimensions(); axis < 3; axis++) {
      if (unknown.stream().anyMatch(Grid.axisName(axis)::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "there is a column %s, but the grid has no such axis. Make [grid] match the file"
                .formatted(Grid.axisName(axis)));
      }
    }
    for (int name = 0; name < columns.length; name++) {
      // Beside an unknown column, an absent component is more likely misspelt than zero.
      if (columns[name] == ABSENT && !(isComponent(name) && unknown.isEmpty())) {
        throw new IllegalArgumentException(
            "there is no column %s. %s"
                .formatted(
                    names.get(name),
                    Words.nearest(names.get(name), unknown)
                        .map(title -> "Rename \"" + Words.excerpt(title) + "\" if that is it")
                        .orElse("The header has to name " + String.join(", ", names))));
      }
    }
    return columns;
  }

  List<String> unknown(List<String> titles) {
    return titles.stream().filter(title -> !title.isEmpty() && find(title) == ABSENT).toList();
  }

  private boolean isComponent(int name) {
    return physics.vectors().stream().anyMatch(each -> each.contains(name - grid.dimensions()));
  }
}

package kinetic.engine.setup.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.text.Words;

/** Finds the coordinates and the variables among the titles of a file's columns. */
final class Columns {
  static final int ABSENT = -1;

  private final List<String> coordinates;
  private final Set<String> components;
  private final List<String> names;

  /** Of the variables, the {@code components} of vectors may be left out. */
  Columns(List<String> coordinates, List<String> variables, Set<String> components) {
    this.coordinates = coordinates;
    this.components = components;
    names = Stream.concat(coordinates.stream(), variables.stream()).toList();
  }

  boolean isCoordinate(int name) {
    return name < coordinates.size();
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
    for (int axis = coordinates.size(); axis < 3; axis++) {
      if (unknown.stream().anyMatch(Grid.axisName(axis)::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "there is a column %s, but the coordinates here are %s. Make [grid] match the file"
                .formatted(Grid.axisName(axis), String.join(", ", coordinates)));
      }
    }
    List<Integer> absent =
        IntStream.range(0, columns.length)
            .filter(name -> columns[name] == ABSENT)
            .boxed()
            .sorted(Comparator.comparing(this::isComponent))
            .toList();
    // Beside an unknown column, an absent component is more likely misspelt than zero.
    if (!absent.isEmpty() && !(isComponent(absent.getFirst()) && unknown.isEmpty())) {
      String name = names.get(absent.getFirst());
      throw new IllegalArgumentException(
          "there is no column %s. %s"
              .formatted(
                  name,
                  Words.nearest(name, unknown)
                      .map(title -> "Rename \"" + Words.excerpt(title) + "\" if that is it")
                      .orElse("The header has to name " + String.join(", ", names))));
    }
    return columns;
  }

  List<String> unknown(List<String> titles) {
    return titles.stream().filter(title -> !title.isEmpty() && find(title) == ABSENT).toList();
  }

  private boolean isComponent(int name) {
    return components.contains(names.get(name));
  }
}

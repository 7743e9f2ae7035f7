package kinetic.engine.setup.input;

import java.nio.file.Path;
import java.util.List;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where a file has the coordinates and the variables.
 *
 * @param columns for each of {@link Columns#names}, its place among the titles or {@link #ABSENT}
 * @param given the variables that the file determines; the others are NaN
 * @param zeros those of them that have no column, though the case does not say so
 * @param unused the titles of the other columns
 */
record Places(
    List<String> titles,
    List<Integer> columns,
    List<String> given,
    List<String> zeros,
    List<String> unused) {
  static final int ABSENT = -1;

  private static final Logger LOG = LoggerFactory.getLogger(Places.class);

  /** The column that is 1 in the cells of a frame that hold no state, or {@link #ABSENT}. */
  int solid() {
    return unused.contains(Solid.VARIABLE) ? titles.indexOf(Solid.VARIABLE) : ABSENT;
  }

  void warn(Path file) {
    String name = Words.printable(file.toString());
    for (String title : unused) {
      if (!title.equals(Solid.VARIABLE)) {
        LOG.warn("{}: the column \"{}\" is not used.", name, Words.excerpt(title));
      }
    }
    List<String> withUnits =
        columns.stream()
            .filter(column -> column != ABSENT)
            .map(titles::get)
            .filter(title -> !UsualNames.withoutUnit(title).equals(title))
            .toList();
    if (!withUnits.isEmpty()) {
      LOG.warn(
          "{}: the units of {} are not converted.",
          name,
          Words.excerpt(String.join(", ", withUnits)));
    }
  }
}

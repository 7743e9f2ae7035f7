package kinetic.engine.setup.input;

import java.nio.file.Path;
import java.util.List;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where a file has the coordinates and the variables.
 *
 * @param columns for each of {@link Columns#names}, its place among the titles or {@link #ABSENT}
 * @param given the variables that the file determines; the others are NaN
 * @param unused the titles of the other columns
 */
record Places(List<String> titles, List<Integer> columns, List<String> given, List<String> unused) {
  static final int ABSENT = -1;

  private static final Logger LOG = LoggerFactory.getLogger(Places.class);

  /** Tells of what the file holds, and the run does not take. */
  void warn(Path file) {
    String name = Words.printable(file.toString());
    for (String title : unused) {
      LOG.warn(
          "{}: the column \"{}\" is no coordinate and no variable, and is not used.",
          name,
          Words.excerpt(title));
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

package kinetic.engine.setup.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.setup.casefile.TextFile;
import kinetic.engine.setup.input.PointRows.Row;

/** Reads the points of a polygon: a table of x and y, or an airfoil in one of the usual formats. */
public final class OutlineFile {
  public static final long LARGEST = 16L << 20;

  /** MSES parts the elements of an airfoil by a point with these coordinates. */
  private static final double NEXT_ELEMENT = 999;

  private OutlineFile() {}

  /**
   * The points, each x and y, in their order round the outline.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static List<List<Double>> read(Path file) {
    PointRows table;
    try (BufferedReader reader = TextFile.open(file)) {
      table = new PointRows(reader);
    } catch (IOException e) {
      throw TableFile.unreadable(e);
    }
    List<Row> rows = new ArrayList<>(table.rows());
    // Above the points there may be their count, a title that is a number, or the domain of MSES.
    while (rows.size() > 1 && isHeading(rows.getFirst(), rows.getLast())) {
      rows.removeFirst();
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("the file has no points. Write x and y on each line");
    }
    List<List<Double>> points = points(rows, columns(rows, table.titles()));
    if (hasCounts(points)) {
      List<Double> counts = points.removeFirst();
      if (counts.get(0) + counts.get(1) != points.size()) {
        throw new IllegalArgumentException(
            "line %s announces %s and %s points, and the file has %s. Copy it again, or correct that line"
                .formatted(
                    rows.getFirst().line(),
                    counts.get(0).longValue(),
                    counts.get(1).longValue(),
                    points.size()));
      }
    }
    return roundTheOutline(points);
  }

  private static boolean isHeading(Row first, Row last) {
    int size = first.values().size();
    return size != last.values().size()
        && ((size == 1 && first.values().getFirst() % 1 == 0) || size == 4 || size == 5)
        && last.values().size() > 1;
  }

  /** The columns of x and y: those with these titles, or the two that vary and count no rows. */
  private static List<Integer> columns(List<Row> rows, List<String> titles) {
    int width = rows.getFirst().values().size();
    for (Row row : rows) {
      if (row.values().size() != width || width < 2) {
        throw new IllegalArgumentException(
            "line %s has %s, and %s. Write x and y on each line, and with decimal commas a semicolon between them"
                .formatted(
                    row.line(),
                    row.values().size() == 1 ? "1 number" : row.values().size() + " numbers",
                    width < 2
                        ? "a point needs 2"
                        : "line " + rows.getFirst().line() + " has " + width));
      }
    }
    // The column that numbers the rows of a data frame has no title.
    int untitled = width - titles.size();
    int x = PointRows.titled(titles, "x");
    int y = PointRows.titled(titles, "y");
    if (x >= 0
        && y >= 0
        && (untitled == 0 || untitled == 1)
        && (width == 2 || varies(rows, y + untitled))) {
      return List.of(x + untitled, y + untitled);
    }
    List<Integer> columns =
        IntStream.range(0, width)
            .filter(n -> width == 2 || (varies(rows, n) && !(n == 0 && countsRows(rows))))
            .boxed()
            .toList();
    if (columns.size() != 2) {
      throw new IllegalArgumentException(
          "the file has %s columns, and it is unclear which are x and y. Title them so, or remove the others"
              .formatted(width));
    }
    return columns;
  }

  private static boolean varies(List<Row> rows, int column) {
    double first = rows.getFirst().values().get(column);
    return rows.stream().anyMatch(row -> row.values().get(column) != first);
  }

  private static boolean countsRows(List<Row> rows) {
    double first = rows.getFirst().values().getFirst();
    return IntStream.range(0, rows.size())
        .allMatch(n -> rows.get(n).values().getFirst() == first + n);
  }

  private static List<List<Double>> points(List<Row> rows, List<Integer> columns) {
    List<List<Double>> points = new ArrayList<>();
    for (Row row : rows) {
      points.add(columns.stream().map(row.values()::get).toList());
      if (points.getLast().stream().allMatch(value -> value == NEXT_ELEMENT)) {
        throw new IllegalArgumentException(
            "line %s starts another element of the airfoil. Give each a file and an [[obstacle]] of its own"
                .formatted(row.line()));
      }
    }
    return points;
  }

  /** Whether the first row is Lednicer's, with the number of points on each surface. */
  private static boolean hasCounts(List<List<Double>> points) {
    List<Double> first = points.getFirst();
    List<List<Double>> rest = points.subList(1, points.size());
    if (rest.size() < 4
        || first.stream().anyMatch(count -> count < 2 || count != Math.rint(count))) {
      return false;
    }
    double farthest =
        rest.stream().mapToDouble(point -> Math.abs(point.get(1))).max().orElseThrow();
    // Counts that do not fit are still told from a point by lying far off a unit chord.
    return first.get(0) + first.get(1) == rest.size()
        ? secondSurface(rest) == first.get(0) || first.get(1) > 10 * farthest
        : first.get(1) > 5
            && rest.size() > 5
            && rest.stream().flatMap(List::stream).allMatch(value -> Math.abs(value) < 1.1);
  }

  /** Joins two surfaces that both run from one edge to the other, as Lednicer lists them. */
  private static List<List<Double>> roundTheOutline(List<List<Double>> points) {
    int second = secondSurface(points);
    if (second < 0) {
      return points;
    }
    List<List<Double>> outline = new ArrayList<>(points.subList(0, second).reversed());
    outline.addAll(points.subList(second, points.size()));
    return outline;
  }

  /**
   * Where x jumps back over the chord, between two runs that each cover it in the same direction,
   * or else -1. Taken as they stand, such points would cross themselves.
   */
  private static int secondSurface(List<List<Double>> points) {
    double[] xs = points.stream().mapToDouble(List::getFirst).toArray();
    var range = points.stream().mapToDouble(List::getFirst).summaryStatistics();
    double most = 0.9 * (range.getMax() - range.getMin());
    int[] jumps =
        IntStream.range(1, xs.length).filter(n -> Math.abs(xs[n] - xs[n - 1]) > most).toArray();
    if (jumps.length != 1) {
      return -1;
    }
    int second = jumps[0];
    double onward = Math.signum(xs[second - 1] - xs[second]);
    boolean covered =
        onward * (xs[second - 1] - xs[0]) > most
            && onward * (xs[xs.length - 1] - xs[second]) > most;
    return covered ? second : -1;
  }
}

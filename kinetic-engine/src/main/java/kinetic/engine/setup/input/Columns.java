package kinetic.engine.setup.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Option;
import kinetic.api.VectorVariable;
import kinetic.engine.text.Words;

/** Finds the coordinates and the variables among the titles of a file's columns. */
final class Columns {
  static final Option<Optional<Map<String, String>>> CHOSEN =
      Option.textTable("columns", "The file's names, such as { rho = \"RHO_MEAN\" }")
          .optional("the usual names");

  private final int coordinates;
  private final List<String> names;
  private final List<VectorVariable> vectors;
  private final Map<String, String> chosen;
  private final boolean partial;

  /**
   * Creates the columns that are wanted. The components of vectors may be left out.
   *
   * @param chosen the titles that the case gives for some names; an empty one stands for no column
   * @param partial whether other variables may be left out too
   */
  Columns(
      List<String> coordinates,
      List<String> variables,
      List<VectorVariable> vectors,
      Map<String, String> chosen,
      boolean partial) {
    this.coordinates = coordinates.size();
    this.vectors = vectors;
    this.chosen = chosen;
    this.partial = partial;
    names = Stream.concat(coordinates.stream(), variables.stream()).toList();
    for (String name : chosen.keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "columns has the key %s, which is no coordinate and no variable. %s"
                .formatted(Words.excerpt(name), Words.remedyFor(name, names)));
      }
    }
  }

  boolean isCoordinate(int name) {
    return name < coordinates;
  }

  /** The coordinates, and then the variables. */
  List<String> names() {
    return names;
  }

  /** How many of the titles stand for a name. */
  int countKnown(List<String> titles) {
    return (int) candidates(titles).stream().flatMap(List::stream).distinct().count();
  }

  /** For each name, the columns that the surest rule finds for it. No later rule takes them. */
  private List<List<Integer>> candidates(List<String> titles) {
    UsualNames usual = new UsualNames(titles);
    List<BiPredicate<String, Integer>> rules =
        List.of(
            (title, name) -> title.equals(chosen.get(names.get(name))),
            unlessChosen((title, name) -> title.equals(names.get(name))),
            unlessChosen((title, name) -> UsualNames.withoutUnit(title).equals(names.get(name))),
            unlessChosen(
                (title, name) -> UsualNames.withoutUnit(title).equalsIgnoreCase(names.get(name))),
            unlessChosen((title, name) -> isUsual(usual, title, name)));
    List<List<Integer>> found = new ArrayList<>(Collections.nCopies(names.size(), List.of()));
    for (BiPredicate<String, Integer> rule : rules) {
      List<Integer> free = freeColumns(titles, found.stream().flatMap(List::stream).toList());
      for (int n = 0; n < names.size(); n++) {
        int name = n;
        if (found.get(name).isEmpty()) {
          found.set(name, free.stream().filter(c -> rule.test(titles.get(c), name)).toList());
        }
      }
    }
    return found;
  }

  private BiPredicate<String, Integer> unlessChosen(BiPredicate<String, Integer> rule) {
    return (title, name) -> !chosen.containsKey(names.get(name)) && rule.test(title, name);
  }

  private static List<Integer> freeColumns(List<String> titles, List<Integer> taken) {
    return IntStream.range(0, titles.size())
        .filter(column -> !titles.get(column).isEmpty() && !taken.contains(column))
        .boxed()
        .toList();
  }

  private boolean isUsual(UsualNames usual, String title, int name) {
    if (isCoordinate(name) && !names.get(name).equals(RadialProfile.RADIUS)) {
      return usual.isCoordinate(title, name);
    }
    return vectorOf(name)
        .map(
            vector ->
                usual.isComponent(
                    title,
                    vector.name(),
                    names.get(name),
                    name - coordinates - vector.first(),
                    vector.components()))
        .orElseGet(() -> usual.isScalar(title, names.get(name)));
  }

  private Optional<VectorVariable> vectorOf(int name) {
    return vectors.stream().filter(vector -> vector.contains(name - coordinates)).findFirst();
  }

  Places locate(List<String> titles) {
    List<List<Integer>> found = candidates(titles);
    List<Integer> columns =
        IntStream.range(0, names.size()).mapToObj(name -> only(name, found, titles)).toList();
    List<String> unused = freeColumns(titles, columns).stream().map(titles::get).toList();
    UsualNames usual = new UsualNames(titles);
    List<String> suspects = unused.stream().filter(usual::couldBeComponent).toList();
    List<Integer> absent =
        IntStream.range(0, names.size())
            .filter(n -> columns.get(n) == Places.ABSENT)
            .boxed()
            .toList();
    // Beside an unknown column, an absent component is more likely misspelt than zero.
    Optional<Integer> missing =
        absent.stream()
            .filter(name -> vectorOf(name).isEmpty())
            .findFirst()
            .or(
                () ->
                    absent.stream()
                        .filter(name -> !suspects.isEmpty() && !chosen.containsKey(names.get(name)))
                        .findFirst());
    List<String> given =
        IntStream.range(coordinates, names.size())
            .filter(name -> missing.isEmpty() || !absent.contains(name))
            .mapToObj(names::get)
            .toList();
    if (missing.isPresent() && (!partial || isCoordinate(missing.get()) || given.isEmpty())) {
      throw noColumn(missing.get(), vectorOf(missing.get()).isEmpty() ? unused : suspects);
    }
    List<String> zeros =
        absent.stream()
            .map(names::get)
            .filter(name -> given.contains(name) && !chosen.containsKey(name))
            .toList();
    return new Places(titles, columns, given, zeros, unused);
  }

  private int only(int name, List<List<Integer>> found, List<String> titles) {
    List<String> own = found.get(name).stream().map(titles::get).toList();
    String wanted = chosen.getOrDefault(names.get(name), "");
    if (own.isEmpty() && !wanted.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no column \"%s\", which columns names for %s. %s"
              .formatted(Words.excerpt(wanted), names.get(name), choicesFor(wanted, titles)));
    }
    if (own.size() > 1) {
      throw new IllegalArgumentException(
          own.getFirst().equals(own.getLast())
              ? "two columns are called " + Words.excerpt(own.getFirst()) + ". Remove one"
              : "both \"%s\" and \"%s\" could be %s. Say which, as in %s"
                  .formatted(
                      Words.excerpt(own.getFirst()),
                      Words.excerpt(own.getLast()),
                      names.get(name),
                      key(name, own.getFirst())));
    }
    if (own.isEmpty()) {
      return Places.ABSENT;
    }
    int column = found.get(name).getFirst();
    for (int other = 0; other < name && wanted.isEmpty(); other++) {
      if (found.get(other).contains(column)) {
        throw new IllegalArgumentException(
            "the column \"%s\" could be %s or %s. Say which, as in %s"
                .formatted(
                    Words.excerpt(own.getFirst()),
                    names.get(other),
                    names.get(name),
                    key(other, own.getFirst())));
      }
    }
    return column;
  }

  private static String choicesFor(String wanted, List<String> titles) {
    return Words.remedyFor(wanted, titles.stream().limit(30).map(Words::excerpt).toList());
  }

  private IllegalArgumentException noColumn(int name, List<String> unknown) {
    String remedy =
        Words.nearest(names.get(name), unknown)
            .or(() -> unknown.stream().findFirst())
            .map(
                title ->
                    "If \"%s\" is it, add %s".formatted(Words.excerpt(title), key(name, title)))
            .orElse("The header has to name " + String.join(", ", names));
    return new IllegalArgumentException(
        "there is no column %s. %s%s"
            .formatted(
                names.get(name),
                remedy,
                vectorOf(name).isPresent() ? "; if it is zero, " + key(name, "") : ""));
  }

  private String key(int name, String title) {
    return "columns = { %s = \"%s\" }".formatted(names.get(name), Words.excerpt(title));
  }

  /** A row before any value is read: 0 for a component that is left out, and otherwise NaN. */
  double[] blankRow(Places places) {
    return names.stream()
        .mapToDouble(name -> places.given().contains(name) ? 0 : Double.NaN)
        .toArray();
  }
}

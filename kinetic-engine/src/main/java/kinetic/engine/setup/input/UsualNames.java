package kinetic.engine.setup.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kinetic.api.Grid;

/** What other programs call coordinates and variables, judged within one header. */
final class UsualNames {
  private static final Map<String, Set<String>> SCALARS =
      Map.of(
          "rho", Set.of("density", "dens", "den", "\u03c1"),
          "p", Set.of("pressure", "press", "pres", "prs"),
          "h", Set.of("depth"),
          "r", Set.of("radius", "x1v"));
  private static final List<String> POINTS =
      List.of("points", "cellcenters", "coordinates", "coordinate", "coords", "position", "pos");
  private static final List<String> VELOCITIES = List.of("velocity", "vel", "v");
  private static final String VELOCITY_LETTERS = "uvw";
  private static final Pattern UNIT = Pattern.compile("\\h*[(\\[](?![0-9][)\\]])[^(\\[]*[)\\]]$");
  private static final Pattern FROM_ZERO = Pattern.compile(".*[:(\\[]\\h*[0-9][)\\]]?");

  /** Counters, times and quantities of state, which nobody means for a component of a vector. */
  private static final Pattern NO_COMPONENT =
      Pattern.compile(
          "[ijknxyzect]|x[123]v?|id|index|step|time|e?(int|tot)|.*(energy|entropy|mach|magnitude)|temp.*");

  private static final Pattern PUNCTUATION = Pattern.compile("[\\h_.:()\\[\\]-]");

  private final Map<String, String> plainForms = new HashMap<>();
  private final Set<String> header;

  UsualNames(List<String> titles) {
    header = titles.stream().map(this::plain).collect(Collectors.toSet());
  }

  static String withoutUnit(String title) {
    return UNIT.matcher(title).replaceFirst("");
  }

  private String plain(String title) {
    return plainForms.computeIfAbsent(
        title,
        _ -> PUNCTUATION.matcher(withoutUnit(title).toLowerCase(Locale.ROOT)).replaceAll(""));
  }

  boolean isScalar(String title, String name) {
    return SCALARS.getOrDefault(name, Set.of()).contains(plain(title));
  }

  boolean isCoordinate(String title, int axis) {
    String letter = Grid.axisName(axis);
    return List.of("x" + (axis + 1) + "v", letter + "c").contains(plain(title))
        || isNumbered(title, "x", axis)
        || POINTS.stream().anyMatch(stem -> isPart(title, stem, axis));
  }

  /** Whether a title is that of a component of a vector which has {@code components}. */
  boolean isComponent(String title, String vector, String name, int axis, int components) {
    String bare = plain(title);
    boolean velocity = vector.equals("velocity");
    Stream<String> stems =
        Stream.concat(
            Stream.of(plain(vector), plain(name).replaceFirst("(?<=.)[xyz]$", "")),
            velocity ? VELOCITIES.stream() : Stream.empty());
    return stems.anyMatch(stem -> isPart(title, stem, axis) || isAlone(bare, stem, components))
        || (velocity && isVelocity(title, axis));
  }

  /** In 1D a vector's name does for its component, but v beside u and w is the second of three. */
  private boolean isAlone(String bare, String stem, int components) {
    return components == 1 && bare.equals(stem) && !(stem.equals("v") && has("u") && has("w"));
  }

  private boolean isVelocity(String title, int axis) {
    String bare = plain(title);
    // Only as an index does a number after u mean a velocity: u1 is as often a conserved variable.
    return (bare.equals(VELOCITY_LETTERS.substring(axis, axis + 1)) && has("u"))
        || bare.equals("u" + Grid.axisName(axis))
        || (FROM_ZERO.matcher(title).matches() && bare.equals("u" + axis))
        || isNumbered(title, "vx", axis);
  }

  private boolean isPart(String title, String stem, int axis) {
    String letter = Grid.axisName(axis);
    return List.of(stem + letter, letter + stem).contains(plain(title))
        || isNumbered(title, stem, axis);
  }

  /** Numbers count from 1, unless they are written as indices or the header has a 0. */
  private boolean isNumbered(String title, String stem, int axis) {
    int first = has(stem + 0) || FROM_ZERO.matcher(title).matches() ? 0 : 1;
    return plain(title).equals(stem + (first + axis));
  }

  private boolean has(String bare) {
    return header.contains(bare);
  }

  /** Whether an unknown column could be a component under a name that is not known here. */
  boolean couldBeComponent(String title) {
    return !NO_COMPONENT.matcher(plain(title)).matches()
        && POINTS.stream().noneMatch(plain(title)::startsWith);
  }
}

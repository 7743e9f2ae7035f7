package kinetic.engine.setup.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Range;
import kinetic.engine.diagnostic.Observables;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.setup.casefile.Entry;

/**
 * Reads the {@code [[probe]]} tables. It takes the grid and the solid unless they have mistakes.
 */
record ProbeReader(
    Section root,
    ValueReader values,
    Mistakes mistakes,
    Optional<Grid> grid,
    Optional<Solid> solid) {
  static final String PROBE = "probe";

  /** A name is part of a file's, which may have 255 bytes. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.-]{1,60}");

  /** A probe may be this many cells deep in a body, since its coordinates are rounded. */
  private static final double ON_SURFACE = 0.1;

  List<Observables.Probe> read() {
    Map<String, Entry> taken = new HashMap<>();
    List<Map<String, Object>> resolved = new ArrayList<>();
    List<Observables.Probe> probes =
        mistakes.attemptEach(
            root.orElse(PROBE, List.of()).asList(),
            entry -> {
              if (!(entry.value() instanceof Entry.Table)) {
                throw entry.mistake(
                    "this has to be a table. Write [[probe]], with name and at on the lines below.");
              }
              Section section = new Section(entry, List.of("name", "at"), mistakes);
              Optional<String> name = mistakes.attempt(() -> name(section, taken));
              List<Double> at = section.resolve("at", point(section));
              resolved.add(section.resolved());
              return new Observables.Probe(Mistakes.need(name), at);
            });
    if (!probes.isEmpty()) {
      root.resolve(PROBE, resolved);
    }
    return probes;
  }

  private static String name(Section probe, Map<String, Entry> taken) {
    Entry entry = probe.require("name", "Add it: the rows go to probe-NAME.csv.");
    String name = partOfFileName(entry);
    // Some file systems do not tell capitals from small letters.
    Entry earlier = taken.putIfAbsent(name.toLowerCase(Locale.ROOT), entry);
    if (earlier != null) {
      throw entry.mistake(
          "another probe has this name%s. Choose one that differs in more than its capitals."
              .formatted(earlier.hasLine() ? ", at " + earlier.origin() : ""));
    }
    return probe.resolve("name", name);
  }

  static String partOfFileName(Entry entry) {
    if (!(entry.value() instanceof Entry.Scalar(String name) && NAME.matcher(name).matches())) {
      throw entry.mistake(
          "this becomes part of a file's name. Use up to 60 letters, digits and . _ - in quotes.");
    }
    try {
      Path _ = Path.of(name);
    } catch (InvalidPathException _) {
      throw entry.mistake(
          "files cannot have these letters in this locale. Use ASCII, or a UTF-8 locale.");
    }
    return name;
  }

  private List<Double> point(Section probe) {
    Entry entry = probe.require("at", "Add the point, with a coordinate for each dimension.");
    List<Double> at = mistakes.attemptEach(entry.asList(), item -> values.number(item, Range.ANY));
    Grid cells = Mistakes.need(grid);
    if (at.size() != cells.dimensions()) {
      throw entry.mistake(
          "this needs one number for each dimension of the grid, which has %s."
              .formatted(cells.dimensions()));
    }
    for (int axis = 0; axis < at.size(); axis++) {
      if (at.get(axis) < cells.lower(axis) || at.get(axis) > cells.upper(axis)) {
        throw entry.mistake(
            "this point is outside the grid. Choose %s from %s to %s."
                .formatted(Grid.axisName(axis), cells.lower(axis), cells.upper(axis)));
      }
    }
    solid.ifPresent(obstacles -> requireOutside(obstacles, entry, at));
    return at;
  }

  private static void requireOutside(Solid solid, Entry entry, List<Double> at) {
    double[] point = Arrays.copyOf(at.stream().mapToDouble(x -> x).toArray(), 3);
    double cell =
        IntStream.range(0, at.size()).mapToDouble(solid.grid()::spacing).min().orElseThrow();
    if (solid.contains(point) && solid.nearest(point, ON_SURFACE * cell).isEmpty()) {
      throw entry.mistake(
          "this point is inside an obstacle. Move it into the flow, or onto the surface.");
    }
  }
}

package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kinetic.api.Boundary;
import kinetic.api.Grid;
import kinetic.engine.mesh.shape.Body;
import kinetic.engine.mesh.shape.Shape;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.plugin.Kind;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/** Reads the {@code [[obstacle]]} tables. It takes the grid unless that has a mistake. */
record ObstacleReader(
    Section root,
    ChoiceReader choices,
    ValueReader values,
    Mistakes mistakes,
    Optional<Grid> grid) {
  static final String OBSTACLE = "obstacle";

  private static final String SURFACE = "surface";
  private static final String LABEL = "label";
  private static final List<String> SURFACES = List.of("wall", "no-slip");

  private record Obstacle(Body body, Choice<Boundary> surface, Section section) {}

  Obstacles read(Optional<List<Side>> sides) {
    Map<String, String> labels = new HashMap<>();
    List<Entry> entries = root.orElse(OBSTACLE, List.of()).asList();
    List<Obstacle> obstacles = mistakes.attemptEach(entries, entry -> obstacle(entry, labels));
    if (!obstacles.isEmpty()) {
      root.resolve(OBSTACLE, obstacles.stream().map(each -> each.section().resolved()).toList());
    }
    return new Obstacles(
        new Solid(
            Mistakes.need(grid),
            axis -> Mistakes.need(sides).get(2 * axis).periodic(),
            obstacles.stream().map(Obstacle::body).toList()),
        obstacles.stream().map(Obstacle::surface).toList(),
        entries);
  }

  private Obstacle obstacle(Entry entry, Map<String, String> labels) {
    if (!(entry.value() instanceof Entry.Table)) {
      throw entry.mistake(
          "this has to be a table. Write [[obstacle]], with its name and keys on the lines below.");
    }
    ShapeReader.Form form = ShapeReader.formOf(entry);
    List<String> keys = new ArrayList<>(form.keys());
    keys.addAll(List.of(SURFACE, LABEL));
    Section section = new Section(entry, keys, mistakes);
    Optional<String> label = mistakes.attempt(() -> label(section, labels));
    Optional<Choice<Boundary>> surface = mistakes.attempt(() -> surface(section));
    Shape shape = new ShapeReader(section, values, mistakes, Mistakes.need(grid)).read(form);
    return new Obstacle(new Body(shape, Mistakes.need(label)), Mistakes.need(surface), section);
  }

  private Choice<Boundary> surface(Section section) {
    Entry entry = section.orElse(SURFACE, SURFACES.getFirst());
    Entry name = entry.asPluginTable().getOrDefault(ChoiceReader.NAME, entry);
    String given = name.value() instanceof Entry.Scalar(String text) ? text : "";
    if (!SURFACES.contains(given)) {
      throw name.mistake("an obstacle has no such surface. " + Words.remedyFor(given, SURFACES));
    }
    Choice<Boundary> surface = choices.read(Kind.BOUNDARY, entry, null);
    section.resolve(SURFACE, surface.shortest());
    return surface;
  }

  private static String label(Section section, Map<String, String> taken) {
    Optional<Entry> entry = section.find(LABEL);
    if (entry.isEmpty()) {
      return Body.UNLABELLED;
    }
    String label = ProbeReader.partOfFileName(entry.get());
    // Some file systems do not tell capitals from small letters.
    String earlier = taken.putIfAbsent(label.toLowerCase(Locale.ROOT), label);
    if (earlier != null && !earlier.equals(label)) {
      throw entry
          .get()
          .mistake(
              "another obstacle has the label %s. Write the same to add up their forces, or one that differs in more than its capitals."
                  .formatted(earlier));
    }
    return section.resolve(LABEL, label);
  }
}

package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kinetic.api.FrameWriter;
import kinetic.api.Geometry;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Range;
import kinetic.api.Source;
import kinetic.api.StateFunction;
import kinetic.engine.plugin.Kind;
import kinetic.engine.plugin.Registry;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/** Reads the tables of a case in the order in which they depend on each other. */
final class SettingsReader {
  private static final List<String> TABLES =
      List.of(
          "define",
          "physics",
          "grid",
          FieldsReader.FIELDS,
          "initial",
          MediumReader.EQUILIBRIUM,
          "exact",
          "boundary",
          ObstacleReader.OBSTACLE,
          "source",
          "scheme",
          "time",
          "output",
          MeasuresReader.DERIVED,
          MeasuresReader.INTEGRALS,
          ProbeReader.PROBE,
          MeasuresReader.MEASUREMENT);
  private static final Range CELLS = Range.between(1, 1_000_000_000);
  private static final String FORMULA = "formula";

  private final Registry registry;
  private final Mistakes mistakes;
  private final Section root;
  private final ValueReader values;

  SettingsReader(Entry entry, Path folder, Registry registry, Mistakes mistakes) {
    this.registry = registry;
    this.mistakes = mistakes;
    root = new Section(entry, TABLES, mistakes);
    values =
        new ValueReader(
            Section.entriesOf(root.orElse("define", Map.of())),
            mistakes
                .attempt(() -> Section.entriesOf(root.orElse(MeasuresReader.DERIVED, Map.of())))
                .orElse(Map.of()),
            folder,
            mistakes);
  }

  Settings read() {
    Optional<Entry> physicsEntry =
        mistakes.attempt(
            () ->
                root.require(
                    "physics",
                    "Add it, with a name from: "
                        + String.join(", ", registry.of(Kind.PHYSICS).keySet())
                        + "."));
    mistakes.attempt(
        () -> ChoiceReader.find(registry, Kind.PHYSICS, Mistakes.need(physicsEntry), null));
    Optional<Section> gridSection =
        section(
            "grid",
            "Add it, with lower, upper and cells.",
            "lower",
            "upper",
            "cells",
            GeometryReader.KEY);
    Optional<Grid> grid = mistakes.attempt(() -> grid(Mistakes.need(gridSection)));
    Optional<Section> output =
        mistakes.attempt(
            () ->
                new Section(
                    root.orElse("output", Map.of()),
                    List.of("every", "formats", "checkpoint_every"),
                    mistakes));
    Optional<Timeline> timeline =
        mistakes.attempt(() -> new TimelineReader(root, values, mistakes).read(output));

    // Where the grid or the physics is wrong, a stand-in lets the other tables be checked.
    Optional<Grid> likelyGrid = grid.or(() -> gridSection.flatMap(StandIns::grid));
    Optional<FieldsReader> fields =
        likelyGrid.map(known -> new FieldsReader(root, values, mistakes, grid, known));
    fields.ifPresent(FieldsReader::read);
    Optional<Choice<Physics>> physicsChoice =
        mistakes.attempt(
            () -> physics(Mistakes.need(physicsEntry), Mistakes.need(likelyGrid), mistakes));
    Optional<Choice<Physics>> likelyPhysics =
        physicsChoice.or(() -> standIn(physicsEntry, likelyGrid));
    if (likelyPhysics.isEmpty()) {
      mistakes.attempt(
          () -> new Section(root.orElse("scheme", Map.of()), MethodSettings.KEYS, mistakes));
    }
    Physics physics = Mistakes.need(likelyPhysics).create(null);
    values.offer(physics.definitions());
    Grid shape = Mistakes.need(likelyGrid);
    ChoiceReader reader = new ChoiceReader(registry, values, mistakes, shape);
    physicsChoice.ifPresent(choice -> root.resolve("physics", choice.resolved()));
    Map<String, Object> definitions = values.checkDefinitions(physics.variables(), mistakes);
    if (!definitions.isEmpty()) {
      root.resolve("define", definitions);
    }

    Mistakes.need(fields).confirm(physics, Mistakes.need(physicsEntry));
    mistakes.attempt(
        () ->
            GeometryReader.checkPhysics(
                Mistakes.need(gridSection), shape, Mistakes.need(physicsChoice)));

    ChoiceReader choices = reader.knowing(physics);
    StateReader states = new StateReader(root, registry, choices, grid, physics);
    Optional<Choice<StateFunction>> initial = mistakes.attempt(states::initial);
    Optional<Exact> exact = mistakes.attempt(states::exact);
    Optional<List<Side>> sides =
        mistakes.attempt(
            () ->
                table(
                    root.require("boundary", "Add it, with a line such as all = \"periodic\"."),
                    Side.keys(shape),
                    section ->
                        GeometryReader.checkSides(
                            shape,
                            Side.readAll(section, choices, values, mistakes, shape, physics))));
    Optional<Obstacles> obstacles =
        mistakes.attempt(
            () -> new ObstacleReader(root, choices, values, mistakes, grid).read(sides));
    values.takeSampled();
    Optional<List<Choice<Source>>> sources = mistakes.attempt(() -> sources(choices));
    MediumReader media = new MediumReader(root, values, mistakes, Mistakes.need(fields), physics);
    Optional<MediumSettings> medium =
        mistakes.attempt(() -> media.read(choices, grid, values.takeSampled()));
    Optional<MethodSettings> scheme =
        mistakes.attempt(
            () ->
                table(
                    root.orElse("scheme", Map.of()),
                    MethodSettings.KEYS,
                    section ->
                        new SchemeReader(section, choices, values, mistakes).read(shape, physics)));
    Optional<Measures> measures =
        mistakes.attempt(
            () ->
                new MeasuresReader(root, choices, values, mistakes, shape, physics)
                    .read(grid, sides, obstacles.map(Obstacles::solid)));
    List<Choice<FrameWriter>> writers = writers(Mistakes.need(output), choices);
    return new Settings(
        Mistakes.need(grid),
        Mistakes.need(gridSection).require("cells", ""),
        Mistakes.need(physicsChoice),
        Mistakes.need(initial),
        states.confirm(
            Mistakes.need(exact),
            !Mistakes.need(sources).isEmpty() || physics.hasSource(),
            !Mistakes.need(obstacles).isEmpty(),
            Mistakes.need(sides),
            Mistakes.need(timeline).end()),
        Mistakes.need(sides),
        Mistakes.need(obstacles),
        Mistakes.need(sources),
        Mistakes.need(medium),
        Mistakes.need(scheme),
        Mistakes.need(timeline),
        writers,
        Mistakes.need(measures),
        caveatsOf(Mistakes.need(timeline)),
        values.inputs(),
        values.plugins(),
        root.resolved());
  }

  private List<String> caveatsOf(Timeline timeline) {
    return values.timedFormulas().stream()
        .filter(entry -> timeline.steady() > 0 && entry.key().matches("(boundary|source)\\..*"))
        .limit(1)
        .map(
            entry ->
                entry.complain(
                    "this depends on t, so time.steady may stop the run in a lull, before the flow has settled."))
        .toList();
  }

  private Choice<Physics> physics(Entry entry, Grid grid, Mistakes found) {
    Choice<Physics> choice =
        new ChoiceReader(registry, values, found, grid).read(Kind.PHYSICS, entry, null);
    choice.check(() -> PhysicsContract.check(choice.create(null)));
    return choice;
  }

  private Optional<Choice<Physics>> standIn(Optional<Entry> entry, Optional<Grid> grid) {
    Mistakes unreported = new Mistakes();
    return entry.stream()
        .flatMap(written -> StandIns.physics(written, registry.of(Kind.PHYSICS).keySet()).stream())
        .flatMap(
            guess ->
                unreported.attempt(() -> physics(guess, Mistakes.need(grid), unreported)).stream())
        .findFirst();
  }

  private Optional<Section> section(String key, String remedy, String... keys) {
    return mistakes.attempt(() -> new Section(root.require(key, remedy), List.of(keys), mistakes));
  }

  private <T> T table(Entry entry, List<String> keys, Function<Section, T> reading) {
    Section section = new Section(entry, keys, mistakes);
    T result = reading.apply(section);
    root.resolve(entry.key(), section.resolved());
    return result;
  }

  private Grid grid(Section section) {
    List<List<Number>> lists =
        mistakes.attemptEach(
            List.of("lower", "upper", "cells"),
            key -> {
              Entry list =
                  section.require(key, "Add it, as a list with an entry for each dimension.");
              return section.resolve(
                  key,
                  mistakes.<Entry, Number>attemptEach(
                      list.asList(),
                      item ->
                          key.equals("cells")
                              ? (Number) values.integer(item, CELLS)
                              : (Number) values.number(item, Range.ANY)));
            });
    Geometry geometry = GeometryReader.read(section);
    root.resolve("grid", section.resolved());
    try {
      return new Grid(
          lists.get(0).stream().mapToDouble(Number::doubleValue).toArray(),
          lists.get(1).stream().mapToDouble(Number::doubleValue).toArray(),
          lists.get(2).stream().mapToInt(Number::intValue).toArray(),
          geometry);
    } catch (IllegalArgumentException e) {
      throw section
          .entry()
          .mistake(
              "%s, but lower = %s, upper = %s and cells = %s."
                  .formatted(
                      e.getMessage(),
                      Words.excerpt(lists.get(0).toString()),
                      Words.excerpt(lists.get(1).toString()),
                      Words.excerpt(lists.get(2).toString())));
    }
  }

  private List<Choice<Source>> sources(ChoiceReader choices) {
    List<Choice<Source>> sources =
        mistakes.attemptEach(
            root.orElse("source", List.of()).asList(),
            entry -> choices.read(Kind.SOURCE, entry, FORMULA));
    if (!sources.isEmpty()) {
      root.resolve("source", sources.stream().map(Choice::resolved).toList());
    }
    return sources;
  }

  private List<Choice<FrameWriter>> writers(Section output, ChoiceReader choices) {
    List<Choice<FrameWriter>> writers =
        WriterReader.read(output.orElse("formats", List.of("csv")), choices, mistakes);
    output.resolve("formats", writers.stream().map(Choice::shortest).toList());
    root.resolve("output", output.resolved());
    return writers;
  }
}

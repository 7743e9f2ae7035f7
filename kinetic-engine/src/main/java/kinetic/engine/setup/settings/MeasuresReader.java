package kinetic.engine.setup.settings;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Measurement;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.Observables;
import kinetic.engine.diagnostic.cells.Axis;
import kinetic.engine.diagnostic.cells.CellFormulas;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.plugin.Kind;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.formula.CellFormulaSet;
import kinetic.engine.setup.formula.Scope;
import kinetic.engine.text.Words;

/** Reads what a case wants measured. */
record MeasuresReader(
    Section root,
    ChoiceReader choices,
    ValueReader values,
    Mistakes mistakes,
    Grid shape,
    Physics physics) {
  static final String DERIVED = "derived";
  static final String INTEGRALS = "integrals";
  static final String MEASUREMENT = "measurement";
  private static final String LABEL = "label";

  /** These stand beside the variables in a probe's file. */
  private static final List<String> COLUMNS = List.of("step", "time");

  /** Takes the grid, the sides and the solid unless they have mistakes. */
  Measures read(Optional<Grid> grid, Optional<List<Side>> sides, Optional<Solid> solid) {
    if (solid.filter(each -> !each.isEmpty()).isPresent()) {
      reserveNameOfSolid();
    }
    Optional<CellFormulas> derived = mistakes.attempt(() -> formulas(DERIVED));
    Optional<CellFormulas> integrals = mistakes.attempt(() -> formulas(INTEGRALS));
    Optional<List<Observables.Probe>> probes =
        mistakes.attempt(() -> new ProbeReader(root, values, mistakes, grid, solid).read());
    List<Measures.Instrument> instruments = instruments();
    List<Axis> axes =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    new Axis(
                        shape.cells(axis),
                        axis < shape.dimensions() && Mistakes.need(sides).get(2 * axis).periodic()))
            .toList();
    return new Measures(
        new Observables(
            Mistakes.need(derived), Mistakes.need(integrals), Mistakes.need(probes), axes),
        instruments);
  }

  private void reserveNameOfSolid() {
    Entry derived = Section.entriesOf(root.orElse(DERIVED, Map.of())).get(Solid.VARIABLE);
    if (derived != null || physics.variables().contains(Solid.VARIABLE)) {
      mistakes.note(
          (derived != null ? derived : root.require("physics", ""))
              .complain(
                  "with obstacles, frames have a variable solid of their own. Choose another name for this one."));
    }
  }

  private CellFormulas formulas(String table) {
    Map<String, Entry> entries = Section.entriesOf(root.orElse(table, Map.of()));
    CellFormulaSet set =
        new CellFormulaSet(values.cellScope(shape.dimensions(), physics.variables()));
    Map<String, Object> written = new LinkedHashMap<>();
    mistakes.attemptEach(
        entries.entrySet(),
        each -> {
          String name = each.getKey();
          Entry entry = each.getValue();
          requireName(name, entry);
          if (table.equals(DERIVED)) {
            requireFree(name, entry);
          }
          written.put(name, ValueReader.written(entry));
          // By its name, so that a circle is the same mistake wherever it is entered.
          values.compile(
              entry, set, name, table.equals(DERIVED) ? name : ValueReader.written(entry) + "");
          return name;
        });
    if (!written.isEmpty()) {
      root.resolve(table, written);
    }
    return set.compiled();
  }

  private static void requireName(String name, Entry entry) {
    if (!Scope.NAME.matcher(name).matches()) {
      throw entry.mistake(
          "this cannot be a name. Use letters, digits and underscores, with no digit first.");
    }
  }

  private void requireFree(String name, Entry entry) {
    String holder;
    if (Scope.RESERVED.contains(name)) {
      holder = "has its own meaning in formulas";
    } else if (COLUMNS.contains(name)) {
      holder = "has its own meaning in the output";
    } else if (physics.variables().contains(name) || values.isImplied(name)) {
      holder = "is a variable of the physics";
    } else if (physics.vectors().stream().anyMatch(vector -> vector.name().equals(name))) {
      holder = "is a vector of the physics";
    } else if (values.fields().containsKey(name) && !ValueReader.written(entry).equals(name)) {
      holder = "is a field, which %s = \"%1$s\" would show".formatted(name);
    } else if (values.defines(name)) {
      holder = "is also under [define]";
    } else {
      return;
    }
    throw entry.mistake(name + " " + holder + ". Choose another name.");
  }

  private List<Measures.Instrument> instruments() {
    Set<String> taken = new HashSet<>();
    List<Measures.Instrument> instruments =
        mistakes.attemptEach(
            root.orElse(MEASUREMENT, List.of()).asList(), entry -> instrument(entry, taken));
    if (!instruments.isEmpty()) {
      root.resolve(
          MEASUREMENT, instruments.stream().map(each -> each.choice().resolved()).toList());
    }
    return instruments;
  }

  private Measures.Instrument instrument(Entry entry, Set<String> taken) {
    String prefix = prefixOf(entry);
    Choice<Measurement> choice = choices.read(Kind.MEASUREMENT, entry, null, LABEL);
    List<String> quantities = choice.create(physics).quantities();
    if (quantities.isEmpty()
        || !quantities.stream().allMatch(Scope.NAME.asMatchPredicate())
        || Set.copyOf(quantities).size() < quantities.size()) {
      throw entry.mistake(
          "the plugin names its quantities %s. It needs at least one, and distinct identifiers."
              .formatted(Words.excerpt(quantities.toString())));
    }
    List<String> names = quantities.stream().map(name -> prefix + name).toList();
    for (String name : names) {
      if (!taken.add(name)) {
        throw entry.mistake(
            "an earlier measurement also gives %s. Tell them apart with a line such as label = \"second\"."
                .formatted(Words.excerpt(name)));
      }
    }
    return new Measures.Instrument(choice, names);
  }

  private static String prefixOf(Entry measurement) {
    Entry label = measurement.asPluginTable().get(LABEL);
    if (label == null) {
      return "";
    }
    String text = label.value() instanceof Entry.Scalar(String written) ? written : "";
    requireName(text, label);
    return text + "_";
  }
}

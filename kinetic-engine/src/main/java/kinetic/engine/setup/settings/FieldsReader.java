package kinetic.engine.setup.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kinetic.api.Formula;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.medium.Beyond;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.formula.Program;
import kinetic.engine.setup.formula.Scope;
import kinetic.engine.setup.input.WholeTable;
import kinetic.engine.text.Words;

/**
 * Reads {@code [fields]}. A field with a mistake has a stand-in, so that the rest can be checked.
 */
final class FieldsReader {
  static final String FIELDS = "fields";

  private final Section root;
  private final ValueReader values;
  private final Mistakes mistakes;
  private final Optional<Grid> grid;
  private final Grid shape;
  private final List<Beyond> sides;
  private final Map<String, Entry> entries;
  private final Map<String, Object> resolved = new HashMap<>();

  /** The grid is empty if it has a mistake, and {@code shape} then stands in. */
  FieldsReader(
      Section root, ValueReader values, Mistakes mistakes, Optional<Grid> grid, Grid shape) {
    this.root = root;
    this.values = values;
    this.mistakes = mistakes;
    this.grid = grid;
    this.shape = shape;
    sides = Side.beyond(root.orElse("boundary", Map.of()), shape);
    entries =
        mistakes.attempt(() -> Section.entriesOf(root.orElse(FIELDS, Map.of()))).orElse(Map.of());
  }

  List<Beyond> sides() {
    return sides;
  }

  Map<String, Entry> entries() {
    return entries;
  }

  /**
   * Lets all later formulas use the fields. Those of files come first, since they use no others.
   */
  void read() {
    Map<String, Entry> formulas = new LinkedHashMap<>();
    Map<String, Profile> fields = new LinkedHashMap<>();
    entries.forEach(
        (name, entry) -> {
          if (!isUsable(name, entry)) {
            return;
          }
          if (entry.value() instanceof Entry.Table) {
            fields.put(name, profile(name, false, () -> fromFile(name, entry)));
          } else {
            formulas.put(name, entry);
          }
        });
    values.useFields(fields, formulas);
    formulas.forEach(
        (name, entry) -> fields.put(name, profile(name, true, () -> fromFormula(name, entry))));
    values.useFields(fields, Map.of());
    if (!entries.isEmpty()) {
      Map<String, Object> ordered = new LinkedHashMap<>();
      entries.keySet().forEach(name -> ordered.put(name, resolved.getOrDefault(name, "")));
      root.resolve(FIELDS, ordered);
    }
  }

  private boolean isUsable(String name, Entry entry) {
    if (!Scope.NAME.matcher(name).matches() || Scope.RESERVED.contains(name)) {
      mistakes.note(
          entry.complain(
              "a field cannot have this name. Use letters, digits and underscores, and none of %s."
                  .formatted(String.join(", ", Scope.RESERVED))));
      return false;
    }
    if (values.defines(name)) {
      mistakes.note(entry.complain(name + " is also under [define]. Remove one of the two."));
    }
    return true;
  }

  private Profile profile(String name, boolean goesOn, Supplier<Supplier<Formula>> reading) {
    Supplier<Formula> formula = mistakes.attempt(reading).orElse(Program.constant(1)::newEvaluator);
    return Profile.ofField(name, formula, shape, sides, goesOn);
  }

  private Supplier<Formula> fromFormula(String name, Entry entry) {
    resolved.put(name, ValueReader.written(entry));
    // By its name, so that a circle is the same mistake wherever it is entered.
    Program program = values.named(name, entry, shape.dimensions());
    if (program.dependsOnTime()) {
      throw entry.mistake(
          "a field is fixed in time, so it cannot depend on t. Put what changes into a [[source]] or a boundary.");
    }
    return program::newEvaluator;
  }

  private Supplier<Formula> fromFile(String name, Entry entry) {
    TableReader table = new TableReader(entry, values, mistakes);
    WholeTable whole = table.read(Mistakes.need(grid), List.of(name), List.of());
    resolved.put(name, table.resolved());
    return whole::newFormula;
  }

  /** Holds the names against those of the physics, which may have needed the fields to be made. */
  void confirm(Physics physics, Entry ofPhysics) {
    entries.forEach(
        (name, entry) -> {
          if (physics.variables().contains(name)
              || physics.conservedVariables().contains(name)
              || values.isImplied(name)) {
            mistakes.note(
                entry.complain(name + " is a variable of the physics. Choose another name."));
          }
        });
    for (String name : physics.fields()) {
      if (!values.fields().containsKey(name)) {
        throw ofPhysics.mistake(
            "this physics needs the field %s. Add a table [fields], with a line such as %1$s = 1."
                .formatted(Words.excerpt(name)));
      }
    }
  }
}

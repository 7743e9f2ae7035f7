package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kinetic.api.Range;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.load.UsedPlugin;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.InputFile;
import kinetic.engine.setup.formula.CellFormulaSet;
import kinetic.engine.setup.formula.FormulaException;
import kinetic.engine.setup.formula.Program;
import kinetic.engine.setup.formula.Scope;

/** Reads numbers, formulas and paths, with the names that the case defines. */
final class ValueReader {
  private final Map<String, Entry> definitions;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, Entry> derived;
  private final Map<String, Entry> implied = new LinkedHashMap<>();
  private final Map<String, String> offered = new LinkedHashMap<>();
  private final List<Entry> timed = new ArrayList<>();
  private final Path folder;
  private Map<String, Profile> fields = Map.of();
  private Map<String, Entry> fieldsInReading = Map.of();
  private final Set<Profile> sampled = new LinkedHashSet<>();
  private final List<InputFile> inputs = new ArrayList<>();
  private final Map<String, UsedPlugin> plugins = new LinkedHashMap<>();

  /** Takes the tables {@code [define]} and {@code [derived]}. */
  ValueReader(
      Map<String, Entry> definitions, Map<String, Entry> derived, Path folder, Mistakes mistakes) {
    this.derived = derived;
    this.folder = folder;
    this.definitions = definitions;
    definitions.forEach(
        (name, entry) -> {
          if (!Scope.NAME.matcher(name).matches() || Scope.RESERVED.contains(name)) {
            mistakes.note(
                entry.complain(
                    "this name cannot be defined. Use letters, digits and underscores, and none of "
                        + String.join(", ", Scope.RESERVED)
                        + "."));
          } else {
            texts.put(name, mistakes.attempt(() -> written(entry)).orElse(1).toString());
          }
        });
  }

  /** Lets formulas that may use the variables also use a name that the physics computes. */
  void imply(String name, Entry formula) {
    implied.put(name, formula);
  }

  /** As {@link #imply}, for names that the case may also use for something of its own. */
  void offer(Map<String, String> formulas) {
    offered.putAll(formulas);
  }

  /** Lets formulas use some fields, and those that are still being read by their formulas. */
  void useFields(Map<String, Profile> known, Map<String, Entry> inReading) {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(known));
    fieldsInReading = inReading;
  }

  Map<String, Profile> fields() {
    return fields;
  }

  /** The fields and the derivatives that formulas have read since the last call. */
  List<Profile> takeSampled() {
    List<Profile> taken = List.copyOf(sampled);
    sampled.clear();
    return taken;
  }

  /** The formula of a name that is known. */
  Program named(String name, Entry entry, int dimensions) {
    return parse(entry, name, dimensions, List.of());
  }

  boolean isImplied(String name) {
    return implied.containsKey(name);
  }

  /** Checks the definitions, the unused ones too, and returns them as they were written. */
  Map<String, Object> checkDefinitions(List<String> variables, Mistakes mistakes) {
    Map<String, Object> written = new LinkedHashMap<>();
    definitions.forEach(
        (name, entry) -> {
          if (variables.contains(name) || isImplied(name)) {
            mistakes.note(
                entry.complain(name + " is a variable of the physics. Choose another name."));
          } else if (texts.containsKey(name)) {
            mistakes
                .attempt(
                    () -> compile(entry, new CellFormulaSet(cellScope(3, variables)), name, name))
                .flatMap(_ -> mistakes.attempt(() -> written(entry)))
                .ifPresent(value -> written.put(name, value));
          }
        });
    return written;
  }

  /** A finite number or the text of a formula, as the case has it. */
  static Object written(Entry entry) {
    return switch (entry.value()) {
      case Entry.Scalar(Number number) when Double.isFinite(number.doubleValue()) -> number;
      case Entry.Scalar(String text) -> text;
      default -> throw entry.mistake("this has to be a finite number, or a formula in quotes.");
    };
  }

  Program formula(Entry entry, int dimensions, List<String> variables) {
    Object written = written(entry);
    return written instanceof Number number
        ? Program.constant(number.doubleValue())
        : parse(entry, written.toString(), dimensions, variables);
  }

  private Program parse(Entry entry, String text, int dimensions, List<String> variables) {
    try {
      Program program =
          Program.parse(text, new Scope(namesWith(variables), dimensions, variables, fields));
      sampled.addAll(program.profiles());
      if (program.dependsOnTime()) {
        timed.add(entry);
      }
      return program;
    } catch (FormulaException e) {
      throw mistakeOf(e, entry);
    }
  }

  private Map<String, String> namesWith(List<String> variables) {
    Map<String, String> known = new LinkedHashMap<>(texts);
    fieldsInReading.forEach(
        (name, entry) ->
            known.put(name, new Mistakes().attempt(() -> written(entry)).orElse(1).toString()));
    if (!variables.isEmpty()) {
      implied.forEach((name, formula) -> known.putIfAbsent(name, written(formula).toString()));
      offered.forEach(known::putIfAbsent);
    }
    return known;
  }

  /** The formulas so far that use the time. */
  List<Entry> timedFormulas() {
    return List.copyOf(timed);
  }

  boolean defines(String name) {
    return definitions.containsKey(name);
  }

  /** The names for formulas of the solution, which may use the derived variables. */
  Scope cellScope(int dimensions, List<String> variables) {
    Map<String, String> all = namesWith(variables);
    // T = "T" shows the physics' own T, and any other formula takes its place.
    derived.forEach(
        (name, entry) -> {
          if (offered.containsKey(name)
              && !defines(name)
              && !entry.value().equals(new Entry.Scalar(name))) {
            all.remove(name);
          }
        });
    // One that is no formula is reported where [derived] is read.
    derived.forEach(
        (name, entry) ->
            all.putIfAbsent(
                name, new Mistakes().attempt(() -> written(entry)).orElse(1).toString()));
    return new Scope(all, dimensions, variables, fields);
  }

  /** Adds an entry's formula to a set, and returns that. */
  CellFormulaSet compile(Entry entry, CellFormulaSet set, String name, String text) {
    try {
      set.add(name, text);
      return set;
    } catch (FormulaException e) {
      throw mistakeOf(e, entry);
    }
  }

  private InvalidCaseException mistakeOf(FormulaException fault, Entry entry) {
    Optional<String> misplaced = fault.unknownName().filter(derived::containsKey);
    if (misplaced.isPresent()) {
      return entry.mistake(
          misplaced.get()
              + " is a derived variable, which only [derived] and [integrals] can use. Put its formula under [define] with another name, and use that in both places.");
    }
    return fault
        .definition()
        .map(name -> definitions.getOrDefault(name, implied.getOrDefault(name, derived.get(name))))
        .or(() -> fault.definition().map(fieldsInReading::get))
        .orElse(entry)
        .mistake(String.valueOf(fault.getMessage()));
  }

  Path file(Entry entry) {
    return file(entry, InputFile.LARGEST);
  }

  Path file(Entry entry, long largest) {
    inputs.add(InputFile.find(entry, folder, largest));
    return inputs.getLast().path();
  }

  /** The files that have been named so far. */
  List<InputFile> inputs() {
    return List.copyOf(inputs);
  }

  void note(UsedPlugin plugin) {
    plugins.putIfAbsent(plugin.title(), plugin);
  }

  /** The plugins that have been chosen so far. */
  List<UsedPlugin> plugins() {
    return List.copyOf(plugins.values());
  }

  double number(Entry entry, Range range) {
    double value = constant(entry);
    if (!range.contains(value)) {
      throw entry.mistake(
          ("this has to be a "
                  + (range.describe().isEmpty() ? "finite number" : "number " + range.describe()))
              + ".");
    }
    return value;
  }

  int integer(Entry entry, Range range) {
    double value = constant(entry);
    if (!range.contains(value) || value != Math.rint(value)) {
      throw entry.mistake("this has to be a whole number " + range.describe() + ".");
    }
    return (int) value;
  }

  private double constant(Entry entry) {
    return switch (entry.value()) {
      case Entry.Scalar(Number number) -> number.doubleValue();
      case Entry.Scalar(String text) ->
          parse(entry, text, 0, List.of()).constantValue().orElseThrow();
      default -> Double.NaN;
    };
  }
}

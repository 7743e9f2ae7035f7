package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.Range;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.InputFile;
import kinetic.engine.setup.formula.FormulaException;
import kinetic.engine.setup.formula.Program;
import kinetic.engine.setup.formula.Scope;

/** Reads numbers, formulas and paths, with the names that the case defines. */
final class ValueReader {
  private final Map<String, Entry> definitions;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Path folder;
  private final List<InputFile> inputs = new ArrayList<>();

  ValueReader(Map<String, Entry> definitions, Path folder, Mistakes mistakes) {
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

  /** Checks the definitions, the unused ones too, and returns them as they were written. */
  Map<String, Object> checkDefinitions(List<String> variables, Mistakes mistakes) {
    Map<String, Object> written = new LinkedHashMap<>();
    definitions.forEach(
        (name, entry) -> {
          if (variables.contains(name)) {
            mistakes.note(
                entry.complain(name + " is a variable of the physics. Choose another name."));
          } else if (texts.containsKey(name)) {
            mistakes
                .attempt(() -> parse(entry, name, 3, variables))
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
      return Program.parse(text, new Scope(texts, dimensions, variables));
    } catch (FormulaException e) {
      throw e.definition()
          .map(definitions::get)
          .orElse(entry)
          .mistake(String.valueOf(e.getMessage()));
    }
  }

  Path file(Entry entry) {
    inputs.add(InputFile.find(entry, folder));
    return inputs.getLast().path();
  }

  /** The files that have been named so far. */
  List<InputFile> inputs() {
    return List.copyOf(inputs);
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

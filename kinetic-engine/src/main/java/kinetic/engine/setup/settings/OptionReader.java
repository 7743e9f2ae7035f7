package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Physics;
import kinetic.api.Range;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.equations.EquationKeys;
import kinetic.engine.setup.equations.Equations;
import kinetic.engine.setup.formula.FormulaLaw;
import kinetic.engine.setup.formula.JointFormulas;
import kinetic.engine.setup.formula.PartialFormulas;
import kinetic.engine.setup.formula.Program;
import kinetic.engine.setup.formula.RateFormulas;
import kinetic.engine.setup.formula.StateFormulas;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the options that a plugin declares from its table in the case. */
final class OptionReader {
  private final Section section;
  private final ValueReader values;
  private final Mistakes mistakes;
  private final Grid grid;
  private final @Nullable Physics physics;
  private final boolean allowsPartialStates;
  private final Map<String, Choice.Binding> bindings = new HashMap<>();
  private boolean failed;

  OptionReader(
      Section section,
      ValueReader values,
      Mistakes mistakes,
      Grid grid,
      @Nullable Physics physics,
      boolean allowsPartialStates) {
    this.section = section;
    this.values = values;
    this.mistakes = mistakes;
    this.grid = grid;
    this.physics = physics;
    this.allowsPartialStates = allowsPartialStates;
  }

  /** The keys that an option takes up in a table. */
  static List<String> keysOf(Option<?> option, @Nullable Physics physics) {
    return switch (option.type()) {
      case STATE, PARTIAL_STATE, WHOLE_OR_PARTIAL_STATE ->
          physics == null ? List.of() : physics.variables();
      case RATES -> physics == null ? List.of() : physics.conservedVariables();
      case EQUATIONS -> EquationKeys.all();
      default -> List.of(option.name());
    };
  }

  Map<String, Choice.Binding> read(List<Option<?>> options) {
    for (Option<?> option : options) {
      Optional<Choice.Binding> binding = mistakes.attempt(() -> read(option));
      binding.ifPresent(value -> bindings.put(option.name(), value));
      failed |= binding.isEmpty();
    }
    if (failed) {
      throw Mistakes.alreadyNoted();
    }
    return bindings;
  }

  private Choice.Binding read(Option<?> option) {
    if (!option.isOptional()) {
      return bindingOf(option);
    }
    Optional<Choice.Binding> given = section.find(option.name()).map(_ -> bindingOf(option));
    return setup -> given.map(binding -> binding.bind(setup));
  }

  private Choice.Binding bindingOf(Option<?> option) {
    return switch (option.type()) {
      case INTEGER -> plain(option, entry -> values.integer(entry, option.range()));
      case NUMBER -> plain(option, entry -> values.number(entry, option.range()));
      case FLAG -> plain(option, OptionReader::flag);
      case CHOICE -> plain(option, entry -> word(entry, option.choices()));
      case TEXT -> plain(option, OptionReader::text);
      case FILE -> {
        Path path = values.file(entryOf(option));
        section.resolve(option.name(), path.toString());
        yield setup -> path;
      }
      case VECTOR -> plain(option, this::vector);
      case NUMBERS -> plain(option, this::numbers);
      case NUMBER_TABLE -> plain(option, entry -> table(entry, this::anyNumber));
      case TEXT_TABLE -> plain(option, entry -> table(entry, OptionReader::text));
      case FORMULA -> {
        Program program = formula(option.name(), entryOf(option), List.of());
        yield setup -> program.newEvaluator();
      }
      case LAW -> law(option, entryOf(option));
      case EQUATIONS -> {
        Equations equations = EquationsReader.read(section, values, mistakes, grid);
        yield setup -> equations.newPhysics();
      }
      case STATE -> {
        List<Program> programs = state(knownPhysics());
        yield setup -> new StateFormulas(programs);
      }
      case PARTIAL_STATE -> partialState(false);
      case WHOLE_OR_PARTIAL_STATE -> partialState(true);
      case RATES -> {
        List<String> variables = knownPhysics().variables();
        List<Program> programs =
            mistakes.attemptEach(
                knownPhysics().conservedVariables(),
                name -> formula(name, section.orElse(name, 0), variables));
        yield setup -> new RateFormulas(programs, setup.physics());
      }
    };
  }

  private Choice.Binding plain(Option<?> option, Function<Entry, Object> reading) {
    Object value = section.resolve(option.name(), reading.apply(entryOf(option)));
    return setup -> value;
  }

  private Choice.Binding law(Option<?> option, Entry entry) {
    Program program = formula(option.name(), entry, option.choices());
    JointFormulas.placeOrTimeIn(program)
        .or(() -> program.profiles().stream().findFirst().map(field -> "the field " + field.name()))
        .ifPresent(
            input -> {
              throw entry.mistake(
                  "this may depend on %s alone, and not on %s."
                      .formatted(option.choices().getFirst(), input));
            });
    if (program.constantValue().isPresent()) {
      values.number(entry, option.range());
    }
    JointFormulas loop = JointFormulas.of(List.of(program));
    return setup -> new FormulaLaw(loop, program.constantValue());
  }

  private Entry entryOf(Option<?> option) {
    if (section.find(option.name()).isPresent() || option.fallback().isEmpty()) {
      return section.require(option.name(), "Add it: " + option.description() + ".");
    }
    if (failed) {
      // The default may depend on the option that failed.
      throw Mistakes.alreadyNoted();
    }
    return section.orElse(
        option.name(),
        option
            .fallback()
            .get()
            .rule()
            .apply(Choice.options(bindings, grid, values.fields().keySet(), physics), grid));
  }

  private static Object flag(Entry entry) {
    if (entry.value() instanceof Entry.Scalar(Boolean flag)) {
      return flag;
    }
    throw entry.mistake("this has to be true or false, without quotes.");
  }

  private static Object text(Entry entry) {
    if (entry.value() instanceof Entry.Scalar(String text)) {
      return text;
    }
    throw entry.mistake("this has to be text in quotes.");
  }

  static String word(Entry entry, List<String> choices) {
    String word = entry.value() instanceof Entry.Scalar(String text) ? text : "";
    if (!choices.contains(word)) {
      throw entry.mistake("there is no such choice. " + Words.remedyFor(word, choices));
    }
    return word;
  }

  private List<Double> vector(Entry entry) {
    if (entry.asList().size() != grid.dimensions()) {
      throw entry.mistake(
          "this needs one number for each dimension of the grid, which has "
              + grid.dimensions()
              + ".");
    }
    return numbers(entry);
  }

  private List<Double> numbers(Entry entry) {
    return mistakes.attemptEach(entry.asList(), this::anyNumber);
  }

  private Double anyNumber(Entry entry) {
    return values.number(entry, Range.ANY);
  }

  private Map<String, Object> table(Entry entry, Function<Entry, Object> reading) {
    if (!(entry.value() instanceof Entry.Table(Map<String, Entry> entries))) {
      throw entry.mistake("this has to be a table. Write it as { key = value, ... }.");
    }
    Map<String, Object> table = new LinkedHashMap<>();
    mistakes
        .attemptEach(
            entries.entrySet(), each -> Map.entry(each.getKey(), reading.apply(each.getValue())))
        .forEach(each -> table.put(each.getKey(), each.getValue()));
    return Collections.unmodifiableMap(table);
  }

  private List<Program> state(Physics known) {
    List<String> names = known.variables();
    Predicate<String> isComponent =
        name -> known.vectors().stream().anyMatch(vector -> vector.contains(names.indexOf(name)));
    boolean whole = names.stream().allMatch(isComponent.or(name -> section.find(name).isPresent()));
    boolean partial =
        allowsPartialStates
            && !whole
            && names.stream().anyMatch(name -> section.find(name).isPresent());
    return mistakes.attemptEach(
        names,
        name -> {
          if (partial && section.find(name).isEmpty()) {
            return Program.constant(Double.NaN);
          }
          Entry entry =
              isComponent.test(name)
                  ? section.orElse(name, 0)
                  : section.require(name, "Give it as a number or a formula.");
          return formula(name, entry, List.of());
        });
  }

  private Choice.Binding partialState(boolean mayBeWhole) {
    List<String> names = knownPhysics().variables();
    List<Optional<Entry>> given = new GivenVariables(section, knownPhysics()).entries(mayBeWhole);
    List<Optional<Program>> programs =
        mistakes.attemptEach(
            names,
            name -> given.get(names.indexOf(name)).map(entry -> formula(name, entry, List.of())));
    return setup -> new PartialFormulas(programs);
  }

  private Program formula(String key, Entry entry, List<String> variables) {
    Program program = values.formula(entry, grid.dimensions(), variables);
    section.resolve(key, ValueReader.written(entry));
    return program;
  }

  private Physics knownPhysics() {
    if (physics == null) {
      throw section
          .entry()
          .mistake(
              "this physics plugin declares an option that needs a physics. Its author has to remove it.");
    }
    return physics;
  }
}

package kinetic.engine.setup.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import kinetic.api.Grid;
import kinetic.api.InitialStatePlugin;
import kinetic.api.NoSolutionException;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.api.StateFunction;
import kinetic.engine.plugin.Kind;
import kinetic.engine.plugin.Registry;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.input.FileState;
import kinetic.engine.setup.input.TableState;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads {@code [initial]}, and then {@code [exact]}, which a plugin may work out from it. */
final class StateReader {
  static final String FILE = "file";
  private static final String FORMULA = "formula";
  private static final String EXACT = "exact";

  private final Section root;
  private final Registry registry;
  private final ChoiceReader choices;
  private final Optional<Grid> grid;
  private final Physics physics;
  private @Nullable Choice<StateFunction> initial;

  /** What a plugin has made of the initial state. It is asked once, since it may read the grid. */
  private @Nullable StateFunction solution;

  /** The grid is empty if it has a mistake. */
  StateReader(
      Section root, Registry registry, ChoiceReader choices, Optional<Grid> grid, Physics physics) {
    this.root = root;
    this.registry = registry;
    this.choices = choices;
    this.grid = grid;
    this.physics = physics;
  }

  Choice<StateFunction> initial() {
    String remedy =
        "Add it, with a number or a formula for " + String.join(", ", physics.variables()) + ".";
    Choice<StateFunction> state =
        read(choices, Kind.INITIAL_STATE, root.require("initial", remedy));
    root.resolve("initial", state.resolved());
    initial = state;
    return state;
  }

  private Choice<StateFunction> read(
      ChoiceReader reader, Kind<InitialStatePlugin, StateFunction> kind, Entry entry) {
    boolean fromFile = entry.asPluginTable().containsKey(FILE);
    if (fromFile) {
      // A file cannot be checked against a stand-in.
      Mistakes.need(grid);
    }
    // Among the keys of a formula state, "file" can only be a suggestion for a misspelt one.
    return fromFile || entry.asPluginTable().containsKey(ChoiceReader.NAME)
        ? reader.read(kind, entry, FILE)
        : reader.read(kind, entry, FORMULA, FILE);
  }

  /** Reads the table, which {@link #confirm} then holds against the rest of the case. */
  Exact exact() {
    Optional<Entry> entry = root.find(EXACT).map(this::withoutOverriddenName);
    if (entry.isEmpty()) {
      return Exact.NONE;
    }
    Kind<InitialStatePlugin, StateFunction> kind =
        new Kind<>(Kind.INITIAL_STATE.label(), InitialStatePlugin.class, this::createExact);
    try {
      Choice<StateFunction> state = read(choices.allowingPartialStates(), kind, entry.get());
      return new Exact(Optional.of(state), variablesOf(state), Optional.empty());
    } catch (NoSolutionException e) {
      return unsolved(entry.get(), String.valueOf(e.getMessage()));
    }
  }

  /** A formula or a file that is set on top of a lone name takes the place of that name. */
  private Entry withoutOverriddenName(Entry entry) {
    Map<String, Entry> others = new LinkedHashMap<>(entry.asPluginTable());
    Entry name = others.remove(ChoiceReader.NAME);
    if (name == null || !name.hasLine() || others.values().stream().anyMatch(Entry::hasLine)) {
      return entry;
    }
    List<String> own =
        ChoiceReader.find(registry, Kind.INITIAL_STATE, entry, null).options().stream()
            .flatMap(option -> OptionReader.keysOf(option, physics).stream())
            .toList();
    boolean overridden =
        others.keySet().stream()
            .filter(key -> !own.contains(key))
            .anyMatch(key -> key.equals(FILE) || physics.variables().contains(key));
    return overridden ? new Entry(entry.key(), entry.origin(), new Entry.Table(others)) : entry;
  }

  private StateFunction createExact(InitialStatePlugin plugin, Options options, Setup setup) {
    if (plugin instanceof FileState files) {
      return files.createPartial(options, setup);
    }
    if (solution == null) {
      solution = plugin.solve(start(), options, setup).orElse(null);
    }
    return solution != null ? solution : plugin.create(options, setup);
  }

  /** Each rank keeps only its own part of a file, and all have to come to the same solution. */
  private StateFunction start() {
    if (initial != null && !initial.entry().asPluginTable().containsKey(FILE)) {
      return initial.create(physics);
    }
    return (_, _, _, _) -> {
      throw new NoSolutionException("[initial] comes from a file");
    };
  }

  /** Formulas and tables may give some of the variables; a named state gives all. */
  private List<String> variablesOf(Choice<StateFunction> state) {
    return switch (state.name()) {
      case FORMULA -> physics.variables().stream().filter(state.resolved()::containsKey).toList();
      case FILE -> ((TableState) state.create(physics)).variables();
      default -> physics.variables();
    };
  }

  private static Exact unsolved(Entry entry, String reason) {
    String caveat =
        entry.complain(
            "this state cannot solve the case, since %s. No errors are reported."
                .formatted(Words.printable(reason)));
    return new Exact(Optional.empty(), List.of(), Optional.of(caveat));
  }

  /**
   * Drops a worked-out solution that cannot hold, and doubts one that a boundary or an obstacle
   * disturbs.
   *
   * @param forced whether the case has a source
   * @param obstructed whether it has obstacles
   */
  Exact confirm(Exact exact, boolean forced, boolean obstructed, List<Side> sides, double end) {
    if (exact.state().isEmpty()) {
      return exact;
    }
    Choice<StateFunction> state = exact.state().get();
    if (solution != null && forced) {
      return unsolved(state.entry(), "it has a source");
    }
    if (solution != null && Mistakes.need(grid).radialAxis() >= 0) {
      return unsolved(state.entry(), "its grid is " + Mistakes.need(grid).geometry().key());
    }
    if (solution != null && physics.diffusion().isPresent()) {
      return unsolved(state.entry(), "it has diffusion");
    }
    root.resolve(EXACT, state.resolved());
    if (solution != null && obstructed) {
      String caveat =
          "this solves the flow without its obstacles, so the errors include whatever they change.";
      return new Exact(
          exact.state(), exact.variables(), Optional.of(state.entry().complain(caveat)));
    }
    for (int side = 0; solution != null && side < sides.size(); side++) {
      OptionalDouble time =
          new SideTrial(Mistakes.need(grid), physics, solution, side)
              .firstDisturbance(sides.get(side).create(physics), end);
      if (time.isPresent()) {
        String caveat =
            "by t = %s this boundary changes the flow, which [exact] solves on an unbounded grid. From then on, the errors include that change."
                .formatted(Words.number(time.getAsDouble()));
        return new Exact(
            exact.state(),
            exact.variables(),
            Optional.of(sides.get(side).entry().complain(caveat)));
      }
    }
    return exact;
  }
}

package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.plugin.Kind;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.input.WholeTable;

/** Reads {@code [equilibrium]}, and puts it together with the fields once the rest is known. */
final class MediumReader {
  static final String EQUILIBRIUM = "equilibrium";

  private final Section root;
  private final ValueReader values;
  private final Mistakes mistakes;
  private final FieldsReader fields;
  private final Physics physics;

  MediumReader(
      Section root, ValueReader values, Mistakes mistakes, FieldsReader fields, Physics physics) {
    this.root = root;
    this.values = values;
    this.mistakes = mistakes;
    this.fields = fields;
    this.physics = physics;
  }

  /** The grid is empty if it has a mistake. */
  MediumSettings read(ChoiceReader choices, Optional<Grid> grid, List<Profile> readBySources) {
    List<Profile> stored = new ArrayList<>(readBySources);
    if (physics.hasSource()) {
      physics
          .fields()
          .forEach(
              name -> stored.addAll(Objects.requireNonNull(values.fields().get(name)).gradient()));
    }
    Medium medium =
        new Medium(
            values.fields(),
            stored.stream().distinct().toList(),
            root.find(EQUILIBRIUM).map(entry -> equilibrium(entry, choices, grid)),
            fields.sides());
    return new MediumSettings(medium, fields.entries(), root.find(EQUILIBRIUM));
  }

  private Function<Physics, StateFunction> equilibrium(
      Entry entry, ChoiceReader choices, Optional<Grid> grid) {
    if (isFile(entry)) {
      TableReader reader = new TableReader(entry, values, mistakes);
      WholeTable table = reader.read(Mistakes.need(grid), physics.variables(), physics.vectors());
      root.resolve(EQUILIBRIUM, reader.resolved());
      return _ -> table.newState();
    }
    int timed = values.timedFormulas().size();
    Choice<StateFunction> state = choices.read(Kind.INITIAL_STATE, entry, "formula");
    if (values.timedFormulas().size() > timed) {
      throw values
          .timedFormulas()
          .get(timed)
          .mistake("a steady state cannot depend on t. Remove it.");
    }
    root.resolve(EQUILIBRIUM, state.resolved());
    return state::create;
  }

  static boolean isFile(Entry entry) {
    return entry.asPluginTable().containsKey(StateReader.FILE);
  }
}

package kinetic.engine.setup.settings;

import java.util.List;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/** Reads the {@code [scheme]} table, for the method that it names. */
record SchemeReader(Section section, ChoiceReader choices, ValueReader values, Mistakes mistakes) {
  private static final List<String> METHODS =
      List.of(RelaxationSettings.NAME, OneStepSettings.NAME);

  MethodSettings read(Grid grid, Physics physics) {
    Entry entry = section.orElse("method", RelaxationSettings.NAME);
    String name = entry.value() instanceof Entry.Scalar(String text) ? text : "";
    return switch (section.resolve("method", name)) {
      case RelaxationSettings.NAME ->
          RelaxationSettings.read(section, choices, values, mistakes, grid, physics);
      case OneStepSettings.NAME -> OneStepSettings.read(section, values, mistakes);
      default -> throw entry.mistake("there is no such method. " + Words.remedyFor(name, METHODS));
    };
  }
}

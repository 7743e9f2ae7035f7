package kinetic.engine.setup.settings;

import java.util.List;
import java.util.Map;
import kinetic.api.Range;
import kinetic.engine.method.onestep.OneStepScheme;
import kinetic.engine.setup.casefile.Entry;

/** The checked {@code [scheme]} table of the one-step method. */
public record OneStepSettings(OneStepScheme scheme) implements MethodSettings {
  public static final String NAME = "one-step";

  /** Why each key of the paper's method means nothing here. */
  private static final Map<String, String> FOREIGN_KEYS =
      Map.of(
          "stencil", "has its own limited parabolas",
          "integrator", "advances in a single stage",
          "stabilisers", "limits its edges and repairs its cells by itself",
          "velocities", "takes its two waves from the state at each face",
          "epsilon", "has no relaxation",
          "lambda", "takes its two waves from the state at each face");

  static OneStepSettings read(Section section, ValueReader values, Mistakes mistakes) {
    for (String key : MethodSettings.KEYS) {
      if (FOREIGN_KEYS.containsKey(key)) {
        section
            .find(key)
            .ifPresent(
                entry ->
                    mistakes.note(
                        entry.complain(
                            "the method \"one-step\" %s, so this key means nothing to it. Remove the key, or choose the method \"relaxation\". To drop all such keys for one run: --set 'scheme={method=\"one-step\"}'"
                                .formatted(FOREIGN_KEYS.get(key)))));
      }
    }
    Entry entry = section.orElse("cfl", OneStepScheme.USUAL_CFL);
    double cfl = values.number(entry, Range.above(0));
    if (cfl > 1) {
      throw entry.mistake(
          "the method \"one-step\" is stable only up to 1. Lower it, or leave it out.");
    }
    return new OneStepSettings(new OneStepScheme(section.resolve("cfl", cfl)));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> stabiliserNames() {
    return List.of();
  }

  @Override
  public List<String> adjustableKeys() {
    return List.of("scheme.cfl");
  }
}

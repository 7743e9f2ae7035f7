package kinetic.engine.setup.settings;

import java.util.List;

/** The checked {@code [scheme]} table. */
public sealed interface MethodSettings permits RelaxationSettings, OneStepSettings {
  List<String> KEYS =
      List.of(
          "method",
          "stencil",
          "integrator",
          "stabilisers",
          "velocities",
          "epsilon",
          "lambda",
          "cfl");

  /** The value of {@code scheme.method}. */
  String name();

  List<String> stabiliserNames();

  /** The dotted keys that only change how the same problem is solved from a given state. */
  List<String> adjustableKeys();
}

package kinetic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.engine.failure.InvalidCaseException;

/** The ways of stepping that a plugin has to work with. They call it on different rows. */
enum TrialScheme {
  PLAIN("relaxation"),
  LOCAL_WAVES("local-waves"),
  ONE_STEP("one-step");

  private static final String STABILISERS = "scheme.stabilisers";

  final String title;

  TrialScheme(String title) {
    this.title = title;
  }

  /** A trial with the subject at {@code key} in this scheme, unless the two exclude each other. */
  Optional<Trials.Trial> apply(Trials.Trial plain, String key) {
    if (this == PLAIN) {
      return Optional.of(plain);
    }
    if (this == ONE_STEP && key.startsWith("scheme.")) {
      return Optional.empty();
    }
    Trials.Trial trial =
        this == ONE_STEP
            ? plain.with("scheme", Map.of("method", title))
            : plain.with(STABILISERS, stabilisers(key));
    try {
      trial.start(1).close();
      return Optional.of(trial.titled(plain.title() + " with " + title));
    } catch (InvalidCaseException _) {
      return Optional.empty();
    }
  }

  private List<String> stabilisers(String key) {
    List<String> names = new ArrayList<>(List.of(title));
    if (key.equals(STABILISERS)) {
      names.add(Proxy.NAME);
    }
    return names;
  }
}

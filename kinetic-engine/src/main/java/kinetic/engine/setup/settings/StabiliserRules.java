package kinetic.engine.setup.settings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import kinetic.api.FaceLimiter;
import kinetic.api.NonlinearStencil;
import kinetic.api.Physics;
import kinetic.api.Stabiliser;
import kinetic.api.Stencil;
import kinetic.engine.method.relaxation.builtin.LocalWavesPlugin;
import kinetic.engine.method.relaxation.scheme.LocalWaves;
import kinetic.engine.method.relaxation.scheme.Waves;
import kinetic.engine.plugin.Kind;

/** Which stabilisers go with the rest of a scheme. */
record StabiliserRules(Physics physics, Stencil stencil, Waves waves, boolean relaxing) {
  List<Choice<Stabiliser>> defaults(Section scheme, ChoiceReader choices) {
    List<String> wanted =
        List.of(obstacle().isEmpty() ? LocalWavesPlugin.NAME : "limiter", "positivity");
    Set<String> installed = choices.names(Kind.STABILISER);
    List<String> lacking = wanted.stream().filter(name -> !installed.contains(name)).toList();
    if (!lacking.isEmpty()) {
      throw scheme.missing(
          "stabilisers",
          "Its default needs %s, which this installation lacks. Add it, as in stabilisers = [] for a smooth flow. Choose from: %s."
              .formatted(String.join(" and ", lacking), String.join(", ", installed)));
    }
    return choices.readDistinct(Kind.STABILISER, scheme.orElse("stabilisers", wanted));
  }

  List<Choice<Stabiliser>> check(List<Choice<Stabiliser>> named) {
    for (Choice<Stabiliser> choice : named) {
      if (choice.create(physics) instanceof LocalWaves) {
        Optional<String> problem =
            obstacle()
                .map(reason -> reason + ". Choose \"limiter\" in its place")
                .or(() -> rival(named));
        if (problem.isPresent()) {
          throw choice.entry().mistake("it " + problem.get() + ".");
        }
      }
    }
    return named;
  }

  private Optional<String> obstacle() {
    if (relaxing) {
      return Optional.of("replaces the flux of all waves together, which needs epsilon = 0");
    }
    if (!waves.arePairs()) {
      return Optional.of("needs waves that move along the axes");
    }
    return stencil instanceof NonlinearStencil
        ? Optional.of("needs a linear stencil")
        : Optional.empty();
  }

  private Optional<String> rival(List<Choice<Stabiliser>> named) {
    return named.stream()
        .filter(other -> other.create(physics) instanceof FaceLimiter)
        .findFirst()
        .map(
            other ->
                "replaces the face values that "
                    + other.name()
                    + " would limit. Remove one of the two");
  }
}

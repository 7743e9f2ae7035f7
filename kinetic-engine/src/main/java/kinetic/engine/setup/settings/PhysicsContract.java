package kinetic.engine.setup.settings;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.formula.Scope;
import kinetic.engine.text.Words;

/** Checks what a physics declares, since its names become keys, formulas and column headers. */
final class PhysicsContract {
  private static final List<String> KEYS_BESIDE_VARIABLES = List.of("name", "where", "file");

  private PhysicsContract() {}

  /** Returns the physics, or throws {@link IllegalArgumentException}. */
  static Physics check(Physics physics) {
    int count = physics.variables().size();
    if (count == 0 || physics.conservedVariables().size() != count) {
      throw new IllegalArgumentException(
          "the plugin needs at least one variable, and as many conserved ones");
    }
    for (List<String> names : List.of(physics.variables(), physics.conservedVariables())) {
      for (String name : names) {
        if (!Scope.NAME.matcher(name).matches()
            || Scope.RESERVED.contains(name)
            || KEYS_BESIDE_VARIABLES.contains(name)
            || Collections.frequency(names, name) > 1) {
          throw new IllegalArgumentException(
              "the plugin names a variable \"%s\". Its names have to be distinct identifiers, and none of %s, %s"
                  .formatted(
                      Words.excerpt(name),
                      String.join(", ", Scope.RESERVED),
                      String.join(", ", KEYS_BESIDE_VARIABLES)));
        }
      }
    }
    if (Set.copyOf(physics.fields()).size() < physics.fields().size()) {
      throw new IllegalArgumentException("the plugin lists a field twice");
    }
    for (VectorVariable vector : physics.vectors()) {
      if (vector.name().isBlank()
          || physics.vectors().stream().filter(v -> v.name().equals(vector.name())).count() > 1
          || (physics.variables().contains(vector.name())
              && !vector.contains(physics.variables().indexOf(vector.name())))) {
        throw new IllegalArgumentException(
            "the plugin's vector \"%s\" needs a name of its own"
                .formatted(Words.excerpt(vector.name())));
      }
      if (!fits(vector, count)) {
        throw new IllegalArgumentException(
            "the plugin's vector " + vector.name() + " has to be one to three of its variables");
      }
    }
    physics.diffusion().ifPresent(PhysicsContract::check);
    return physics;
  }

  private static void check(Diffusion diffusion) {
    int count = diffusion.quantities().size();
    if (count == 0) {
      throw new IllegalArgumentException("the plugin's diffusion needs at least one quantity");
    }
    for (VectorVariable vector : diffusion.vectors()) {
      if (!fits(vector, count)) {
        throw new IllegalArgumentException(
            "the plugin's vector "
                + Words.excerpt(vector.name())
                + " has to be one to three of the quantities that diffuse");
      }
    }
  }

  private static boolean fits(VectorVariable vector, int count) {
    return vector.first() >= 0
        && vector.components() >= 1
        && vector.components() <= 3
        && vector.first() + vector.components() <= count;
  }
}

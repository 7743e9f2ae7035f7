package kinetic.engine.mesh.medium;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kinetic.api.Physics;
import kinetic.api.StateFunction;

/**
 * What a case fixes in space.
 *
 * @param fields all of {@code [fields]}, by name
 * @param stored the profiles that the sources read, and that are kept for every cell
 * @param equilibrium gives the state of {@code [equilibrium]}, for the thread that has a physics
 * @param sides for each axis, what lies beyond the lower side and then beyond the upper
 */
public record Medium(
    Map<String, Profile> fields,
    List<Profile> stored,
    Optional<Function<Physics, StateFunction>> equilibrium,
    List<Beyond> sides) {

  /** Whether the sources read the gradient of a field. */
  public boolean hasSlopes() {
    return stored.stream().anyMatch(profile -> profile.gradient().isEmpty());
  }

  /** The fields that a plugin's physics names, in its order. */
  public List<Profile> fieldsOf(Physics own) {
    return own.fields().stream().map(name -> Objects.requireNonNull(fields.get(name))).toList();
  }

  /**
   * A plugin's physics as the numerics see it, with its {@link Passengers}.
   *
   * @param between adds the layers that concern the solution and the equilibrium alike
   */
  public Physics around(Physics own, UnaryOperator<Physics> between) {
    return equilibrium.isPresent()
        ? new BalancedPhysics(between.apply(new FieldPhysics(own)), false)
        : between.apply(FieldPhysics.of(own));
  }
}

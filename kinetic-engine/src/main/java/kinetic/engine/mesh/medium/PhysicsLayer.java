package kinetic.engine.mesh.medium;

import java.util.Optional;
import kinetic.api.Physics;

/** A physics that the engine has put around another. */
public interface PhysicsLayer extends Physics {
  Physics inner();

  /** The same physics, with variables that are fit to be interpolated to the edges of cells. */
  Physics forEdges();

  /** The outermost layer of a class, if a physics has one. */
  static <T> Optional<T> find(Physics physics, Class<T> type) {
    if (type.isInstance(physics)) {
      return Optional.of(type.cast(physics));
    }
    return physics instanceof PhysicsLayer layer ? find(layer.inner(), type) : Optional.empty();
  }
}

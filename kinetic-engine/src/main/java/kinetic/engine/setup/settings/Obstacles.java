package kinetic.engine.setup.settings;

import java.util.List;
import kinetic.api.Boundary;
import kinetic.api.Physics;
import kinetic.engine.mesh.obstacle.Surfaces;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.setup.casefile.Entry;

/**
 * The obstacles of a case. The lists follow the solid's bodies.
 *
 * @param entries their tables, for messages
 */
public record Obstacles(Solid solid, List<Choice<Boundary>> surfaces, List<Entry> entries) {
  /** Creates the rules of the thread that has this physics. */
  public Surfaces newSurfaces(Physics own) {
    return new Surfaces(surfaces.stream().map(surface -> surface.create(own)).toList());
  }

  public boolean isEmpty() {
    return solid.isEmpty();
  }
}

package kinetic.engine.io;

import java.util.List;
import java.util.stream.Stream;
import kinetic.api.Frame;
import kinetic.api.Physics;
import kinetic.engine.mesh.shape.Solid;

/** Names the rows that a frame fills. */
public final class FrameVariables {
  private FrameVariables() {}

  /** The rows that follow those of the physics: solid if there are obstacles, and the derived. */
  public static List<String> further(boolean hasSolid, List<String> derived) {
    return hasSolid ? Stream.concat(Stream.of(Solid.VARIABLE), derived.stream()).toList() : derived;
  }

  public static List<String> of(Physics physics, Frame frame) {
    return of(physics, frame.derivedVariables());
  }

  public static List<String> of(Physics physics, List<String> derived) {
    return Stream.concat(physics.variables().stream(), derived.stream()).toList();
  }
}

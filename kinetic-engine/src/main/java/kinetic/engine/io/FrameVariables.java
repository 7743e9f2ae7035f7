package kinetic.engine.io;

import java.util.List;
import java.util.stream.Stream;
import kinetic.api.Frame;
import kinetic.api.Physics;

/** Names the rows that a frame fills. */
public final class FrameVariables {
  private FrameVariables() {}

  public static List<String> of(Physics physics, Frame frame) {
    return of(physics, frame.derivedVariables());
  }

  public static List<String> of(Physics physics, List<String> derived) {
    return Stream.concat(physics.variables().stream(), derived.stream()).toList();
  }
}

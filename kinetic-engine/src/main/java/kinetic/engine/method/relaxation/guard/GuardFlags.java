package kinetic.engine.method.relaxation.guard;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Layout;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.parallel.Ranks;

/** The flags of every guard of a run, and the shares of first order that follow from them. */
public final class GuardFlags {
  private final Layout layout;
  private final List<SchemeParts> parts;
  private final Ranks ranks;
  private final Map<Integer, Flags> byPosition = new HashMap<>();

  public GuardFlags(Layout layout, List<SchemeParts> parts, Ranks ranks) {
    this.ranks = ranks;
    this.layout = layout;
    this.parts = parts;
  }

  /** The flags of the guard at a position among the stabilisers. */
  Flags of(int position) {
    return byPosition.computeIfAbsent(position, key -> new Flags(layout, parts.getFirst(), ranks));
  }

  /** For one thread, the largest share that any guard with this kind of repair asks for. */
  public FaceShares shares(int thread, StepGuard.Repair repair) {
    SchemeParts own = parts.get(thread);
    int[] positions = own.guards(repair);
    return new FlagShares(
        layout,
        Arrays.stream(positions).mapToObj(own::guard).toArray(StepGuard[]::new),
        Arrays.stream(positions).mapToObj(this::of).toArray(Flags[]::new));
  }
}

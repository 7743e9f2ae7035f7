package kinetic.engine.method.relaxation.guard;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.parallel.Ranks;

/** The flags of every guard of a run, and the shares of first order that follow from them. */
@Singleton
public final class GuardFlags {
  private final Layout layout;
  private final Boundaries boundaries;
  private final Ranks ranks;
  private final Map<Integer, Flags> byPosition = new HashMap<>();

  @Inject
  GuardFlags(Layout layout, Boundaries boundaries, Ranks ranks) {
    this.ranks = ranks;
    this.layout = layout;
    this.boundaries = boundaries;
  }

  /** The flags of the guard at a position among the stabilisers. */
  Flags of(int position) {
    return byPosition.computeIfAbsent(position, key -> new Flags(layout, boundaries, ranks));
  }

  /** For one thread, the largest share that any guard with this kind of repair asks for. */
  public FaceShares shares(SchemeParts own, StepGuard.Repair repair) {
    int[] positions = own.guards(repair);
    return new FlagShares(
        layout,
        Arrays.stream(positions).mapToObj(own::guard).toArray(StepGuard[]::new),
        Arrays.stream(positions).mapToObj(this::of).toArray(Flags[]::new));
  }
}

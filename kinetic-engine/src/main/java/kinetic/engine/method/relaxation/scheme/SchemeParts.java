package kinetic.engine.method.relaxation.scheme;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kinetic.api.FaceLimiter;
import kinetic.api.NonlinearStencil;
import kinetic.api.Physics;
import kinetic.api.Stabiliser;
import kinetic.api.Stencil;
import kinetic.api.StepGuard;

/** The parts from plugins that one thread builds face values with. */
public record SchemeParts(Physics physics, Stencil stencil, List<Stabiliser> stabilisers) {

  /** The second differences of two points on either side of a face read three. */
  private static final int SWITCH_REACH = 3;

  public int variables() {
    return physics.variables().size();
  }

  /** Whether every face value is the stencil's weighted sum. */
  public boolean hasLinearFaces() {
    return !(stencil instanceof NonlinearStencil)
        && localWaves().isEmpty()
        && stabilisers.stream().noneMatch(FaceLimiter.class::isInstance);
  }

  /** Limiters and guards that redo a step do, so their results keep one order of operations. */
  public boolean amplifiesRounding() {
    return stabilisers.stream().anyMatch(FaceLimiter.class::isInstance)
        || guards(StepGuard.Repair.REDO_STEP).length > 0;
  }

  /** The roughness below which no limiter needs to act; 0 if there is none, or no limiter. */
  public double smoothBelow() {
    if (localWaves().isPresent()) {
      return ((LocalWaves) stabilisers.get(localWaves().getAsInt())).smoothBelow();
    }
    return stabilisers.stream()
        .filter(FaceLimiter.class::isInstance)
        .mapToDouble(limiter -> ((FaceLimiter) limiter).smoothBelow())
        .min()
        .orElse(0);
  }

  /** The position of the local waves among the stabilisers, if they are there. */
  public OptionalInt localWaves() {
    return IntStream.range(0, stabilisers.size())
        .filter(n -> stabilisers.get(n) instanceof LocalWaves)
        .findFirst();
  }

  /** The positions among the stabilisers of the guards that repair in one way. */
  public int[] guards(StepGuard.Repair repair) {
    return IntStream.range(0, stabilisers.size())
        .filter(n -> stabilisers.get(n) instanceof StepGuard guard && guard.repair() == repair)
        .toArray();
  }

  public StepGuard guard(int position) {
    return (StepGuard) stabilisers.get(position);
  }

  /** How many cells on either side of a face go into its flux. The switches only choose it. */
  public int faceReach() {
    return localWaves().isPresent()
        ? Math.max(new FaceWeights(stencil).reach(), LocalWaves.GHOST_CELLS - 1)
        : ghosts();
  }

  /** The layers of ghost points that the stencil and the stabilisers read. */
  public int ghosts() {
    int ghosts = Math.max(new FaceWeights(stencil).reach(), smoothBelow() > 0 ? SWITCH_REACH : 0);
    ghosts = Math.max(ghosts, physics.diffusion().isPresent() ? Scheme.DIFFUSION.reach() : 0);
    for (Stabiliser stabiliser : stabilisers) {
      ghosts = Math.max(ghosts, stabiliser.reach() + (stabiliser instanceof FaceLimiter ? 1 : 0));
    }
    return localWaves().isPresent() ? Math.max(ghosts, LocalWaves.GHOST_CELLS) : ghosts;
  }
}

package kinetic.engine.mesh.ghost;

import java.util.Optional;
import kinetic.engine.mesh.Violation;
import kinetic.engine.parallel.Ranks;

/** A boundary was asked to hold a state that the physics does not admit. */
public final class InadmissibleBoundaryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int side;
  private final transient Violation violation;

  InadmissibleBoundaryException(int axis, boolean upper, Violation violation) {
    super(violation.describe());
    side = 2 * axis + (upper ? 1 : 0);
    this.violation = violation;
  }

  /** The one that all ranks throw, when some have one of their own. */
  static InadmissibleBoundaryException firstOver(
      Ranks ranks, Optional<InadmissibleBoundaryException> own) {
    int side = own.map(InadmissibleBoundaryException::side).orElse(Integer.MAX_VALUE);
    Violation violation =
        Violation.firstOver(ranks, own.map(InadmissibleBoundaryException::violation), side)
            .orElseThrow();
    int first = (int) -ranks.max(-side);
    return new InadmissibleBoundaryException(first / 2, first % 2 == 1, violation);
  }

  public Violation violation() {
    return violation;
  }

  /** The position of the side in {@link Boundaries#sides()}. */
  public int side() {
    return side;
  }
}

package kinetic.engine.boundary;

import kinetic.engine.scheme.Defect;

/** A boundary was asked to hold a state that the physics does not admit. */
public final class InadmissibleBoundaryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int side;
  private final transient Defect defect;

  InadmissibleBoundaryException(int axis, boolean upper, Defect defect) {
    super(defect.describe());
    side = 2 * axis + (upper ? 1 : 0);
    this.defect = defect;
  }

  public Defect defect() {
    return defect;
  }

  /** The position of the side in {@link Parts#boundaries()}. */
  public int side() {
    return side;
  }
}

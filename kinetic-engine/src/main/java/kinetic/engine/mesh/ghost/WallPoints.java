package kinetic.engine.mesh.ghost;

import kinetic.api.GhostPoints;

/** The ghost points of a state, with what a wall that holds the flow needs of them. */
public interface WallPoints extends GhostPoints {
  /** Changes the velocity of mirrored states along the side. */
  interface Drag {
    void apply(double[][] conserved, int axis, int from, int to);
  }

  /** Drags points that have been mirrored, unless the method would then let mass through. */
  void drag(Drag drag, int from, int to);

  /** Whether what a rule sets is to be checked now. */
  boolean isChecking();

  /** Whether a point lies beyond the ends of its side, where a formula need not make sense. */
  boolean isCorner(int i);

  /** The failure to throw for a value at a point, which has to be as {@code bound} says. */
  InadmissibleBoundaryException refusal(String name, double value, String bound, int i);
}

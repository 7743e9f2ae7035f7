package kinetic.engine.mesh.ghost;

/** How the fields that a method stores beside the conserved variables behave at a boundary. */
public interface Auxiliaries {
  int count();

  /** The field that a mirror across an axis turns this one into. */
  int mirror(int field, int axis);

  /** Writes the fields that go with a state that a boundary holds, on a line of any length. */
  void derive(double[][] conserved, double[][][] fields, int from, int to);

  /** Whether the method keeps a wall tight if the mirrored states get another velocity along it. */
  default boolean allowDrag() {
    return true;
  }
}

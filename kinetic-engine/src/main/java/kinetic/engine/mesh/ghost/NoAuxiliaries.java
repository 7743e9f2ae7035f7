package kinetic.engine.mesh.ghost;

/** For a method that stores only the conserved variables. */
public final class NoAuxiliaries implements Auxiliaries {
  @Override
  public int count() {
    return 0;
  }

  @Override
  public int mirror(int field, int axis) {
    return field;
  }

  @Override
  public void derive(double[][] conserved, double[][][] fields, int from, int to) {}
}

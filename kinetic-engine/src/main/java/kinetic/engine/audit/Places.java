package kinetic.engine.audit;

import kinetic.api.Points;

/** Points at time 0, whose coordinates are set through their rows. */
class Places implements Points {
  private final double[][] coordinates;

  Places(int dimensions, int count) {
    coordinates = new double[dimensions][count];
  }

  @Override
  public final double[] coordinate(int axis) {
    return coordinates[axis];
  }

  @Override
  public final double time() {
    return 0;
  }
}

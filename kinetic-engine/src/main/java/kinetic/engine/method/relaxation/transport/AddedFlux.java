package kinetic.engine.method.relaxation.transport;

import kinetic.engine.mesh.Layout;

/** What stabilisers add to the flux through one row of faces: zero, but for a few listed faces. */
final class AddedFlux {
  static final int NO_ROW = -1;

  /** By variable and face. */
  final double[][] flux;

  final int[] faces;
  int count;
  int row = NO_ROW;

  AddedFlux(Layout layout, int variables) {
    faces = new int[layout.rowLength()];
    flux = layout.newRows(variables);
  }

  /** Returns the sum with a flux on a range of faces, in {@code spare} if anything is added. */
  double[][] plus(double[][] linear, double[][] spare, int from, int to) {
    for (int v = 0; count > 0 && v < flux.length; v++) {
      System.arraycopy(linear[v], from, spare[v], from, to - from);
      for (int n = 0; n < count; n++) {
        spare[v][faces[n]] = linear[v][faces[n]] + flux[v][faces[n]];
      }
    }
    return count > 0 ? spare : linear;
  }

  /** Starts on another row, with nothing added. */
  void moveTo(int row) {
    for (double[] values : flux) {
      for (int n = 0; n < count; n++) {
        values[faces[n]] = 0;
      }
    }
    count = 0;
    this.row = row;
  }
}

package kinetic.engine.mesh.diffusion;

import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;

/**
 * Takes the face fluxes of the equilibrium, with the walls as they are at time 0, from those of a
 * state. Nothing is left where the two have the same bits.
 */
final class TwinTerm {
  final DiffusionTerm term;
  private final int[] changed;

  /** By axis, side and variable. Along x, the lower faces go on to the last upper one. */
  private final double[][][][] net;

  private int from;
  private int to;

  /** Takes a term that reads the twins of a state. */
  TwinTerm(DiffusionTerm term, DiffusionTerms terms) {
    this.term = term;
    changed = terms.changed();
    net = terms.layout.newRows(terms.layout.dimensions(), 2, terms.passengers.evolved());
  }

  void begin(State state, int from, int to, int height) {
    this.from = from;
    this.to = to;
    term.begin(state, 0, from, to, height);
  }

  /** Aims the windows of a row's face fluxes at what is left of them. */
  void subtractFrom(Window[] faces, int row) {
    term.moveTo(row);
    for (int axis = 0; axis < faces.length; axis++) {
      int shift = Layout.indexStep(axis);
      for (int side = 0; side <= 1 - shift; side++) {
        for (int v : changed) {
          double[] out = net[axis][side][v];
          double[] own = faces[axis].row(v, side), twin = term.faces(axis).row(v, side);
          int offset = faces[axis].offset(side);
          for (int i = from; i < to + shift; i++) {
            out[i] = own[i + offset] - twin[i + offset];
          }
        }
      }
      faces[axis].set(0, net[axis][0]);
      faces[axis].set(1, net[axis][1 - shift]);
      faces[axis].shift(0, shift);
    }
  }
}

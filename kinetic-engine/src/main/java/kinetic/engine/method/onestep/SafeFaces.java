package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.diffusion.DiffusionStencil;
import kinetic.engine.mesh.diffusion.DiffusionTerm;
import kinetic.engine.mesh.diffusion.DiffusionTerms;

/**
 * Keeps an explicit step of diffusion admissible. A cell's new state is a mean of the states that
 * each of its faces would leave by itself in a longer step. A face that would spoil the cell on
 * either side takes the two-point flux.
 */
final class SafeFaces {
  private final Layout layout;
  private final Admissibility admissibility;
  private final DiffusionTerm twoPoint;
  private final int[] changed;
  private final double[][] trial;
  private final boolean[] below;
  private final boolean[] above;

  /** By axis: the inverse of the share that a face has in the mean, over the spacing. */
  private final double[] stretches;

  @Inject
  SafeFaces(Layout layout, Physics physics, Admissibility admissibility, DiffusionTerms terms) {
    this.layout = layout;
    this.admissibility = admissibility;
    twoPoint = terms.newTerm(DiffusionStencil.TWO_POINT, DiffusionWorker.widestTile(layout));
    changed = terms.changed();
    trial = layout.newRows(physics.variables().size());
    below = new boolean[layout.rowLength()];
    above = new boolean[layout.rowLength()];
    stretches = new double[layout.dimensions()];
    double sum = 0;
    for (int axis = 0; axis < stretches.length; axis++) {
      double spacing = layout.grid().spacing(axis);
      sum += 1 / (spacing * spacing);
    }
    double twice = 2 * sum;
    Arrays.setAll(stretches, axis -> twice * layout.grid().spacing(axis));
  }

  void begin(State state, double time, Tile tile) {
    twoPoint.begin(state, time, tile);
  }

  /** Changes the face fluxes of a row that a term has moved to. Twice gives the same as once. */
  void protect(DiffusionTerm term, State state, int row, double length, int from, int to) {
    twoPoint.moveTo(row);
    for (int axis = 0; axis < stretches.length; axis++) {
      Window fluxes = term.faces(axis), safe = twoPoint.faces(axis);
      int step = layout.rowStep(axis), shift = Layout.indexStep(axis);
      double weight = length * stretches[axis];
      for (int face = 0; face <= 1; face++) {
        double[][] lower = state.conserved().row(row + (face - 1) * step);
        double[][] upper = state.conserved().row(row + face * step);
        classify(lower, (face - 1) * shift, weight, fluxes, face, below, from, to);
        classify(upper, face * shift, -weight, fluxes, face, above, from, to);
        for (int i = from; i < to; i++) {
          for (int n = 0; !(below[i] && above[i]) && n < changed.length; n++) {
            fluxes.row(changed[n], face)[i + fluxes.offset(face)] =
                safe.row(changed[n], face)[i + safe.offset(face)];
          }
        }
      }
    }
  }

  private void classify(
      double[][] cells,
      int shift,
      double weight,
      Window fluxes,
      int face,
      boolean[] admissible,
      int from,
      int to) {
    for (int v = 0; v < trial.length; v++) {
      System.arraycopy(cells[v], from + shift, trial[v], from, to - from);
    }
    for (int v : changed) {
      double[] flux = fluxes.row(v, face);
      int offset = fluxes.offset(face);
      for (int i = from; i < to; i++) {
        trial[v][i] += weight * flux[i + offset];
      }
    }
    admissibility.classify(trial, admissible, from, to);
  }
}

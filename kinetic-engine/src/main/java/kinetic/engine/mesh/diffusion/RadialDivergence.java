package kinetic.engine.mesh.diffusion;

import java.util.Arrays;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.GeometricTerm;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.mesh.obstacle.SolidCells;

/** The {@link GeometricTerm} of the diffusion. A cell's hoop flux is the mean of its faces'. */
final class RadialDivergence {
  /** The cells that the stencils of a cell's faces reach. */
  private static final int REACH = 2;

  private final Layout layout;
  private final SolidCells solid;
  final CurvedDiffusion diffusion;
  private final Slab slab;
  private final int axis;
  private final int[] changed;
  private final int[] turning;
  private final GeometricTerm term;
  private final Window hoopFaces;
  private final double[] lower;
  private final double[] upper;

  /** By conserved variable, on the present row. */
  private final double[][] hoop;

  private int row;

  RadialDivergence(DiffusionTerms terms, CurvedDiffusion diffusion, Slab slab) {
    this.diffusion = diffusion;
    this.slab = slab;
    layout = terms.layout;
    solid = terms.solidCells;
    axis = layout.grid().radialAxis();
    changed = terms.changed();
    turning =
        Arrays.stream(changed)
            .filter(v -> diffusion.hasVectors() && Hoop.flipsAtAxis(terms.vectors, axis, v))
            .toArray();
    term = new GeometricTerm(layout);
    hoopFaces = new Window(axis, 0, 1);
    lower = layout.newRow();
    upper = layout.newRow();
    hoop = layout.newRows(terms.variables);
  }

  /** Finds the hoop flux of the row of a slab, whose radial face fluxes are complete. */
  void moveTo(int row, int number, Window faces) {
    this.row = row;
    diffusion
        .hoopFluxes
        .around(number, slab.step(axis), hoopFaces)
        .shift(slab.offset(0), slab.step(axis));
    average(hoopFaces, slab.from(), slab.to());
    // The stencils know no obstacle. Beside one, H = G is off by no more than a stress.
    for (int j = -REACH * axis; !solid.isEmpty() && j <= REACH * axis; j++) {
      int[] runs = solid.solidRuns(row + j);
      for (int n = 0; n < runs.length; n += 2) {
        average(
            faces,
            Math.max(slab.from(), runs[n] - REACH),
            Math.min(slab.to(), runs[n + 1] + REACH));
      }
    }
  }

  private void average(Window faces, int from, int to) {
    int below = faces.offset(0), above = faces.offset(1);
    for (int v : turning) {
      double[] out = hoop[v], inner = faces.row(v, 0), outer = faces.row(v, 1);
      for (int i = from; i < to; i++) {
        out[i] = (inner[i + below] + outer[i + above]) / 2;
      }
    }
  }

  /** Takes that of the equilibrium away, whose term has moved to the same row. */
  void subtractHoopFluxOf(DiffusionTerm twin) {
    twin.addHoopFlux(-1, hoop);
  }

  /** Adds a multiple of the hoop flux of the present row. */
  void addHoopFlux(double weight, double[][] out) {
    for (int v : turning) {
      for (int i = slab.from(); i < slab.to(); i++) {
        out[v][i] += weight * hoop[v][i];
      }
    }
  }

  void addTo(double[][] out, Window faces, double weight) {
    int from = slab.from(), to = slab.to(), shift = Layout.indexStep(axis);
    for (int v : changed) {
      System.arraycopy(faces.row(v, 0), from + faces.offset(0), lower, from, to - from);
      System.arraycopy(faces.row(v, 1), from + faces.offset(1), upper, from + shift, to - from);
      term.add(row, lower, upper, hoop[v], weight, out[v], from, to);
    }
  }
}

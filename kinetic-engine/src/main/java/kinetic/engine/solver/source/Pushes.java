package kinetic.engine.solver.source;

import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.Violation;

/**
 * For each variable, over the cells in which a stiff source holds it: the most that one step's
 * transport has added, and the most that is left.
 */
public final class Pushes {
  /** A flux that differs by less than this share between cells is at rest but for noise. */
  private static final double NOISE = 1e-6;

  private final Layout layout;
  private final Physics physics;
  private final double[][] flux;
  private final double[] largest;
  private final double[] held;
  private final int[] rows;
  private final int[] indices;

  Pushes(Layout layout, Physics physics) {
    this.layout = layout;
    this.physics = physics;
    int variables = physics.variables().size();
    flux = layout.newRows(variables);
    largest = new double[variables];
    held = new double[variables];
    rows = new int[variables];
    indices = new int[variables];
  }

  void clear() {
    Arrays.fill(largest, 0);
    Arrays.fill(held, 0);
  }

  /** Takes a cell before and after the transport, with a bit for each of its stiff variables. */
  void include(double[][] start, double[][] moved, long stiff, double length, int row, int i) {
    for (int v = 0; v < largest.length; v++) {
      double push = Math.abs(moved[v][i] - start[v][i]);
      boolean leads = push > largest[v] || (push == largest[v] && cellAt(row, i) < cell(v));
      if ((stiff & CellIntegrator.bitOf(v)) != 0 && leads && push > noise(start, v, length, i)) {
        largest[v] = push;
        rows[v] = row;
        indices[v] = i;
      }
    }
  }

  /** Takes that cell at the end of the step. */
  void includeHeld(double[][] states, long stiff, int i) {
    for (int v = 0; v < held.length; v++) {
      if ((stiff & CellIntegrator.bitOf(v)) != 0) {
        held[v] = Math.max(held[v], Math.abs(states[v][i]));
      }
    }
  }

  public double[] held() {
    return held;
  }

  public double[] largest() {
    return largest;
  }

  /** The position in the grid of the first cell that has a variable's largest push. */
  public long cell(int variable) {
    return cellAt(rows[variable], indices[variable]);
  }

  public String place(int variable) {
    int i = indices[variable];
    return Violation.place(
        new RowPoints(layout).at(rows[variable], 0, i, i + 1), layout.dimensions(), i);
  }

  private double noise(double[][] states, int v, double length, int i) {
    double noise = 0;
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      physics.flux(axis, states, flux, i, i + 1);
      noise += NOISE * Math.abs(flux[v][i]) * length / layout.grid().spacing(axis);
    }
    return noise;
  }

  private long cellAt(int row, int i) {
    return layout.rowInGrid(row) * layout.grid().cells(0)
        + layout.block().start(0)
        + layout.cell(row, i);
  }
}

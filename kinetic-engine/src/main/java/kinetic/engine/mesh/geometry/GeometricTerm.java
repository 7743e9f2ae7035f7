package kinetic.engine.mesh.geometry;

import jakarta.inject.Inject;
import kinetic.engine.mesh.Layout;

/**
 * What a radial grid adds to the difference of the face fluxes, on rows of the layout. With the
 * excesses e of the {@link Shells}, it is {@code (e+ (F+ - H) + e- (F- - H)) / h}.
 */
public final class GeometricTerm {
  private final Layout layout;
  private final Shells shells;
  private final double[] outer;
  private final double[] inner;

  /** The piece of a line that those are for. */
  private int known = Integer.MIN_VALUE;

  @Inject
  public GeometricTerm(Layout layout) {
    this.layout = layout;
    shells = new Shells(layout);
    outer = layout.newRow();
    inner = layout.newRow();
  }

  /**
   * Adds a multiple of it for one variable. Along x, the lower and the upper faces are one row.
   *
   * @param lower the flux through the faces below the cells of the row
   */
  public void add(
      int row,
      double[] lower,
      double[] upper,
      double[] hoop,
      double factor,
      double[] out,
      int from,
      int to) {
    double weight = factor / layout.grid().spacing(shells.axis());
    if (shells.axis() == 0) {
      locate(row);
      for (int i = from; i < to; i++) {
        out[i] += weight * (outer[i] * (upper[i + 1] - hoop[i]) + inner[i] * (lower[i] - hoop[i]));
      }
    } else {
      int cell = shells.cell(row, from);
      double above = weight * shells.outerExcess(cell), below = weight * shells.innerLack(cell);
      for (int i = from; i < to; i++) {
        out[i] += above * (upper[i] - hoop[i]) + below * (lower[i] - hoop[i]);
      }
    }
  }

  private void locate(int row) {
    if (known != layout.piece(row)) {
      known = layout.piece(row);
      for (int i = layout.first(); i < layout.end(row); i++) {
        outer[i] = shells.outerExcess(layout.cell(row, i));
        inner[i] = shells.innerLack(layout.cell(row, i));
      }
    }
  }
}

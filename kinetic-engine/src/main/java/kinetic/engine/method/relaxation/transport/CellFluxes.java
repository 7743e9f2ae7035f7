package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.shock.TwoWaveFlux;
import org.jspecify.annotations.Nullable;

/** The two-wave flux between the cells' own states, which is of first order. */
final class CellFluxes implements FaceFluxes {
  private final Layout layout;
  private final int axis;
  private final TwoWaveFlux twoWaves;
  private final ScratchRows sideRows;
  private @Nullable Field conserved;
  private int from;
  private int count;

  CellFluxes(Scheme scheme, int axis, TwoWaveFlux twoWaves) {
    this.axis = axis;
    this.twoWaves = twoWaves;
    layout = scheme.layout();
    sideRows = new ScratchRows(scheme.variables());
  }

  @Override
  public void begin(State stage, double lambda, int from, int to, @Nullable Tile owned) {
    conserved = stage.conserved();
    this.from = from;
    count = to + Layout.indexStep(axis) - from;
  }

  @Override
  public void flux(int row, double[][] out) {
    Field field = Objects.requireNonNull(conserved);
    double[][] sides = sideRows.get(2 * count);
    for (int v = 0; v < sides.length; v++) {
      System.arraycopy(
          field.row(row - layout.rowStep(axis))[v],
          from - Layout.indexStep(axis),
          sides[v],
          0,
          count);
      System.arraycopy(field.row(row)[v], from, sides[v], count, count);
    }
    twoWaves.between(axis, sides, 0, count, count, out, from);
  }
}

package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.geometry.GeometricTerm;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** Adds the {@link GeometricTerm} to a Cartesian transport. Stored waves share it as a source. */
final class RadialTransport implements Transport {
  /** A transport that can tell which face fluxes it has differenced. */
  interface WithFaces extends Transport {
    /**
     * The flux of all waves through the inner (side 0) or the outer faces of the row that was
     * transported last. On a line, side 0 has both.
     */
    double[][] radialFaces(int row, int side);
  }

  private final WithFaces straight;
  private final int axis;
  private final GeometricTerm term;
  private final HoopFlux hoop;
  private final double[][] hoopRows;
  private @Nullable State stage;
  private int from;
  private int to;

  /** On a Cartesian grid, it is the transport itself. */
  static Transport around(WithFaces straight, Scheme scheme, Physics physics) {
    return scheme.layout().grid().radialAxis() < 0
        ? straight
        : new RadialTransport(scheme, physics, straight);
  }

  private RadialTransport(Scheme scheme, Physics physics, WithFaces straight) {
    this.straight = straight;
    Layout layout = scheme.layout();
    axis = layout.grid().radialAxis();
    term = new GeometricTerm(layout);
    hoop = Hoop.of(physics, layout.grid());
    hoopRows = layout.newRows(scheme.variables());
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    this.stage = stage;
    from = tile.from();
    to = tile.to();
    straight.begin(stage, lambda, tile);
  }

  @Override
  public double[][][] apply(int row) {
    double[][][] out = straight.apply(row);
    double[][] lower = straight.radialFaces(row, 0);
    double[][] upper = axis == 0 ? lower : straight.radialFaces(row, 1);
    hoop.write(Objects.requireNonNull(stage).conserved().row(row), hoopRows, from, to);
    for (double[][] field : out) {
      for (int v = 0; v < field.length; v++) {
        term.add(row, lower[v], upper[v], hoopRows[v], 1.0 / out.length, field[v], from, to);
      }
    }
    return out;
  }
}

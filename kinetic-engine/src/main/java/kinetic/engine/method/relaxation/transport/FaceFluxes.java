package kinetic.engine.method.relaxation.transport;

import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import org.jspecify.annotations.Nullable;

/** The flux along one axis. Face i of a row is the lower face of its cell i. */
public interface FaceFluxes {
  /**
   * Starts on the faces of a range of cells.
   *
   * @param owned the tile whose lower faces count toward the stabilisers' totals, if any do
   */
  void begin(State stage, double lambda, int from, int to, @Nullable Tile owned);

  /** Writes the flux through a row of faces. */
  void flux(int row, double[][] out);
}

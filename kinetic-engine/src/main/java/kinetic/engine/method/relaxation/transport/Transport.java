package kinetic.engine.method.relaxation.transport;

import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;

/** Evaluates the transport term T of one stage, row by row. */
public interface Transport {
  /** Starts on a tile. Its rows follow in order. */
  void begin(State stage, double lambda, Tile tile);

  /**
   * Returns T on the tile's part of a row, by carried field and variable. The caller may change
   * those values, which last until the next call.
   */
  double[][][] apply(int row);
}

package kinetic.engine.transport;

import kinetic.engine.grid.State;
import kinetic.engine.grid.Tile;

/** Evaluates the transport term T of one stage, row by row. */
public interface Transport {
  /** Starts on a tile. Its rows follow in order. */
  void begin(State stage, double lambda, Tile tile);

  /** Writes T on the tile's part of a row, for each field that is carried. */
  void apply(int row, double[][][] out, int from, int to);
}

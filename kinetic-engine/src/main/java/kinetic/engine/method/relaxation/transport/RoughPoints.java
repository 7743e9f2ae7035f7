package kinetic.engine.method.relaxation.transport;

import kinetic.engine.mesh.State;

/** Finds the points of a stage that are rough along an axis. */
interface RoughPoints {
  /** For a scheme that treats all points alike. */
  RoughPoints NONE =
      new RoughPoints() {
        @Override
        public void begin(State stage, int from, int to) {}

        @Override
        public void mark(int axis, int row, long[] marks, int first, int end) {}
      };

  /** Starts on a range of cells. Rows then follow in the order of a tile. */
  void begin(State stage, int from, int to);

  /**
   * Sets bit {@code i - first} for each rough point of a row, from {@code first} to before {@code
   * end}.
   */
  void mark(int axis, int row, long[] marks, int first, int end);
}

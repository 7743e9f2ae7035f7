package kinetic.engine.method.relaxation.transport;

import kinetic.engine.kernel.Pairs;

/** What a stabiliser adds to the linear flux at scattered faces along one axis. */
interface FaceCorrection {
  /** The most faces in a batch, whose work rows should fit the nearest cache. */
  int CAPACITY = 64;

  /**
   * Corrects the faces from {@code faces[first]} to before {@code faces[end]}.
   *
   * @param cells the states and fluxes around a row of cells
   * @param side 0 for the lower faces of those cells, and 1 for the upper
   * @param counted whether the changes go into the stabilisers' totals
   */
  void correct(
      Pairs cells,
      int side,
      double lambda,
      int[] faces,
      int first,
      int end,
      boolean counted,
      AddedFlux added);
}

package kinetic.engine.method.relaxation.transport;

/** Face fluxes that are carried by waves, which may be stored. */
interface WaveFaces extends FaceFluxes {
  /** Writes the face values of each wave that moves along the axis, in the order of the waves. */
  void values(int row, double[][][] out);
}

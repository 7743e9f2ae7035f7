package kinetic.engine.mesh.floor;

import java.util.List;
import kinetic.api.Diffusion;
import kinetic.api.VectorVariable;

/** The diffusion of a {@link FlooredPhysics}, whose functions are finite in empty cells. */
record FlooredDiffusion(Diffusion own, EmptyCells emptyCells) implements Diffusion {
  @Override
  public void toQuantities(double[][] conserved, double[][] quantities, int from, int to) {
    own.toQuantities(emptyCells.filled(conserved, from, to), quantities, from, to);
  }

  @Override
  public void diffusivity(double[][] conserved, double[] bound, int from, int to) {
    own.diffusivity(emptyCells.filled(conserved, from, to), bound, from, to);
  }

  @Override
  public void flux(
      int axis, double[][] quantities, double[][][] gradients, double[][] flux, int from, int to) {
    own.flux(axis, quantities, gradients, flux, from, to);
  }

  @Override
  public List<String> quantities() {
    return own.quantities();
  }

  @Override
  public List<VectorVariable> vectors() {
    return own.vectors();
  }

  @Override
  public boolean readsValue(int quantity) {
    return own.readsValue(quantity);
  }

  @Override
  public boolean readsGradient(int axis, int direction, int quantity) {
    return own.readsGradient(axis, direction, quantity);
  }

  @Override
  public boolean changes(int variable) {
    return own.changes(variable);
  }
}

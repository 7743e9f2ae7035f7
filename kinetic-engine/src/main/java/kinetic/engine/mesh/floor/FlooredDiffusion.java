package kinetic.engine.mesh.floor;

import java.util.List;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;

/**
 * The diffusion of a {@link FlooredPhysics}. It is finite in empty cells, and sees no variable
 * below its floor, since a coefficient that vanishes with one would turn negative by rounding.
 */
final class FlooredDiffusion implements Diffusion {
  private final Diffusion own;
  private final EmptyCells emptyCells;
  private final int[] floored;
  private final ScratchRows liftedRows;
  private double[][] lifted = {};

  FlooredDiffusion(Diffusion own, Physics physics, EmptyCells emptyCells) {
    this.own = own;
    this.emptyCells = emptyCells;
    floored =
        physics.nonNegativeQuantities().stream()
            .mapToInt(physics.conservedVariables()::indexOf)
            .filter(variable -> variable >= 0)
            .toArray();
    liftedRows = new ScratchRows(floored.length);
  }

  private double[][] lift(double[][] conserved, int from, int to) {
    lifted = lifted.length == conserved.length ? lifted : new double[conserved.length][];
    System.arraycopy(emptyCells.filled(conserved, from, to), 0, lifted, 0, lifted.length);
    for (int n = 0; n < floored.length; n++) {
      double[] given = lifted[floored[n]], row = liftedRows.get(to)[n];
      for (int i = from; i < to; i++) {
        row[i] = Math.max(given[i], 0);
      }
      lifted[floored[n]] = row;
    }
    return lifted;
  }

  @Override
  public void toQuantities(double[][] conserved, double[][] quantities, int from, int to) {
    own.toQuantities(lift(conserved, from, to), quantities, from, to);
  }

  @Override
  public void diffusivity(double[][] conserved, double[] bound, int from, int to) {
    own.diffusivity(lift(conserved, from, to), bound, from, to);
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

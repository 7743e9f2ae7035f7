package kinetic.engine.mesh.medium;

import java.util.List;
import java.util.function.UnaryOperator;
import kinetic.api.Diffusion;
import kinetic.api.VectorVariable;

/** The diffusion of a {@link WiderPhysics}, which leaves the passengers alone. */
final class WiderDiffusion implements Diffusion {
  private final Diffusion inner;
  private final WiderPhysics physics;
  private final UnaryOperator<double[][]> given;
  private final int rows;

  /** {@code given} picks the rows of a state that the inner diffusion gets. */
  WiderDiffusion(Diffusion inner, WiderPhysics physics, UnaryOperator<double[][]> given) {
    this.given = given;
    this.inner = inner;
    this.physics = physics;
    rows = physics.inner().variables().size();
  }

  @Override
  public void toQuantities(double[][] conserved, double[][] quantities, int from, int to) {
    inner.toQuantities(given.apply(conserved), quantities, from, to);
  }

  @Override
  public void diffusivity(double[][] conserved, double[] bound, int from, int to) {
    inner.diffusivity(given.apply(conserved), bound, from, to);
  }

  @Override
  public void flux(
      int axis, double[][] quantities, double[][][] gradients, double[][] flux, int from, int to) {
    inner.flux(axis, quantities, gradients, physics.written(flux), from, to);
  }

  @Override
  public boolean changes(int variable) {
    return variable < rows && inner.changes(variable);
  }

  @Override
  public List<String> quantities() {
    return inner.quantities();
  }

  @Override
  public List<VectorVariable> vectors() {
    return inner.vectors();
  }

  @Override
  public boolean readsValue(int quantity) {
    return inner.readsValue(quantity);
  }

  @Override
  public boolean readsGradient(int axis, int direction, int quantity) {
    return inner.readsGradient(axis, direction, quantity);
  }
}

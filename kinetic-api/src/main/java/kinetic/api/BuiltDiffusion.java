package kinetic.api;

import java.util.List;
import java.util.stream.Stream;

/** The diffusion of a built physics, whose quantities are its variables and then its fields. */
record BuiltDiffusion(Physics physics, Functions functions) implements Diffusion {
  record Functions(PhysicsBuilder.RowDiffusiveFlux flux, PhysicsBuilder.RowDiffusivity bound) {}

  @Override
  public List<String> quantities() {
    return Stream.concat(physics.variables().stream(), physics.fields().stream()).toList();
  }

  @Override
  public void toQuantities(double[][] conserved, double[][] quantities, int from, int to) {
    physics.toVariables(conserved, quantities, from, to);
    for (int field = physics.variables().size(); field < conserved.length; field++) {
      System.arraycopy(conserved[field], from, quantities[field], from, to - from);
    }
  }

  @Override
  public void flux(
      int axis, double[][] quantities, double[][][] gradients, double[][] flux, int from, int to) {
    functions.flux().write(axis, quantities, gradients, flux, from, to);
  }

  @Override
  public void diffusivity(double[][] conserved, double[] bound, int from, int to) {
    functions.bound().write(conserved, bound, from, to);
  }

  @Override
  public List<VectorVariable> vectors() {
    return physics.vectors();
  }
}

package kinetic.api;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a {@link PhysicsBuilder} makes. */
record BuiltPhysics(
    List<String> conservedVariables,
    @Nullable Variables shown,
    PhysicsBuilder.RowFlux rowFlux,
    PhysicsBuilder.RowSpeed rowSpeed,
    PhysicsBuilder.@Nullable RowSignedSpeeds rowSignedSpeeds,
    BuiltDiffusion.@Nullable Functions diffusive,
    @Nullable HoopFlux hoop,
    List<Quantity> positives,
    List<Quantity> nonNegatives,
    List<VectorVariable> vectors,
    boolean treatsAxesAlike,
    boolean isMirrorSymmetric,
    boolean guaranteesPositivity,
    List<String> fields,
    PhysicsBuilder.@Nullable RowSource rowSource,
    PointByPoint points)
    implements Physics {

  record Variables(
      List<String> names,
      PhysicsBuilder.Conversion toConserved,
      PhysicsBuilder.Conversion toVariables) {}

  /** A function of the state, or else the conserved variable at a position. */
  record Quantity(String name, int position, @Nullable ToDoubleFunction<double[]> function) {}

  @Override
  public List<String> variables() {
    return shown == null ? conservedVariables : shown.names();
  }

  @Override
  public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
    rowFlux.write(axis, conserved, flux, from, to);
  }

  @Override
  public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
    rowSpeed.write(axis, conserved, speed, from, to);
  }

  @Override
  public void signedSpeeds(
      int axis, double[][] conserved, double[] slowest, double[] fastest, int from, int to) {
    if (rowSignedSpeeds == null) {
      Physics.super.signedSpeeds(axis, conserved, slowest, fastest, from, to);
    } else {
      rowSignedSpeeds.write(axis, conserved, slowest, fastest, from, to);
    }
  }

  @Override
  public Optional<Diffusion> diffusion() {
    return Optional.ofNullable(diffusive).map(functions -> new BuiltDiffusion(this, functions));
  }

  @Override
  public Optional<HoopFlux> hoopFlux() {
    return Optional.ofNullable(hoop);
  }

  @Override
  public void toConserved(double[][] variables, double[][] conserved, int from, int to) {
    if (shown == null) {
      Physics.super.toConserved(variables, conserved, from, to);
    } else {
      points.convert(shown.toConserved(), variables, conserved, from, to);
    }
  }

  @Override
  public void toVariables(double[][] conserved, double[][] variables, int from, int to) {
    if (shown == null) {
      Physics.super.toVariables(conserved, variables, from, to);
    } else {
      points.convert(shown.toVariables(), conserved, variables, from, to);
    }
  }

  @Override
  public List<String> positiveQuantities() {
    return positives.stream().map(Quantity::name).toList();
  }

  @Override
  public void positiveQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    write(positives.get(quantity), conserved, values, from, to);
  }

  @Override
  public List<String> nonNegativeQuantities() {
    return nonNegatives.stream().map(Quantity::name).toList();
  }

  @Override
  public void nonNegativeQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    write(nonNegatives.get(quantity), conserved, values, from, to);
  }

  @Override
  public boolean hasSource() {
    return rowSource != null;
  }

  @Override
  public void addSource(
      double[][] conserved, double[][][] gradients, double[][] rates, int from, int to) {
    if (rowSource != null) {
      rowSource.add(conserved, gradients, rates, from, to);
    }
  }

  private void write(Quantity quantity, double[][] conserved, double[] values, int from, int to) {
    if (quantity.function() == null) {
      System.arraycopy(conserved[quantity.position()], from, values, from, to - from);
    } else {
      points.evaluate(quantity.function(), conserved, values, from, to);
    }
  }
}

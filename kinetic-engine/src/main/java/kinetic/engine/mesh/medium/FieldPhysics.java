package kinetic.engine.mesh.medium;

import java.util.Optional;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;

/**
 * A plugin's physics as the numerics see it: its fields are further variables. It also hides any
 * rows beyond those from the plugin.
 */
public final class FieldPhysics extends WiderPhysics {
  private final int evolved;
  private final double[][] view;

  FieldPhysics(Physics own) {
    super(own, own.fields(), own.fields());
    evolved = own.variables().size();
    view = new double[evolved + own.fields().size()][0];
  }

  /** A physics without fields stays as it is. */
  public static Physics of(Physics own) {
    return own.fields().isEmpty() ? own : new FieldPhysics(own);
  }

  @Override
  double[][] given(double[][] state) {
    System.arraycopy(state, 0, view, 0, view.length);
    return view;
  }

  @Override
  public Physics forEdges() {
    return this;
  }

  @Override
  public void toConserved(double[][] variables, double[][] conserved, int from, int to) {
    inner.toConserved(given(variables), written(conserved), from, to);
    copyFields(variables, conserved, from, to);
  }

  @Override
  public void toVariables(double[][] conserved, double[][] variables, int from, int to) {
    inner.toVariables(given(conserved), written(variables), from, to);
    copyFields(conserved, variables, from, to);
  }

  @Override
  public Optional<HoopFlux> hoopFlux() {
    return inner
        .hoopFlux()
        .map(
            own ->
                (conserved, flux, from, to) -> {
                  own.write(given(conserved), written(flux), from, to);
                  clearPassengers(flux, from, to);
                });
  }

  @Override
  public boolean hasSource() {
    return inner.hasSource();
  }

  @Override
  public void addSource(
      double[][] conserved, double[][][] gradients, double[][] rates, int from, int to) {
    inner.addSource(given(conserved), gradients, written(rates), from, to);
  }

  private void copyFields(double[][] source, double[][] target, int from, int to) {
    for (int v = evolved; v < view.length; v++) {
      System.arraycopy(source[v], from, target[v], from, to - from);
    }
  }
}

package kinetic.engine.mesh.medium;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;

/**
 * A physics beside its equilibrium e, which rides along as the twins of the variables. The sources
 * balance {@code div A(e)}, so both are left out:
 *
 * <pre>
 * du/dt + div(A(u) - A(e)) = S(u, t) - S(e, 0)
 * </pre>
 *
 * Where u has the bits of e, every term is exactly zero, and elsewhere the scheme's error is in
 * proportion to {@code u - e}. States stay whole, so speeds and signs are those of u.
 */
public final class BalancedPhysics extends WiderPhysics {
  private final Passengers passengers;

  /** Whether the variables are the deviations from their twins. */
  private final boolean showsDeviations;

  private final double[][] twinsGiven;
  private final double[][] twinsWritten;
  private final double[][] whole;
  private final ScratchRows scratch;

  /** Takes a physics that has a {@link FieldPhysics} among its layers. */
  BalancedPhysics(Physics inner, boolean showsDeviations) {
    super(inner, twinsOf(inner, inner.variables()), twinsOf(inner, inner.conservedVariables()));
    this.showsDeviations = showsDeviations;
    Passengers plain = Passengers.of(inner);
    passengers = new Passengers(plain.evolved(), plain.fields(), true);
    twinsGiven = new double[plain.rows()][0];
    twinsWritten = new double[plain.rows()][0];
    whole = new double[plain.rows()][0];
    scratch = new ScratchRows(plain.rows());
  }

  private static List<String> twinsOf(Physics inner, List<String> names) {
    return names.stream()
        .limit(Passengers.of(inner).evolved())
        .map(BalancedPhysics::twinOf)
        .toList();
  }

  private static String twinOf(String name) {
    return name + " of the equilibrium";
  }

  /** The physics whose flux is A(u) itself. It takes the same states, and writes no twins. */
  public static Physics plain(Physics physics) {
    return physics instanceof BalancedPhysics balanced ? balanced.inner : physics;
  }

  /** The layers below get the twins too, since a cell is empty beside its equilibrium. */
  @Override
  double[][] given(double[][] state) {
    return state;
  }

  /** The diffusion of the equilibrium. It takes whole states. */
  public Optional<Diffusion> diffusionOfTwins() {
    return inner
        .diffusion()
        .map(
            diffusion ->
                new WiderDiffusion(diffusion, this, state -> passengers.twins(state, twinsGiven)));
  }

  @Override
  public Physics forEdges() {
    return new BalancedPhysics(((PhysicsLayer) inner).forEdges(), true);
  }

  @Override
  public List<VectorVariable> vectors() {
    return Stream.concat(
            inner.vectors().stream(),
            inner.vectors().stream()
                .map(
                    own ->
                        new VectorVariable(
                            twinOf(own.name()),
                            passengers.twinOf(own.first()),
                            own.components(),
                            own.axial())))
        .toList();
  }

  @Override
  public void flux(int axis, double[][] state, double[][] flux, int from, int to) {
    super.flux(axis, state, flux, from, to);
    double[][] atRest = scratch.get(to);
    inner.flux(axis, passengers.twins(state, twinsGiven), atRest, from, to);
    for (int v = 0; v < passengers.evolved(); v++) {
      Passengers.subtract(flux[v], atRest[v], from, to);
    }
  }

  @Override
  public void toVariables(double[][] conserved, double[][] variables, int from, int to) {
    inner.toVariables(conserved, written(variables), from, to);
    inner.toVariables(
        passengers.twins(conserved, twinsGiven),
        passengers.twins(variables, twinsWritten),
        from,
        to);
    for (int v = 0; showsDeviations && v < passengers.evolved(); v++) {
      Passengers.subtract(variables[v], variables[passengers.twinOf(v)], from, to);
    }
  }

  @Override
  public void toConserved(double[][] variables, double[][] conserved, int from, int to) {
    System.arraycopy(variables, 0, whole, 0, whole.length);
    for (int v = 0; showsDeviations && v < passengers.evolved(); v++) {
      double[] sum = scratch.get(to)[v], deviation = variables[v];
      double[] twin = variables[passengers.twinOf(v)];
      for (int i = from; i < to; i++) {
        sum[i] = twin[i] + deviation[i];
      }
      whole[v] = sum;
    }
    inner.toConserved(whole, written(conserved), from, to);
    inner.toConserved(
        passengers.twins(variables, twinsGiven),
        passengers.twins(conserved, twinsWritten),
        from,
        to);
  }
}

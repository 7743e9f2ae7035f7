package kinetic.engine.mesh.medium;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;

/** A physics with more variables than the one inside it: some {@link Passengers}, without flux. */
abstract class WiderPhysics implements PhysicsLayer {
  final Physics inner;
  private final List<String> variables;
  private final List<String> conserved;
  private final double[][] results;

  /** Takes the names of the further rows, in a state of the variables and in a conserved one. */
  WiderPhysics(Physics inner, List<String> moreVariables, List<String> moreConserved) {
    this.inner = inner;
    variables = Stream.concat(inner.variables().stream(), moreVariables.stream()).toList();
    conserved = Stream.concat(inner.conservedVariables().stream(), moreConserved.stream()).toList();
    results = new double[inner.variables().size()][0];
  }

  /** The rows of a state that the inner physics is given, until the next call. */
  abstract double[][] given(double[][] state);

  /** The rows of a result that the inner physics writes, until the next call. */
  final double[][] written(double[][] result) {
    System.arraycopy(result, 0, results, 0, results.length);
    return results;
  }

  @Override
  public final Physics inner() {
    return inner;
  }

  @Override
  public final List<String> variables() {
    return variables;
  }

  @Override
  public final List<String> conservedVariables() {
    return conserved;
  }

  @Override
  public void flux(int axis, double[][] state, double[][] flux, int from, int to) {
    inner.flux(axis, given(state), written(flux), from, to);
    clearPassengers(flux, from, to);
  }

  final void clearPassengers(double[][] flux, int from, int to) {
    for (int v = results.length; v < variables.size(); v++) {
      Arrays.fill(flux[v], from, to, 0);
    }
  }

  @Override
  public final void speed(int axis, double[][] state, double[] speed, int from, int to) {
    inner.speed(axis, given(state), speed, from, to);
  }

  @Override
  public final void signedSpeeds(
      int axis, double[][] state, double[] slowest, double[] fastest, int from, int to) {
    inner.signedSpeeds(axis, given(state), slowest, fastest, from, to);
  }

  @Override
  public final void positiveQuantity(
      int quantity, double[][] state, double[] values, int from, int to) {
    inner.positiveQuantity(quantity, given(state), values, from, to);
  }

  @Override
  public final void nonNegativeQuantity(
      int quantity, double[][] state, double[] values, int from, int to) {
    inner.nonNegativeQuantity(quantity, given(state), values, from, to);
  }

  @Override
  public Optional<Diffusion> diffusion() {
    return inner.diffusion().map(diffusion -> new WiderDiffusion(diffusion, this, this::given));
  }

  @Override
  public Map<String, String> definitions() {
    return inner.definitions();
  }

  @Override
  public List<String> positiveQuantities() {
    return inner.positiveQuantities();
  }

  @Override
  public List<String> nonNegativeQuantities() {
    return inner.nonNegativeQuantities();
  }

  @Override
  public List<VectorVariable> vectors() {
    return inner.vectors();
  }

  @Override
  public boolean treatsAxesAlike() {
    return inner.treatsAxesAlike();
  }

  @Override
  public boolean isMirrorSymmetric() {
    return inner.isMirrorSymmetric();
  }

  @Override
  public boolean guaranteesPositivity() {
    return inner.guaranteesPositivity();
  }
}

package kinetic.engine.mesh.floor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.api.Diffusion;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.medium.PhysicsLayer;

/**
 * A physics with non-negative quantities, as the numerics see it. Each of those, plus the room for
 * rounding, is one more positive quantity, so every stabiliser keeps it. Its functions are finite
 * in {@link EmptyCells}.
 */
public final class FlooredPhysics implements PhysicsLayer {
  /** The room below zero, as a share of the terms of a quantity. */
  private static final double ROUNDING = 4e-15;

  /** A relative change of a term whose effect stands out from rounding. */
  private static final double NUDGE = 0x1p-20;

  private final Physics own;
  private final Sizes sizes;
  private final EmptyCells emptyCells;
  private final List<String> bounded;
  private final int positives;
  private final int dimensions;
  private final boolean showsRatios;
  private final int[][] terms;
  private final ScratchRows valueRow = new ScratchRows(1);

  private FlooredPhysics(Physics own, int dimensions, Sizes sizes, boolean showsRatios) {
    this.dimensions = dimensions;
    this.showsRatios = showsRatios;
    this.own = own;
    this.sizes = sizes;
    Couplings couplings = new Couplings(own, dimensions);
    emptyCells = new EmptyCells(couplings, sizes);
    positives = own.positiveQuantities().size();
    bounded =
        Stream.concat(own.positiveQuantities().stream(), own.nonNegativeQuantities().stream())
            .toList();
    terms = new int[bounded.size() - positives][];
    Arrays.setAll(terms, couplings::termsOf);
  }

  /** A physics without such quantities stays as it is. */
  public static Physics of(Physics own, int dimensions, Sizes sizes) {
    return own.nonNegativeQuantities().isEmpty()
        ? own
        : new FlooredPhysics(own, dimensions, sizes, false);
  }

  /**
   * The physics whose variables are fit to be interpolated. If users see a discharge, this one has
   * the velocity, whenever the depth is thin somewhere.
   */
  public static Physics forEdges(Physics physics) {
    return physics instanceof PhysicsLayer layer ? layer.forEdges() : physics;
  }

  @Override
  public Physics forEdges() {
    return emptyCells.arePossible() && variables().equals(conservedVariables())
        ? new FlooredPhysics(own, dimensions, sizes, true)
        : this;
  }

  @Override
  public Physics inner() {
    return own;
  }

  /** The plugin's own object, which other plugins may know by its class. */
  public static Physics unwrap(Physics physics) {
    return physics instanceof PhysicsLayer layer ? unwrap(layer.inner()) : physics;
  }

  /** The floors among the layers of a physics, if it has any. */
  public static Optional<FlooredPhysics> in(Physics physics) {
    return PhysicsLayer.find(physics, FlooredPhysics.class);
  }

  public static Optional<EmptyCells> emptyCellsOf(Physics physics) {
    return in(physics).map(floored -> floored.emptyCells).filter(EmptyCells::arePossible);
  }

  /**
   * Lifts what rounding has left below zero on a row, so that it cannot add up over the steps.
   * Returns whether a cell has changed.
   */
  public boolean settle(State state, int row, int from, int to) {
    double[][] conserved = state.conserved().row(row);
    double[] values = valueRow.get(to)[0];
    boolean changed = false;
    for (int quantity = 0; quantity < terms.length; quantity++) {
      own.nonNegativeQuantity(quantity, conserved, values, from, to);
      for (int i = from; i < to; i++) {
        if (values[i] < 0) {
          lift(quantity, state, row, values, i);
          changed = true;
        }
      }
    }
    return emptyCells.settle(state, row, from, to) || changed;
  }

  /** One step of Newton's method in the last term that counts; exact for a conserved variable. */
  private void lift(int quantity, State state, int row, double[] values, int i) {
    double[][] conserved = state.conserved().row(row);
    double lack = -values[i];
    for (int variable = terms[quantity].length - 1; variable >= 0; variable--) {
      int v = terms[quantity][variable];
      double old = conserved[v][i];
      if (terms[quantity].length == 1 && old == -lack) {
        state.set(row, v, i, 0);
        return;
      }
      conserved[v][i] = old + old * NUDGE;
      own.nonNegativeQuantity(quantity, conserved, values, i, i + 1);
      conserved[v][i] = old;
      if (Math.abs(values[i] + lack) > lack) {
        state.set(row, v, i, old + old * NUDGE * lack / (values[i] + lack));
        return;
      }
    }
  }

  @Override
  public List<String> positiveQuantities() {
    return bounded;
  }

  @Override
  public void positiveQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    if (quantity < positives) {
      own.positiveQuantity(quantity, conserved, values, from, to);
      return;
    }
    own.nonNegativeQuantity(quantity - positives, conserved, values, from, to);
    for (int v : terms[quantity - positives]) {
      double[] term = conserved[v];
      double room = ROUNDING * sizes.of(v) + Double.MIN_NORMAL;
      for (int i = from; i < to; i++) {
        values[i] += room + ROUNDING * Math.abs(term[i]);
      }
    }
  }

  @Override
  public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
    own.flux(axis, emptyCells.filled(conserved, from, to), flux, from, to);
  }

  @Override
  public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
    own.speed(axis, emptyCells.filled(conserved, from, to), speed, from, to);
  }

  @Override
  public void signedSpeeds(
      int axis, double[][] conserved, double[] slowest, double[] fastest, int from, int to) {
    own.signedSpeeds(axis, emptyCells.filled(conserved, from, to), slowest, fastest, from, to);
  }

  @Override
  public void toVariables(double[][] conserved, double[][] variables, int from, int to) {
    own.toVariables(emptyCells.filled(conserved, from, to), variables, from, to);
    if (showsRatios) {
      emptyCells.toRatios(variables, from, to);
    }
    emptyCells.removeTraces(conserved, variables, from, to);
  }

  @Override
  public void toConserved(double[][] variables, double[][] conserved, int from, int to) {
    own.toConserved(variables, conserved, from, to);
    if (showsRatios) {
      emptyCells.fromRatios(conserved, from, to);
    }
  }

  @Override
  public Optional<HoopFlux> hoopFlux() {
    return own.hoopFlux()
        .map(
            hoop ->
                (u, out, from, to) -> hoop.write(emptyCells.filled(u, from, to), out, from, to));
  }

  @Override
  public Optional<Diffusion> diffusion() {
    return own.diffusion().map(diffusion -> new FlooredDiffusion(diffusion, own, emptyCells));
  }

  @Override
  public Map<String, String> definitions() {
    return own.definitions();
  }

  @Override
  public List<String> variables() {
    return own.variables();
  }

  @Override
  public List<String> conservedVariables() {
    return own.conservedVariables();
  }

  @Override
  public List<String> nonNegativeQuantities() {
    return own.nonNegativeQuantities();
  }

  @Override
  public void nonNegativeQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    own.nonNegativeQuantity(quantity, conserved, values, from, to);
  }

  @Override
  public List<VectorVariable> vectors() {
    return own.vectors();
  }

  @Override
  public boolean treatsAxesAlike() {
    return own.treatsAxesAlike();
  }

  @Override
  public boolean isMirrorSymmetric() {
    return own.isMirrorSymmetric();
  }

  @Override
  public boolean guaranteesPositivity() {
    return own.guaranteesPositivity();
  }
}

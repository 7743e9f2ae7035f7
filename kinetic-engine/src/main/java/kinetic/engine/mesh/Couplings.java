package kinetic.engine.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;

/**
 * Finds out what a physics' functions depend on, by trying them on a state with no special value.
 */
public record Couplings(Physics physics, int dimensions) {
  private static final double ALL_BUT_ZERO = 1e-200;
  private static final double HUGE = 1e100;

  /** For each variable, whether it is a component of a vector. */
  public static boolean[] componentsOf(Physics physics) {
    boolean[] components = new boolean[physics.variables().size()];
    for (VectorVariable vector : physics.vectors()) {
      Arrays.fill(components, vector.first(), vector.first() + vector.components(), true);
    }
    return components;
  }

  /** Whether a variable has a flux where it is zero itself, as momentum has and a dye has not. */
  public boolean isDriven(int variable) {
    return IntStream.range(0, dimensions)
        .anyMatch(axis -> flux(axis, stateWith(variable, 0))[variable][0] != 0);
  }

  /** Whether a variable rests, whichever of the variables is large or small. */
  public boolean hasNoFlux(int variable) {
    for (int other = 0; other < physics.variables().size(); other++) {
      for (double value : new double[] {0.03, 0.7, 30}) {
        for (int axis = 0; axis < dimensions; axis++) {
          if (flux(axis, stateWith(other, value))[variable][0] != 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The variables whose flux divides by this one. */
  public int[] dividingBy(int variable) {
    return IntStream.range(0, physics.variables().size())
        .filter(other -> other != variable && overflows(other, stateWith(variable, ALL_BUT_ZERO)))
        .toArray();
  }

  /** The variables that a non-negative quantity is made of. */
  public int[] termsOf(int quantity) {
    double usual = valueOf(quantity, stateWith(-1, 0));
    return IntStream.range(0, physics.variables().size())
        .filter(variable -> valueOf(quantity, stateWith(variable, 0.7)) != usual)
        .toArray();
  }

  private boolean overflows(int variable, double[][] state) {
    return IntStream.range(0, dimensions)
        .anyMatch(
            axis ->
                !(Math.abs(flux(axis, state)[variable][0]) < HUGE)
                    && Double.isFinite(flux(axis, stateWith(-1, 0))[variable][0]));
  }

  private double valueOf(int quantity, double[][] state) {
    double[] value = new double[1];
    physics.nonNegativeQuantity(quantity, state, value, 0, 1);
    return value[0];
  }

  private double[][] flux(int axis, double[][] state) {
    double[][] flux = new double[state.length][1];
    try {
      physics.flux(axis, state, flux, 0, 1);
    } catch (RuntimeException beyondItsRange) {
      // A table of a real material may refuse a state that no run of the user's comes near.
      Arrays.setAll(flux, _ -> new double[] {Double.NaN});
    }
    return flux;
  }

  private double[][] stateWith(int variable, double value) {
    double[][] state = new double[physics.variables().size()][];
    Arrays.setAll(state, n -> new double[] {n == variable ? value : Math.sqrt(n + 2)});
    return state;
  }
}

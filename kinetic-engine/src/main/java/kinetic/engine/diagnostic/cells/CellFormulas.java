package kinetic.engine.diagnostic.cells;

import java.util.List;
import java.util.function.Supplier;
import kinetic.api.Points;

/**
 * Named formulas of the solution. Their inputs are the physics' variables and then the derivatives,
 * each of which needs only those before it.
 *
 * @param nesting how many derivatives are taken of each other along each of the three axes
 */
public record CellFormulas(
    List<String> names,
    List<Supplier<Pointwise>> values,
    List<Derivative> derivatives,
    List<Integer> nesting) {

  /** One thread's means to compute a value from the inputs at the same point. */
  public interface Pointwise {
    void evaluate(Points points, double[][] inputs, double[] values, int from, int to);
  }

  public record Derivative(int axis, Supplier<Pointwise> argument) {}
}

package kinetic.engine.mesh.medium;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kinetic.api.Formula;
import kinetic.api.Grid;
import org.jspecify.annotations.Nullable;

/** A named function of position: a field, or the derivative of one. */
public final class Profile {
  /** Points at which some profiles are known already. */
  public interface Known {
    /** A profile's values, indexed like the coordinates; or null if they are not known. */
    double @Nullable [] valuesOf(Profile profile);
  }

  private final String name;
  private final Supplier<Formula> formula;
  private final List<Profile> gradient;

  private Profile(String name, Supplier<Formula> formula, List<Profile> gradient) {
    this.name = name;
    this.formula = formula;
    this.gradient = gradient;
  }

  /**
   * A field, with its derivatives on a grid.
   *
   * @param sides for each axis, what lies beyond the lower side and then beyond the upper
   * @param goesOn whether the formula means something beyond the grid
   */
  public static Profile ofField(
      String name, Supplier<Formula> formula, Grid grid, List<Beyond> sides, boolean goesOn) {
    IntFunction<Profile> along =
        axis ->
            new Profile(
                "dd%s(%s)".formatted(Grid.axisName(axis), name),
                () -> new Derivative(formula.get(), grid, axis, sides, goesOn),
                List.of());
    return new Profile(
        name, formula, IntStream.range(0, grid.dimensions()).mapToObj(along).toList());
  }

  public String name() {
    return name;
  }

  /** The function for one thread. It never asks for the time. */
  public Formula newFormula() {
    return formula.get();
  }

  /** The derivative along each axis. A derivative has none itself. */
  public List<Profile> gradient() {
    return gradient;
  }
}

package kinetic.engine.mesh;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Range;
import kinetic.engine.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** Checks rows of conserved variables against the physics, and finds their largest speed. */
public final class Admissibility {
  private final Physics physics;
  private final @Nullable Diffusion diffusion;
  private final Kernels kernels;
  private final int dimensions;
  private final int quantities;
  private double[] values;
  private final Speeds unwanted;

  @Inject
  public Admissibility(Physics physics, Layout layout, Kernels kernels) {
    this(physics, layout.dimensions(), layout.rowLength(), kernels);
  }

  public Admissibility(Physics physics, int dimensions, int rowLength, Kernels kernels) {
    this.physics = physics;
    this.dimensions = dimensions;
    this.kernels = kernels;
    diffusion = physics.diffusion().orElse(null);
    quantities = physics.positiveQuantities().size();
    values = new double[rowLength];
    unwanted = new Speeds(dimensions);
  }

  /** Includes the speed bounds of a range in {@code speeds}, or spoils them. */
  public void survey(double[][] conserved, Speeds speeds, int from, int to) {
    if (values.length < to) {
      values = new double[2 * to];
    }
    for (double[] row : conserved) {
      if (!kernels.areAbove(Double.NEGATIVE_INFINITY, row, from, to)) {
        speeds.spoil();
        return;
      }
    }
    for (int quantity = 0; quantity < quantities; quantity++) {
      physics.positiveQuantity(quantity, conserved, values, from, to);
      if (!kernels.areAbove(0, values, from, to)) {
        speeds.spoil();
        return;
      }
    }
    for (int axis = 0; axis < dimensions; axis++) {
      physics.speed(axis, conserved, values, from, to);
      speeds.include(axis, kernels.largest(1, values, from, to));
    }
    if (diffusion != null) {
      diffusion.diffusivity(conserved, values, from, to);
      speeds.includeDiffusivity(kernels.largest(1, values, from, to));
      if (!kernels.areAbove(-Double.MIN_VALUE, values, from, to)) {
        speeds.spoil();
      }
    }
  }

  /** Whether every point of a range is admissible. */
  public boolean admits(double[][] conserved, int from, int to) {
    unwanted.clear();
    survey(conserved, unwanted, from, to);
    return unwanted.areAdmissible();
  }

  /** Writes for each point whether it is admissible. */
  public void classify(double[][] conserved, boolean[] admissible, int from, int to) {
    Arrays.fill(admissible, from, to, true);
    if (admits(conserved, from, to)) {
      return;
    }
    for (double[] row : conserved) {
      requireAbove(Double.NEGATIVE_INFINITY, row, admissible, from, to);
    }
    for (int quantity = 0; quantity < quantities; quantity++) {
      physics.positiveQuantity(quantity, conserved, values, from, to);
      requireAbove(0, values, admissible, from, to);
    }
    for (int axis = 0; axis < dimensions; axis++) {
      physics.speed(axis, conserved, values, from, to);
      requireAbove(Double.NEGATIVE_INFINITY, values, admissible, from, to);
    }
    if (diffusion != null) {
      diffusion.diffusivity(conserved, values, from, to);
      requireAbove(-Double.MIN_VALUE, values, admissible, from, to);
    }
  }

  private static void requireAbove(
      double bound, double[] row, boolean[] admissible, int from, int to) {
    for (int i = from; i < to; i++) {
      admissible[i] &= row[i] > bound && row[i] < Double.POSITIVE_INFINITY;
    }
  }

  /** What is wrong with the first point of a range that is not admissible, if there is one. */
  public Optional<Violation> firstViolation(double[][] conserved, Points points, int from, int to) {
    boolean[] admissible = new boolean[to];
    classify(conserved, admissible, from, to);
    return IntStream.range(from, to)
        .filter(i -> !admissible[i])
        .mapToObj(i -> violationAt(conserved, Violation.place(points, dimensions, i), i))
        .findFirst();
  }

  /**
   * As {@link #firstViolation}, for a state that a user gave. A fault is named by their own
   * variable where possible, since the conversion spreads it to others.
   */
  public Optional<Violation> violationOfGiven(
      double[][] variables, double[][] conserved, Points points, int from, int to) {
    for (int variable = 0; variable < variables.length; variable++) {
      String name = physics.variables().get(variable);
      Range range =
          physics.nonNegativeQuantities().contains(name)
              ? Range.atLeast(0)
              : physics.positiveQuantities().contains(name) ? Range.above(0) : Range.ANY;
      for (int i = from; i < to; i++) {
        if (!range.contains(variables[variable][i])) {
          return Optional.of(
              violation(name, variables[variable][i], Violation.place(points, dimensions, i)));
        }
      }
    }
    return firstViolation(conserved, points, from, to);
  }

  private Violation violationAt(double[][] conserved, String place, int i) {
    for (int variable = 0; variable < conserved.length; variable++) {
      if (!Double.isFinite(conserved[variable][i])) {
        String name = physics.conservedVariables().get(variable);
        return violation(name, conserved[variable][i], place);
      }
    }
    for (int quantity = 0; quantity < quantities; quantity++) {
      physics.positiveQuantity(quantity, conserved, values, i, i + 1);
      if (!Range.above(0).contains(values[i])) {
        return violation(physics.positiveQuantities().get(quantity), values[i], place);
      }
    }
    if (diffusion != null) {
      diffusion.diffusivity(conserved, values, i, i + 1);
      if (!Range.atLeast(0).contains(values[i])) {
        return new Violation(Violation.DIFFUSIVITY, values[i], place, "zero or more");
      }
    }
    return violation("the wave speed", Double.NaN, place);
  }

  private Violation violation(String name, double value, String place) {
    boolean mayBeZero = physics.nonNegativeQuantities().contains(name);
    return new Violation(name, value, place, mayBeZero ? "zero or more" : "positive");
  }
}

package kinetic.engine.setup.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import kinetic.api.Diffusion;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.formula.RowFunction;

/**
 * Evaluates {@link Diffusivities} for one thread. The quantities are the conserved variables, and
 * then the diffusivities that vary.
 */
final class FormulaDiffusion implements Diffusion {
  private static final int CONSTANT = -1;

  private final Diffusivities diffusivities;
  private final List<VectorVariable> vectors;
  private final List<String> quantities;
  private final double[] constants;
  private final double largestConstant;

  /** By conserved variable: the position of its diffusivity among the quantities. */
  private final int[] positions;

  private final double[][] varyingRows;
  private final ScratchRows scratch;
  private final RowFunction varying;

  FormulaDiffusion(
      Diffusivities diffusivities, List<String> conserved, List<VectorVariable> vectors) {
    this.diffusivities = diffusivities;
    this.vectors = vectors;
    List<String> names = new ArrayList<>(conserved);
    constants = new double[conserved.size()];
    positions = new int[conserved.size()];
    for (int v = 0; v < constants.length; v++) {
      OptionalDouble constant = diffusivities.constants().get(v);
      constants[v] = constant.orElse(0);
      positions[v] = constant.isPresent() ? CONSTANT : names.size();
      if (constant.isEmpty()) {
        names.add("the diffusivity of " + conserved.get(v));
      }
    }
    quantities = List.copyOf(names);
    largestConstant = Arrays.stream(constants).max().orElse(0);
    varyingRows = new double[names.size() - constants.length][];
    scratch = new ScratchRows(varyingRows.length);
    varying = varyingRows.length == 0 ? (_, _, _, _) -> {} : diffusivities.varying().newFunction();
  }

  @Override
  public List<String> quantities() {
    return quantities;
  }

  @Override
  public void toQuantities(double[][] conserved, double[][] values, int from, int to) {
    for (int v = 0; v < constants.length; v++) {
      System.arraycopy(conserved[v], from, values[v], from, to - from);
    }
    System.arraycopy(values, constants.length, varyingRows, 0, varyingRows.length);
    varying.write(conserved, varyingRows, from, to);
  }

  @Override
  public void flux(
      int axis, double[][] values, double[][][] gradients, double[][] flux, int from, int to) {
    for (int v = 0; v < constants.length; v++) {
      if (positions[v] != CONSTANT) {
        multiply(values[positions[v]], gradients[axis][v], flux[v], from, to);
      } else if (constants[v] != 0) {
        multiply(constants[v], gradients[axis][v], flux[v], from, to);
      }
    }
  }

  private static void multiply(double[] factors, double[] row, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = factors[i] * row[i];
    }
  }

  private static void multiply(double factor, double[] row, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = factor * row[i];
    }
  }

  /** The largest, unless one is negative. */
  @Override
  public void diffusivity(double[][] conserved, double[] bound, int from, int to) {
    Arrays.fill(bound, from, to, largestConstant);
    double[][] rows = scratch.get(to);
    varying.write(conserved, rows, from, to);
    for (double[] row : rows) {
      for (int i = from; i < to; i++) {
        double least = Math.min(bound[i], row[i]);
        bound[i] = least < 0 ? least : Math.max(bound[i], row[i]);
      }
    }
  }

  @Override
  public List<VectorVariable> vectors() {
    return vectors;
  }

  @Override
  public boolean readsValue(int quantity) {
    return quantity >= constants.length;
  }

  @Override
  public boolean readsGradient(int axis, int direction, int quantity) {
    return direction == axis && quantity < constants.length && changes(quantity);
  }

  @Override
  public boolean changes(int variable) {
    return !diffusivities.isZero(variable);
  }
}

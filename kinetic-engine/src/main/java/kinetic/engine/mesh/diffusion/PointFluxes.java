package kinetic.engine.mesh.diffusion;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Grid;
import kinetic.engine.kernel.StaggeredKernels;
import kinetic.engine.kernel.Window;

/** The flux G at the centres of a slab's faces across one axis. */
final class PointFluxes {
  private final int axis;
  private final Grid grid;
  private final Diffusion diffusion;
  private final DiffusionStencil stencil;
  private final StaggeredKernels kernels;
  private final Slab slab;

  /** By direction: the quantities whose gradient the flux reads. */
  private final int[][] differenced;

  private final int[] interpolated;
  private final int[] keptInSign;

  /** By quantity: whether one loop gives its value and its gradient across the face. */
  private final boolean[] fused;

  private final double[] bothWeights;
  private final Ring values;
  private final double[][][] gradients;
  private final Window window;
  final FaceMending mending;

  /**
   * The axes of a grid may share {@code gradientRows}, by direction and quantity, which it adds to.
   */
  PointFluxes(
      int axis,
      Grid grid,
      Diffusion diffusion,
      DiffusionStencil stencil,
      StaggeredKernels kernels,
      Slab slab,
      FaceMending mending,
      double[][][] gradientRows) {
    this.axis = axis;
    this.grid = grid;
    this.diffusion = diffusion;
    this.stencil = stencil;
    this.kernels = kernels;
    this.slab = slab;
    this.mending = mending;
    int count = diffusion.quantities().size();
    differenced = new int[grid.dimensions()][];
    boolean[] needsValue = new boolean[count];
    for (int d = 0; d < differenced.length; d++) {
      int direction = d;
      differenced[d] =
          IntStream.range(0, d == axis || stencil.looksAlong ? count : 0)
              .filter(q -> diffusion.readsGradient(axis, direction, q))
              .toArray();
      for (int q : differenced[d]) {
        needsValue[q] |= d != axis;
      }
    }
    interpolated =
        IntStream.range(0, count).filter(q -> needsValue[q] || diffusion.readsValue(q)).toArray();
    keptInSign =
        IntStream.range(0, stencil.half > 1 ? count : 0)
            .filter(diffusion::readsValue)
            .filter(q -> diffusion.vectors().stream().noneMatch(vector -> vector.contains(q)))
            .toArray();
    int depth = looksAtOtherSlabs() ? 2 * stencil.half + 1 : 1;
    values =
        new Ring(slab, depth, count, q -> needsValue[q] || diffusion.readsValue(q), depth == 1);
    gradients = new double[3][count][];
    for (int d = 0; d < gradients.length; d++) {
      Arrays.fill(gradients[d], slab.zeros());
      for (int q : d < differenced.length ? differenced[d] : new int[0]) {
        gradientRows[d][q] =
            gradientRows[d][q].length == 0 ? slab.passingRow() : gradientRows[d][q];
        gradients[d][q] = gradientRows[d][q];
      }
    }
    fused = new boolean[count];
    for (int q : depth == 1 && stencil.half > 1 ? differenced[axis] : new int[0]) {
      fused[q] = needsValue[q] || diffusion.readsValue(q);
    }
    double spacing = grid.spacing(axis);
    bothWeights =
        new double[] {
          stencil.value.inner(),
          stencil.value.outer(),
          stencil.across.inner() / spacing,
          stencil.across.outer() / spacing
        };
    window = new Window(axis, -stencil.half, stencil.half);
  }

  /** Whether it needs a quantity in the cells. */
  boolean reads(int quantity) {
    return IntStream.concat(IntStream.of(interpolated), IntStream.of(differenced[axis]))
        .anyMatch(q -> q == quantity);
  }

  /** Whether the values have to be there {@code stencil.half} slabs ahead of the flux. */
  boolean looksAtOtherSlabs() {
    return axis < slab.axes()
        && slab.axes() < grid.dimensions()
        && differenced[slab.axes()].length > 0;
  }

  /** The first face whose flux is needed. Those of fourth order depend on their neighbours'. */
  private int start() {
    return slab.start() - (stencil.half - 1) * slab.step(axis);
  }

  private int end() {
    return slab.end() + stencil.half * slab.step(axis);
  }

  /** Takes the quantities to the faces of a slab, and to those that their gradients read. */
  void interpolate(Ring quantities, int number) {
    int beside = 0;
    for (int direction = 0; direction < slab.axes(); direction++) {
      beside = direction == axis ? beside : stencil.half * slab.step(direction);
    }
    int from = Slab.aligned(start() - beside), to = Slab.wholeVectors(from, end() + beside);
    double[][] out = values.at(number);
    quantities.around(number, slab.step(axis), window);
    for (int q : interpolated) {
      if (fused[q]) {
        kernels.meanAndDifference(out[q], gradients[axis][q], window, q, bothWeights, from, to);
      } else {
        kernels.mean(out[q], window, q, stencil.value.inner(), stencil.value.outer(), from, to);
      }
    }
    // At a jump the outer points could make a temperature or a coefficient negative.
    for (int q : keptInSign) {
      kernels.keepSign(out[q], window, q, from, to);
    }
    mending.moveTo(number, stencil.half);
    for (int q : interpolated) {
      mending.mendValues(window, q, out[q]);
    }
  }

  /** Writes G on a slab that has been interpolated. */
  void write(Ring quantities, int number, double[][] flux) {
    int from = Slab.aligned(start()), to = Slab.wholeVectors(from, end());
    mending.moveTo(number, 0);
    for (int direction = 0; direction < differenced.length; direction++) {
      boolean across = direction == axis;
      DiffusionStencil.Weights weights = across ? stencil.across : stencil.along;
      double inner = weights.inner() / grid.spacing(direction);
      double outer = weights.outer() / grid.spacing(direction);
      (across ? quantities : values).around(number, slab.step(direction), window);
      for (int q : differenced[direction]) {
        if (!(across && fused[q])) {
          kernels.difference(
              gradients[direction][q], window, q, across ? 0 : 1, inner, outer, from, to);
        }
        mending.mendGradients(direction, window, q, gradients[direction][q]);
      }
    }
    diffusion.flux(axis, values.at(number), gradients, flux, from, to);
    mending.mendFluxes(flux);
  }
}

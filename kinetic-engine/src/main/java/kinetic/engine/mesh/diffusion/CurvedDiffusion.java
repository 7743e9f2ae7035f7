package kinetic.engine.mesh.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Geometry;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.Hoop;

/**
 * A diffusion on the slabs of a radial grid. Along each direction s that the grid lacks, a vector
 * turns: {@code dv_s/ds = v_r / r} and {@code dv_r/ds = -v_s / r}. The hoop flux is the radial flux
 * of the quantities and the gradients that are turned by a right angle about the axis.
 */
final class CurvedDiffusion implements Diffusion {
  private final Diffusion own;
  private final Layout layout;
  private final Grid grid;
  private final Slab slab;
  private final int radial;
  private final int lastDirection;
  private final VectorVariable[] vectors;

  /** By vector: {@code v_r / r}, and {@code -v_s / r}. */
  private final double[][][] turnings;

  private final double[] inverseRadii;
  private final double[][][] gradients;
  private final double[][] turnedValues;
  private final double[][][] turnedGradients;
  private final double[][] opposites;
  private int oppositesUsed;

  /** On the radial faces of the last slabs. */
  final Ring hoopFluxes;

  private int row;
  private int number;

  CurvedDiffusion(Diffusion own, Layout layout, Slab slab, int variables) {
    this.own = own;
    this.layout = layout;
    this.slab = slab;
    grid = layout.grid();
    radial = grid.radialAxis();
    lastDirection = grid.geometry() == Geometry.SPHERICAL ? 2 : radial + 1;
    vectors =
        own.vectors().stream().filter(v -> v.components() > radial).toArray(VectorVariable[]::new);
    int count = own.quantities().size();
    turnings = new double[vectors.length][][];
    Arrays.setAll(turnings, _ -> newRows(2));
    inverseRadii = slab.newRow();
    gradients = new double[3][count][];
    turnedValues = new double[count][];
    turnedGradients = new double[3][count][];
    opposites = newRows(vectors.length == 0 ? 0 : count + 4 * vectors.length);
    hoopFluxes = new Ring(slab, radial == 0 ? 1 : 3, variables, own::changes);
  }

  private double[][] newRows(int count) {
    return IntStream.range(0, count).mapToObj(_ -> slab.newRow()).toArray(double[][]::new);
  }

  /** Whether there is a hoop flux at all. */
  boolean hasVectors() {
    return vectors.length > 0;
  }

  /** Names the slab whose fluxes are next, and its row. */
  void moveTo(int number, int row) {
    this.number = number;
    this.row = row;
  }

  @Override
  public void flux(
      int axis, double[][] values, double[][][] straight, double[][] flux, int from, int to) {
    if (!hasVectors()) {
      own.flux(axis, values, straight, flux, from, to);
      return;
    }
    for (int d = 0; d < gradients.length; d++) {
      System.arraycopy(straight[d], 0, gradients[d], 0, gradients[d].length);
    }
    int onAxis = invertRadii(axis, from, to);
    for (int n = 0; n < vectors.length; n++) {
      bend(n, values, from, to, onAxis);
    }
    own.flux(axis, values, gradients, flux, from, to);
    if (axis == radial) {
      turn(values, from, to);
      own.flux(axis, turnedValues, turnedGradients, hoopFluxes.at(number), from, to);
    }
  }

  /** Returns the index before which the faces lie on the axis, or beyond it, where none counts. */
  private int invertRadii(int axis, int from, int to) {
    double lower = grid.lower(radial), width = grid.spacing(radial);
    if (radial == 1) {
      int cell = layout.block().start(1) + layout.position(row, 1);
      double radius = lower + (axis == 1 ? cell : cell + 0.5) * width;
      Arrays.fill(inverseRadii, from, to, 1 / radius);
      return radius > 0 ? from : to;
    }
    int shift = layout.block().start(0) + layout.cell(row, -slab.offset(0)), onAxis = from;
    for (int i = from; i < to; i++) {
      double radius = lower + (shift + i) * width;
      inverseRadii[i] = 1 / radius;
      onAxis = radius > 0 ? onAxis : i + 1;
    }
    return onAxis;
  }

  /** On the axis, a component over the radius is its radial gradient. */
  private void bend(int n, double[][] values, int from, int to, int onAxis) {
    int outward = vectors[n].first() + radial;
    boolean swirls = vectors[n].contains(outward + 1);
    for (int k = 0; k < (swirls ? 2 : 1); k++) {
      double[] out = turnings[n][k], component = values[outward + k];
      double[] slope = gradients[radial][outward + k];
      double sign = 1 - 2 * k;
      for (int i = from; i < onAxis; i++) {
        out[i] = sign * slope[i];
      }
      for (int i = onAxis; i < to; i++) {
        out[i] = sign * component[i] * inverseRadii[i];
      }
    }
    gradients[radial + 1][outward] = turnings[n][1];
    for (int d = radial + 1; d <= lastDirection && vectors[n].components() > d; d++) {
      gradients[d][vectors[n].first() + d] = turnings[n][0];
    }
  }

  /** The new radial direction is s, and the new s is the old -r. So it is for components. */
  private void turn(double[][] values, int from, int to) {
    int round = radial + 1;
    oppositesUsed = 0;
    System.arraycopy(values, 0, turnedValues, 0, turnedValues.length);
    for (int q = 0; q < turnedValues.length; q++) {
      turnedGradients[2 - 2 * radial][q] = gradients[2 - 2 * radial][q];
      turnedGradients[radial][q] = gradients[round][q];
      turnedGradients[round][q] = opposite(gradients[radial][q], from, to);
    }
    for (int n = 0; n < vectors.length; n++) {
      int r = vectors[n].first() + radial;
      turnComponents(vectors[n], turnedValues, from, to);
      for (double[][] along : turnedGradients) {
        turnComponents(vectors[n], along, from, to);
      }
      // It is there even where the vector has no component round the axis.
      turnedGradients[radial][r] = turnings[n][0];
    }
  }

  private void turnComponents(VectorVariable vector, double[][] rows, int from, int to) {
    int r = vector.first() + radial;
    double[] outward = rows[r];
    rows[r] = vector.contains(r + 1) ? rows[r + 1] : slab.zeros();
    if (vector.contains(r + 1)) {
      rows[r + 1] = opposite(outward, from, to);
    }
  }

  private double[] opposite(double[] values, int from, int to) {
    double[] out = opposites[oppositesUsed++];
    for (int i = from; i < to; i++) {
      out[i] = -values[i];
    }
    return out;
  }

  private boolean turns(int quantity) {
    return Hoop.flipsAtAxis(own.vectors(), radial, quantity);
  }

  @Override
  public boolean readsValue(int quantity) {
    return turns(quantity) || own.readsValue(quantity);
  }

  @Override
  public boolean readsGradient(int axis, int direction, int quantity) {
    return (axis == radial && direction == radial && turns(quantity))
        || own.readsGradient(axis, direction, quantity);
  }

  @Override
  public List<String> quantities() {
    return own.quantities();
  }

  @Override
  public void toQuantities(double[][] conserved, double[][] quantities, int from, int to) {
    own.toQuantities(conserved, quantities, from, to);
  }

  @Override
  public void diffusivity(double[][] conserved, double[] bound, int from, int to) {
    own.diffusivity(conserved, bound, from, to);
  }

  @Override
  public List<VectorVariable> vectors() {
    return own.vectors();
  }

  @Override
  public boolean changes(int variable) {
    return own.changes(variable);
  }
}

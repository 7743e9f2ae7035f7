package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The transport at epsilon = 0 with stabilisers that act on rough faces only: the linear formula
 * everywhere, plus the differences of what they add to the flux through those faces.
 */
final class SwitchedTransport implements RadialTransport.WithFaces {
  private final Layout layout;
  private final LinearTransport linear;
  private final RoughFaces[] rough;
  private final FaceCorrection[] corrections;

  /** By axis, or none without obstacles. */
  private final BeltCorrection[] belts;

  private final double[] perSpacing = new double[3];

  /** By axis: a ring, since the upper faces of a row are the lower ones of the next. */
  private final AddedFlux[][] rings;

  /** By axis: the faces below and above the cells of the current row. */
  private final AddedFlux[] lower = new AddedFlux[3];

  private final AddedFlux[] upper = new AddedFlux[3];

  /** By side, on a radial grid. */
  private final double[][][] wholeFluxes;

  private final long[] touchedMarks;
  private final int[] touched;
  private @Nullable Tile tile;
  private double lambda;
  private int from;
  private int to;

  SwitchedTransport(
      Scheme scheme,
      LinearTransport linear,
      IntFunction<RoughFaces> roughByAxis,
      IntFunction<FaceCorrection> byAxis,
      BeltCorrection[] belts) {
    this.belts = belts;
    layout = scheme.layout();
    this.linear = linear;
    rough = new RoughFaces[layout.dimensions()];
    corrections = new FaceCorrection[rough.length];
    rings = new AddedFlux[rough.length][];
    for (int axis = 0; axis < rough.length; axis++) {
      rough[axis] = roughByAxis.apply(axis);
      corrections[axis] = byAxis.apply(axis);
      rings[axis] = new AddedFlux[axis == 0 ? 1 : 2 * RowCache.rowsInPlane(axis)];
      Arrays.setAll(rings[axis], _ -> new AddedFlux(layout, scheme.variables()));
      perSpacing[axis] = 1 / layout.grid().spacing(axis);
    }
    AddedFlux none = new AddedFlux(layout, scheme.variables());
    Arrays.fill(lower, none);
    Arrays.fill(upper, none);
    wholeFluxes = layout.newRows(layout.grid().radialAxis() + 1, scheme.variables());
    touchedMarks = new long[layout.rowLength() / Long.SIZE + 1];
    touched = new int[layout.rowLength()];
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    this.lambda = lambda;
    this.tile = tile;
    from = tile.from();
    to = tile.to();
    linear.begin(stage, lambda, tile);
    for (BeltCorrection belt : belts) {
      belt.begin(stage, from, to);
    }
    for (int axis = 0; axis < rough.length; axis++) {
      rough[axis].begin(stage, tile.from(), tile.to());
      for (AddedFlux each : rings[axis]) {
        each.moveTo(AddedFlux.NO_ROW);
      }
    }
  }

  @Override
  public double[][][] apply(int row) {
    double[][][] out = linear.apply(row);
    for (int axis = 0; axis < rough.length; axis++) {
      lower[axis] = addedFlux(axis, row, 0);
      upper[axis] = axis == 0 ? lower[0] : addedFlux(axis, row, 1);
      touch(lower[axis], 0);
      touch(upper[axis], Layout.indexStep(axis));
    }
    int count = listTouched();
    for (int v = 0; count > 0 && v < out[0].length; v++) {
      addDifferences(v, out[0][v], count);
    }
    return out;
  }

  @Override
  public double[][] radialFaces(int row, int side) {
    int axis = layout.grid().radialAxis();
    return (side == 0 ? lower : upper)
        [axis].plus(
            linear.radialFaces(row, side), wholeFluxes[side], from, to + Layout.indexStep(axis));
  }

  private AddedFlux addedFlux(int axis, int cellRow, int side) {
    int row = cellRow + side * layout.rowStep(axis);
    AddedFlux added =
        rings[axis][axis == 0 ? 0 : RowCache.slot(row, 2, axis == 2 ? layout.rowStep(2) : 0)];
    if (added.row == row) {
      return added;
    }
    added.moveTo(row);
    int found = rough[axis].find(row);
    int[] faces = rough[axis].indices();
    if (belts.length > 0) {
      found = belts[axis].dropFrom(row, faces, found);
      belts[axis].correct(row, linear.around(axis), side, lambda, added);
    }
    // The faces at a tile's upper ends are counted by the next tile.
    int owned = found > 0 && faces[found - 1] == to ? found - 1 : found;
    if (side == 1 && Objects.requireNonNull(tile).endsBefore(layout, row, axis)) {
      owned = 0;
    }
    for (int first = 0; first < found; ) {
      int end = Math.min(first + FaceCorrection.CAPACITY, first < owned ? owned : found);
      corrections[axis].correct(
          linear.around(axis), side, lambda, faces, first, end, first < owned, added);
      first = end;
    }
    return added;
  }

  private void touch(AddedFlux added, int shift) {
    for (int n = 0; n < added.count; n++) {
      int cell = added.faces[n] - shift;
      touchedMarks[cell >>> 6] |= 1L << cell;
    }
  }

  /** Lists the cells beside a limited face, and forgets their marks. */
  private int listTouched() {
    int count = 0;
    for (int word = (from - 1) >>> 6; word <= to >>> 6; word++) {
      for (long left = touchedMarks[word]; left != 0; left &= left - 1) {
        int cell = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        touched[count] = cell;
        count += cell >= from && cell < to ? 1 : 0;
      }
      touchedMarks[word] = 0;
    }
    return count;
  }

  /** The axes' terms are added to each other first, so that x and y may swap. */
  private void addDifferences(int v, double[] out, int count) {
    double[] x = lower[0].flux[v], south = lower[1].flux[v], north = upper[1].flux[v];
    double[] below = lower[2].flux[v], above = upper[2].flux[v];
    double wx = perSpacing[0], wy = perSpacing[1], wz = perSpacing[2];
    for (int n = 0; n < count; n++) {
      int i = touched[n];
      double inPlane = wx * (x[i + 1] - x[i]) + wy * (north[i] - south[i]);
      out[i] += wz == 0 ? inPlane : inPlane + wz * (above[i] - below[i]);
    }
  }
}

package kinetic.engine.mesh.diffusion;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.engine.kernel.StaggeredKernels;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.ghost.SideConditions;
import org.jspecify.annotations.Nullable;

/**
 * The diffusive face fluxes of a state, and their divergence, for one thread. It walks a tile slab
 * by slab, and keeps what the next slabs need in rings, so that nothing is stored for the grid.
 *
 * <p>At fourth order the face flux is {@code G - h^2 G'' / 24}. On a no-slip wall it is G itself,
 * which does no work on a wall at rest, and conducts nothing through an adiabatic one.
 */
public final class DiffusionTerm {
  private static final int NONE = -1;

  private final Layout layout;
  private final StaggeredKernels kernels;
  private final Sides sides;
  private final WallDiffusion walls;
  private final boolean isForRepairs;
  private final int half;
  private final int reach;
  private final int[] changed;
  private final int[] read;
  private final Slab slab;
  private final QuantityRows rows;
  private final double[][] oneRow;
  private final Ring quantities;
  private final PointFluxes[] points;

  /** By axis: G, and the face fluxes. At second order they are the same. */
  private final Ring[] pointFluxes;

  private final Ring[] faceFluxes;
  private final Window neighbours = new Window(0, -1, 1);
  private final Window[] faces;

  /** Whether it goes from G straight to the divergence, which gives the same bits sooner. */
  private final boolean skipsFaces;

  private final Window acrossRows = new Window(1, -1, 2);
  private final double[] weights;
  private final @Nullable TwinTerm twin;
  private final @Nullable RadialDivergence radial;

  /** What the next slab adds to the number of a row. */
  private final int slabStep;

  /** The first row of slab 0, and the slab whose fluxes are complete. */
  private int origin = NONE;

  private int current;
  private double time;

  DiffusionTerm(
      DiffusionTerms terms,
      Diffusion diffusion,
      Sides sides,
      DiffusionStencil stencil,
      Slab slab,
      @Nullable TwinTerm twin,
      boolean keepsFaces) {
    this.twin = twin;
    this.sides = sides;
    walls = terms.walls;
    isForRepairs = stencil == DiffusionStencil.TWO_POINT;
    this.slab = slab;
    layout = terms.layout;
    radial =
        diffusion instanceof CurvedDiffusion curved
            ? new RadialDivergence(terms, curved, slab)
            : null;
    kernels = terms.kernels;
    changed = terms.changed();
    half = stencil.half;
    reach = stencil.reach();
    int dimensions = layout.dimensions(), count = diffusion.quantities().size();
    boolean sticks = IntStream.range(0, 2 * dimensions).anyMatch(sides::mayStick);
    skipsFaces = !keepsFaces && !sticks && half > 1 && dimensions == 2;
    slabStep = layout.rowStep(dimensions - 1);
    rows = new QuantityRows(layout, diffusion, sides, reach);
    oneRow = layout.newRows(slab.isRow() ? 0 : count);
    double[][][] gradients = new double[dimensions][count][0];
    points = new PointFluxes[dimensions];
    pointFluxes = new Ring[dimensions];
    faceFluxes = new Ring[dimensions];
    faces = new Window[dimensions];
    weights = new double[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      boolean within = axis < slab.axes();
      FaceMending mending = new FaceMending(layout, axis, half, slab, terms.nearFaces, changed);
      points[axis] =
          new PointFluxes(
              axis, layout.grid(), diffusion, stencil, kernels, slab, mending, gradients);
      faceFluxes[axis] =
          new Ring(slab, within ? 1 : 2, skipsFaces ? 0 : terms.variables, diffusion::changes);
      pointFluxes[axis] =
          half == 1
              ? faceFluxes[axis]
              : new Ring(
                  slab, within ? 1 : 4, terms.variables, diffusion::changes, within && !skipsFaces);
      faces[axis] = new Window(axis, 0, 1);
    }
    IntPredicate isRead = q -> Arrays.stream(points).anyMatch(along -> along.reads(q));
    read = IntStream.range(0, count).filter(isRead).toArray();
    quantities = new Ring(slab, dimensions == 1 ? 1 : 2 * half, count, isRead);
  }

  /**
   * Starts on a tile of a state whose ghost points are filled, or will be when its rows are due.
   */
  public void begin(State state, double time, Tile tile) {
    int height = layout.dimensions() == 3 ? tile.endJ() - tile.firstJ() : 1;
    begin(state, time, tile.from(), tile.to(), height);
  }

  /** Starts on a range of single rows, of at most {@link DiffusionTerms#SHORT} cells. */
  public void begin(State state, double time, int from, int to) {
    begin(state, time, from, to, 1);
  }

  void begin(State state, double time, int from, int to, int height) {
    if (twin != null) {
      twin.begin(state, from, to, height);
    }
    this.time = time;
    rows.begin(state.conserved());
    for (PointFluxes along : points) {
      along.mending.begin(isForRepairs ? walls.of(state).safeFluxes : walls.of(state).fluxes);
    }
    origin = NONE;
    slab.fit(from, to, height);
  }

  /** Completes the face fluxes of a row. That costs least if the rows come in the tile's order. */
  public void moveTo(int row) {
    int n = origin == NONE ? NONE : rowInSlab(row, current);
    if (n == NONE) {
      sides.setTime(time);
      if (origin != NONE && slabStep > 0 && row == rowOf(current + 1, 0)) {
        current++;
      } else {
        restartAt(row);
      }
      takeIn(slabStep == 0 ? 0 : current + reach);
      completeSlab();
      n = 0;
    }
    for (int axis = 0; !skipsFaces && axis < faces.length; axis++) {
      faceFluxes[axis]
          .around(current, slab.step(axis), faces[axis])
          .shift(slab.offset(n), slab.step(axis));
    }
    if (radial != null) {
      radial.moveTo(row, current, faces[faces.length - 1]);
    }
    if (twin != null) {
      twin.subtractFrom(faces, row);
      if (radial != null) {
        radial.subtractHoopFluxOf(twin.term);
      }
    }
  }

  /**
   * The face fluxes of the present row along an axis. Point 0 is the lower face of a cell, and
   * point 1 the upper one. Only the rows of variables that diffuse have a meaning. A term of fourth
   * order has them only if it is short.
   */
  public Window faces(int axis) {
    return faces[axis];
  }

  /** Writes {@code base + weight * div G} on the present row, for the variables that diffuse. */
  public void addTo(double[][] out, double[][] base, double weight) {
    for (int axis = 0; axis < weights.length; axis++) {
      weights[axis] = weight / layout.grid().spacing(axis);
    }
    if (skipsFaces) {
      double[][] alongRow = pointFluxes[0].at(current);
      pointFluxes[1].around(current, 0, acrossRows);
      for (int v : changed) {
        kernels.addSharpDivergence(
            out[v], base[v], alongRow[v], acrossRows, weights, v, slab.from(), slab.to());
      }
      return;
    }
    for (int v : changed) {
      kernels.addDivergence(out[v], base[v], faces, weights, v, slab.from(), slab.to());
    }
    if (radial != null) {
      radial.addTo(out, faces[faces.length - 1], weight);
    }
  }

  /** Adds a multiple of the present row's hoop flux, on a radial grid. */
  public void addHoopFlux(double weight, double[][] out) {
    if (radial != null) {
      radial.addHoopFlux(weight, out);
    }
  }

  private void writePointFluxes(int axis, int number) {
    if (radial != null) {
      radial.diffusion.moveTo(number, rowOf(number, 0));
    }
    points[axis].write(quantities, number, pointFluxes[axis].at(number));
  }

  private int rowOf(int number, int n) {
    return origin + number * slabStep + n * layout.rowStep(1);
  }

  private int rowInSlab(int row, int number) {
    int beyond = row - rowOf(number, 0), step = layout.rowStep(1);
    return beyond >= 0 && beyond < slab.height() * step && beyond % step == 0
        ? beyond / step
        : NONE;
  }

  private void restartAt(int row) {
    origin = row;
    for (PointFluxes along : points) {
      along.mending.restartAt(row);
    }
    current = 0;
    for (int number = -reach; slabStep > 0 && number < reach; number++) {
      takeIn(number);
    }
  }

  /** Reads a slab, and computes what has waited for it. */
  private void takeIn(int number) {
    load(number);
    int middle = number - (half - 1);
    for (int axis = 0; axis < slab.axes(); axis++) {
      if (points[axis].looksAtOtherSlabs() && middle >= -half) {
        points[axis].interpolate(quantities, middle);
      }
    }
    if (slabStep > 0 && number >= 0) {
      int last = points.length - 1;
      points[last].interpolate(quantities, middle);
      writePointFluxes(last, middle);
      if (half > 1 && !skipsFaces && middle >= 1) {
        sharpen(last, middle - 1);
      }
    }
  }

  private void load(int number) {
    double[][] flat = quantities.at(number);
    if (slab.isRow()) {
      rows.load(rowOf(number, 0), flat, slab.from(), slab.to());
      return;
    }
    int from = slab.from() - reach, length = slab.to() + reach - from;
    for (int n = -slab.marginRows(); n < slab.height() + slab.marginRows(); n++) {
      rows.load(rowOf(number, n), oneRow, slab.from(), slab.to());
      for (int q : read) {
        System.arraycopy(oneRow[q], from, flat[q], from + slab.offset(n), length);
      }
    }
  }

  private void completeSlab() {
    for (int axis = 0; axis < slab.axes(); axis++) {
      if (!points[axis].looksAtOtherSlabs()) {
        points[axis].interpolate(quantities, current);
      }
      writePointFluxes(axis, current);
      if (half > 1 && !skipsFaces) {
        sharpen(axis, current);
      }
    }
  }

  private void sharpen(int axis, int number) {
    int from = slab.start(), to = Slab.wholeVectors(from, slab.end() + slab.step(axis));
    double[][] out = faceFluxes[axis].at(number);
    pointFluxes[axis].around(number, slab.step(axis), neighbours);
    for (int v : changed) {
      if (axis == layout.grid().radialAxis()) {
        // Times a face's area, G itself is what passes.
        System.arraycopy(pointFluxes[axis].at(number)[v], from, out[v], from, to - from);
      } else {
        kernels.sharpen(out[v], neighbours, v, from, to);
      }
    }
    points[axis].mending.moveTo(number, 0);
    points[axis].mending.keepPointFluxes(pointFluxes[axis].at(number), out);
    for (int side = 2 * axis; side <= 2 * axis + 1; side++) {
      if (sides.mayStick(side)) {
        keepPointFluxes(side, number);
      }
    }
  }

  private void keepPointFluxes(int side, int number) {
    int axis = side / 2, below = side % 2 == 0 ? 1 : 0;
    int wall = below == 1 ? 0 : layout.cells(axis);
    int from = axis == 0 ? wall - layout.cell(origin, 0) : slab.from(),
        to = axis == 0 ? from + 1 : slab.to();
    if (from < slab.from() || from > slab.to()) {
      return;
    }
    double[][] own = pointFluxes[axis].at(number), out = faceFluxes[axis].at(number);
    int shift = below * Layout.indexStep(axis);
    for (int n = 0; n < slab.height() + (slab.step(axis) > 1 ? 1 : 0); n++) {
      int row = rowOf(number, n);
      if (axis == 0 || layout.position(row, axis) == wall) {
        SideConditions conditions =
            sides.at(side, row - below * layout.rowStep(axis), from - shift, to - shift);
        for (int i = from; i < to; i++) {
          for (int m = 0;
              conditions.kind(i - shift) == SideConditions.Kind.STICK && m < changed.length;
              m++) {
            out[changed[m]][i + slab.offset(n)] = own[changed[m]][i + slab.offset(n)];
          }
        }
      }
    }
  }
}

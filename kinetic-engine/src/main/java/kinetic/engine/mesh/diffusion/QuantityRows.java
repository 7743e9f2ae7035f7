package kinetic.engine.mesh.diffusion;

import java.util.List;
import java.util.Objects;
import kinetic.api.Diffusion;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.boundary.NoSlip;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.mesh.ghost.SideConditions;
import kinetic.engine.mesh.ghost.SideConditions.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The diffusing quantities on any row of a state. Beyond a side that reflects them, they come from
 * the cells and not from the ghost points, which are made for the transport. As there, a later axis
 * decides the corners.
 */
final class QuantityRows {
  private final Layout layout;
  private final Diffusion diffusion;
  private final Sides sides;
  private final int reach;
  private final int temperature;
  private final VectorVariable velocity;

  /** By side and quantity: -1 if a mirror changes its sign, and else 1. */
  private final double[][] signs;

  private double[][] values = {};
  private @Nullable Field conserved;

  QuantityRows(Layout layout, Diffusion diffusion, Sides sides, int reach) {
    this.layout = layout;
    this.diffusion = diffusion;
    this.sides = sides;
    this.reach = reach;
    temperature = NoSlip.temperatureOf(diffusion);
    velocity = diffusion.vectors().stream().findFirst().orElse(new VectorVariable("none", 0, 0));
    int count = diffusion.quantities().size();
    signs = new double[2 * layout.dimensions()][count];
    for (int side = 0; side < signs.length; side++) {
      int axis = side / 2;
      boolean atAxis = side == 2 * layout.grid().radialAxis() && layout.grid().startsAtAxis();
      for (int q = 0; q < count; q++) {
        signs[side][q] = 1;
        for (VectorVariable vector : diffusion.vectors()) {
          boolean flips =
              atAxis ? Hoop.flipsAtAxis(List.of(vector), axis, q) : vector.flips(q, axis);
          signs[side][q] *= flips ? -1 : 1;
        }
      }
    }
  }

  void begin(Field conserved) {
    this.conserved = conserved;
  }

  /** Writes the quantities on some cells of a row, and on the reach beyond them. */
  void load(int row, double[][] out, int from, int to) {
    values = out;
    for (int axis = layout.dimensions() - 1; axis > 0; axis--) {
      int position = layout.position(row, axis), cells = layout.cells(axis);
      int side = 2 * axis + (position < 0 ? 0 : 1);
      if ((position < 0 || position >= cells) && sides.reflects(side)) {
        int image = (position < 0 ? -1 : 2 * cells - 1) - position;
        load(row + (image - position) * layout.rowStep(axis), out, from, to);
        reflectRow(side, row, from - reach, to + reach);
        return;
      }
    }
    convert(row, from - reach, to + reach);
    reflectEnds(row, from, to);
  }

  private void convert(int row, int from, int to) {
    diffusion.toQuantities(Objects.requireNonNull(conserved).row(row), values, from, to);
  }

  /** Turns the values of a ghost row's image into its own. */
  private void reflectRow(int side, int row, int from, int to) {
    SideConditions conditions = sides.at(side, row, from, to);
    for (int start = from, end; start < to; start = end) {
      end = conditions.endOfKind(start, to);
      if (conditions.kind(start) == Kind.STATE) {
        convert(row, start, end);
        continue;
      }
      for (int q = 0; q < values.length; q++) {
        double[] quantity = values[q];
        for (int i = start; i < end; i++) {
          quantity[i] = reflected(quantity[i], q, side, conditions, i);
        }
      }
    }
  }

  /**
   * Goes from the inside out, so that a grid narrower than the reach reflects as often as it takes.
   */
  private void reflectEnds(int row, int from, int to) {
    int first = layout.first(), end = layout.end(row), piece = layout.piece(row);
    SideConditions lower =
        sides.reflects(0) && from - reach < first && piece == 0
            ? sides.at(0, row, first - 1, first)
            : null;
    SideConditions upper =
        sides.reflects(1) && to + reach > end && piece == layout.pieces() - 1
            ? sides.at(1, row, end, end + 1)
            : null;
    for (int depth = 0; depth < reach; depth++) {
      if (lower != null) {
        reflectPoint(first + depth, first - 1 - depth, lower, first - 1);
      }
      if (upper != null) {
        reflectPoint(end - 1 - depth, end + depth, upper, end);
      }
    }
  }

  private void reflectPoint(int image, int ghost, SideConditions conditions, int foot) {
    for (int q = 0; conditions.kind(foot) != Kind.STATE && q < values.length; q++) {
      values[q][ghost] = reflected(values[q][image], q, ghost < image ? 0 : 1, conditions, foot);
    }
  }

  private double reflected(double image, int q, int side, SideConditions conditions, int foot) {
    Kind kind = conditions.kind(foot);
    if (kind == Kind.STICK && (velocity.contains(q) || q == temperature)) {
      double wall =
          (q == temperature
                  ? conditions.temperature()
                  : conditions.velocity()[q - velocity.first()])
              [foot];
      // Beyond the ends of its side, a formula need not make sense either.
      if (Double.isFinite(wall)) {
        return 2 * wall - image;
      }
    }
    return kind == Kind.LEVEL ? image : signs[side][q] * image;
  }
}

package kinetic.engine.mesh.ghost;

import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.method.relaxation.scheme.Maxwellian;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.Waves;
import org.jspecify.annotations.Nullable;

/** One thread's view of a line of ghost points, which it hands to the boundary's rule. */
final class GhostLine implements GhostPoints {
  private final Layout layout;
  private final Waves waves;
  private final Physics physics;
  private final Maxwellian maxwellian;
  private final Admissibility admissibility;
  private final boolean[][] flips;
  private final double[][] centres;
  private final double[][] coordinates;
  private final double[][] conserved;
  private final double[][] edge;
  private final double[][][] equilibrium;

  private @Nullable State state;
  private double time;
  private double lambda;
  private boolean surveying;
  private double heldSpeed;
  private boolean holdsStates;

  private int axis;
  private boolean upper;
  private int depth;
  private int line;
  private int start;
  private int length;
  private boolean located;

  /** The row and the index of point 0 of the line, were it on the first cell of the axis. */
  private int baseRow;

  private int baseIndex;

  GhostLine(Scheme scheme, Physics physics) {
    this.physics = physics;
    layout = scheme.layout();
    waves = scheme.waves();
    int dimensions = layout.dimensions();
    int longest =
        dimensions == 1 ? 1 : Math.max(layout.cells(0), layout.cells(1)) + 2 * layout.ghosts();
    maxwellian = new Maxwellian(physics, waves, longest, scheme.kernels());
    admissibility = new Admissibility(physics, dimensions, longest, scheme.kernels());
    coordinates = new double[dimensions][longest];
    conserved = new double[scheme.variables()][longest];
    edge = new double[scheme.variables()][longest];
    equilibrium = new double[scheme.storesWaves() ? waves.count() : 0][scheme.variables()][longest];
    flips = new boolean[dimensions][scheme.variables()];
    centres = new double[dimensions][];
    for (int d = 0; d < dimensions; d++) {
      centres[d] = new double[layout.cells(d) + 2 * layout.ghosts()];
      for (int n = 0; n < centres[d].length; n++) {
        centres[d][n] = layout.centre(d, n - layout.ghosts());
      }
      for (VectorVariable vector : physics.vectors()) {
        for (int variable = 0; variable < scheme.variables(); variable++) {
          flips[d][variable] |= vector.flips(variable, d);
        }
      }
    }
  }

  void begin(State state, double time, double lambda, boolean surveying) {
    this.state = state;
    this.time = time;
    this.lambda = lambda;
    this.surveying = surveying;
    heldSpeed = 0;
  }

  boolean holdsStates() {
    return holdsStates;
  }

  double heldSpeed() {
    return heldSpeed;
  }

  /** Fills the points {@code start} to {@code end} of a line, {@code depth} cells beyond a side. */
  void fill(Boundary.Rule rule, int axis, boolean upper, int depth, int line, int start, int end) {
    this.axis = axis;
    this.upper = upper;
    this.depth = depth;
    this.line = line;
    this.start = start;
    length = end - start;
    located = false;
    int across = Layout.across(axis);
    baseRow =
        layout.row(0, 0)
            + start * layout.rowStep(across)
            + line * layout.rowStep(Layout.beyond(axis));
    baseIndex = layout.first() + start * Layout.indexStep(across);
    rule.fill(this, 0, length);
  }

  @Override
  public int axis() {
    return axis;
  }

  @Override
  public boolean upper() {
    return upper;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double[] coordinate(int wanted) {
    for (int d = 0; !located && d < coordinates.length; d++) {
      if (d == Layout.across(axis)) {
        System.arraycopy(centres[d], start + layout.ghosts(), coordinates[d], 0, length);
      } else {
        Arrays.fill(
            coordinates[d],
            0,
            length,
            centres[d][(d == axis ? cell(-depth) : line) + layout.ghosts()]);
      }
    }
    located = true;
    return coordinates[wanted];
  }

  @Override
  public double[][] edge(int from, int to) {
    for (int i = from; i < to; i++) {
      double[][] rows = state().conserved().row(row(cell(0), i));
      for (int variable = 0; variable < rows.length; variable++) {
        conserved[variable][i] = rows[variable][index(cell(0), i)];
      }
    }
    physics.toVariables(conserved, edge, from, to);
    return edge;
  }

  @Override
  public void repeatEdge(int from, int to) {
    for (Field field : state().fields()) {
      copy(field, cell(0), field, false, from, to);
    }
  }

  @Override
  public void mirror(int from, int to) {
    State state = state();
    copy(state.conserved(), cell(depth - 1), state.conserved(), true, from, to);
    for (int wave = 0; wave < state.waveCount(); wave++) {
      copy(state.wave(waves.mirror(wave, axis)), cell(depth - 1), state.wave(wave), true, from, to);
    }
  }

  @Override
  public void hold(double[][] variables, int from, int to) {
    physics.toConserved(variables, conserved, from, to);
    scatter(conserved, state().conserved(), from, to);
    if (equilibrium.length > 0) {
      maxwellian.apply(conserved, lambda, equilibrium, from, to);
      for (int wave = 0; wave < equilibrium.length; wave++) {
        scatter(equilibrium[wave], state().wave(wave), from, to);
      }
    }
    // No stencil reads the corners, where a formula for this side need not make sense.
    int first = Math.max(from, -start);
    int end = Math.min(to, layout.cells(Layout.across(axis)) - start);
    if (first < end && line >= 0 && line < layout.cells(Layout.beyond(axis))) {
      holdsStates = true;
      if (surveying) {
        survey(variables, first, end);
      }
    }
  }

  private void survey(double[][] variables, int from, int to) {
    heldSpeed = Math.max(heldSpeed, admissibility.largestSpeed(conserved, from, to));
    if (Double.isNaN(heldSpeed)) {
      throw new InadmissibleBoundaryException(
          axis,
          upper,
          admissibility.defectOfGiven(variables, conserved, this, from, to).orElseThrow());
    }
  }

  private void copy(Field source, int cell, Field target, boolean reflected, int from, int to) {
    int ghost = cell(-depth);
    for (int i = from; i < to; i++) {
      double[][] inside = source.row(row(cell, i));
      double[][] outside = target.row(row(ghost, i));
      for (int variable = 0; variable < inside.length; variable++) {
        double value = inside[variable][index(cell, i)];
        outside[variable][index(ghost, i)] = reflected && flips[axis][variable] ? -value : value;
      }
    }
  }

  private void scatter(double[][] values, Field target, int from, int to) {
    int ghost = cell(-depth);
    for (int i = from; i < to; i++) {
      double[][] outside = target.row(row(ghost, i));
      for (int variable = 0; variable < values.length; variable++) {
        outside[variable][index(ghost, i)] = values[variable][i];
      }
    }
  }

  /** The position along the axis of the cell that lies {@code inward} cells from the edge cell. */
  private int cell(int inward) {
    return upper ? layout.cells(axis) - 1 - inward : inward;
  }

  private int row(int cell, int i) {
    return baseRow + cell * layout.rowStep(axis) + i * layout.rowStep(Layout.across(axis));
  }

  private int index(int cell, int i) {
    return baseIndex + (axis == 0 ? cell : i);
  }

  private State state() {
    return Objects.requireNonNull(state);
  }
}

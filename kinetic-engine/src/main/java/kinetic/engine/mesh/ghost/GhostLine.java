package kinetic.engine.mesh.ghost;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.mesh.medium.Boarding;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.SolidCells;
import org.jspecify.annotations.Nullable;

/** One thread's view of a line of ghost points, which it hands to the boundary's rule. */
final class GhostLine implements WallPoints, Boarding.Carrier {
  /** What happens to the points at which a boundary holds a state. */
  enum Held {
    SET,
    SET_AND_SURVEYED,
    KEPT
  }

  private final Layout layout;
  private final Auxiliaries auxiliaries;
  private final Physics physics;
  private final SolidCells solid;
  private final Boarding boarding;
  private final boolean allowsDrag;

  private final Admissibility admissibility;
  private final boolean[][] flips;
  private final boolean[] flipsAtAxis;

  private final double[][] coordinates;
  private final double[][] conserved;
  private final double[][] edge;
  private final double[][][] derived;

  private @Nullable State state;
  private double time;

  private Held held = Held.SET;
  private final Speeds heldSpeeds;
  private boolean holdsStates;
  private boolean timeWasRead;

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

  @Inject
  GhostLine(
      Layout layout,
      Physics physics,
      Auxiliaries auxiliaries,
      Kernels kernels,
      SolidCells solid,
      Boarding boarding) {
    this.solid = solid;

    this.physics = physics;
    this.boarding = boarding;
    this.layout = layout;
    this.auxiliaries = auxiliaries;
    // An equilibrium is only mirrored, and its ghost points have to be those of the state.
    allowsDrag = auxiliaries.allowDrag() && !Passengers.of(physics).hasTwins();
    int variables = physics.variables().size();
    int dimensions = layout.dimensions();
    int longest = layout.longestLine();
    heldSpeeds = new Speeds(dimensions);
    admissibility = new Admissibility(physics, dimensions, longest, kernels);
    coordinates = new double[dimensions][longest];
    conserved = new double[variables][longest];
    edge = new double[variables][longest];
    derived = new double[auxiliaries.count()][variables][longest];
    flips = new boolean[dimensions][variables];
    flipsAtAxis = new boolean[variables];
    for (int variable = 0; variable < variables; variable++) {
      flipsAtAxis[variable] =
          Hoop.flipsAtAxis(physics.vectors(), layout.grid().radialAxis(), variable);
    }

    for (int d = 0; d < dimensions; d++) {

      for (VectorVariable vector : physics.vectors()) {
        for (int variable = 0; variable < variables; variable++) {
          flips[d][variable] |= vector.flips(variable, d);
        }
      }
    }
  }

  void begin(State state, double time, Held held) {
    this.state = state;
    this.time = time;

    this.held = held;
    heldSpeeds.clear();
    timeWasRead = false;
  }

  /** Whether a rule has asked for the time since the beginning. */
  boolean timeWasRead() {
    return timeWasRead;
  }

  boolean holdsStates() {
    return holdsStates;
  }

  Speeds heldSpeeds() {
    return heldSpeeds;
  }

  /**
   * Moves to the points {@code start} to {@code end} of a line, {@code depth} cells beyond a side,
   * which then have the indices from 0.
   */
  void moveTo(int axis, boolean upper, int depth, int line, int start, int end) {
    this.axis = axis;
    this.upper = upper;
    this.depth = depth;
    this.line = line;
    this.start = start;
    length = end - start;
    located = false;
    int across = Layout.across(axis);
    int alongX = axis == 0 ? cell(0) : start;
    baseRow =
        layout.row(alongX, 0, 0)
            + start * layout.rowStep(across)
            + line * layout.rowStep(Layout.beyond(axis));
    baseIndex = layout.index(alongX) - (axis == 0 ? alongX : 0);
  }

  /** Whether the cell at the edge beside a point is solid. */
  boolean isCovered(int i) {
    return solid.isSolid(row(cell(0), i), index(cell(0), i));
  }

  /** Where the points that are all covered, or all not, end from one on. */
  int endOfStretch(int from) {
    int to = solid.isEmpty() ? length : from + 1;
    while (to < length && isCovered(to) == isCovered(from)) {
      to++;
    }
    return to;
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
    timeWasRead = true;
    return time;
  }

  @Override
  public double[] coordinate(int wanted) {
    for (int d = 0; !located && d < coordinates.length; d++) {
      if (d == Layout.across(axis)) {
        for (int i = 0; i < length; i++) {
          coordinates[d][i] = layout.centre(d, start + i);
        }
      } else {
        Arrays.fill(coordinates[d], 0, length, layout.centre(d, d == axis ? cell(-depth) : line));
      }
    }
    located = true;
    return coordinates[wanted];
  }

  @Override
  public double[][] edge(int from, int to) {
    gather(cell(0), from, to);
    physics.toVariables(conserved, edge, from, to);
    return edge;
  }

  @Override
  public void carry(double[][] variables, int from, int to) {
    boarding.carry(variables, edge, this, from, to);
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
    for (int field = 0; field < state.auxiliaryCount(); field++) {
      copy(
          state.auxiliary(auxiliaries.mirror(field, axis)),
          cell(depth - 1),
          state.auxiliary(field),
          true,
          from,
          to);
    }
  }

  @Override
  public void hold(double[][] variables, int from, int to) {
    if (held != Held.KEPT) {
      holdsStates |= set(variables, from, to);
    }
  }

  @Override
  public void follow(double[][] variables, int from, int to) {
    set(variables, from, to);
  }

  /** Returns whether any of the points lies beside a cell. */
  private boolean set(double[][] given, int from, int to) {
    double[][] variables = boarding.complete(this, given, from, to);
    physics.toConserved(variables, conserved, from, to);
    scatter(conserved, state().conserved(), from, to);
    if (derived.length > 0) {
      auxiliaries.derive(conserved, derived, from, to);
      for (int field = 0; field < derived.length; field++) {
        scatter(derived[field], state().auxiliary(field), from, to);
      }
    }
    // No stencil reads the corners, where a formula for this side need not make sense.
    int first = Math.max(from, -start);
    int end = Math.min(to, layout.cells(Layout.across(axis)) - start);
    boolean isRead = first < end && line >= 0 && line < layout.cells(Layout.beyond(axis));
    if (isRead && held == Held.SET_AND_SURVEYED) {
      survey(variables, first, end);
    }
    return isRead;
  }

  @Override
  public void drag(Drag drag, int from, int to) {
    if (allowsDrag) {
      gather(cell(-depth), from, to);
      drag.apply(conserved, axis, from, to);
      scatter(conserved, state().conserved(), from, to);
    }
  }

  @Override
  public boolean isChecking() {
    return held == Held.SET_AND_SURVEYED;
  }

  @Override
  public boolean isCorner(int i) {
    return start + i < 0
        || start + i >= layout.cells(Layout.across(axis))
        || line < 0
        || line >= layout.cells(Layout.beyond(axis));
  }

  @Override
  public InadmissibleBoundaryException refusal(String name, double value, String bound, int i) {
    String place = Violation.place(this, layout.dimensions(), i);
    return new InadmissibleBoundaryException(axis, upper, new Violation(name, value, place, bound));
  }

  private void gather(int cell, int from, int to) {
    for (int i = from; i < to; i++) {
      double[][] rows = state().conserved().row(row(cell, i));
      for (int variable = 0; variable < rows.length; variable++) {
        conserved[variable][i] = rows[variable][index(cell, i)];
      }
    }
  }

  private void survey(double[][] variables, int from, int to) {
    admissibility.survey(conserved, heldSpeeds, from, to);
    if (!heldSpeeds.areAdmissible()) {
      throw new InadmissibleBoundaryException(
          axis,
          upper,
          admissibility.violationOfGiven(variables, conserved, this, from, to).orElseThrow());
    }
  }

  private void copy(Field source, int cell, Field target, boolean reflected, int from, int to) {
    boolean atAxis = !upper && axis == layout.grid().radialAxis() && layout.grid().startsAtAxis();
    boolean[] flipped = atAxis ? flipsAtAxis : flips[axis];
    int ghost = cell(-depth);
    for (int i = from; i < to; i++) {
      double[][] inside = source.row(row(cell, i));
      double[][] outside = target.row(row(ghost, i));
      for (int variable = 0; variable < inside.length; variable++) {
        double value = inside[variable][index(cell, i)];
        outside[variable][index(ghost, i)] = reflected && flipped[variable] ? -value : value;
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

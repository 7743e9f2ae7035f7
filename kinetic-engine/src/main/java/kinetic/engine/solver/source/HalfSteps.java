package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.medium.BalancedPhysics;
import kinetic.engine.mesh.medium.Passengers;
import org.jspecify.annotations.Nullable;

/** One thread's work on the two halves of a step's sources, before and after the transport. */
public final class HalfSteps {
  private final CellIntegrator integrator;
  private final Admissibility admissibility;
  private final RowPoints points;
  private final Layout layout;
  private final Speeds peak;
  private final Pushes pushes;
  private final double[][] work;
  private final double[][] balanced;
  private final boolean[] chosen;
  private final long[] stiff;
  private final long drivenVariables;
  private final long allVariables;
  private @Nullable Violation failure;
  private long failedCell;

  @Inject
  HalfSteps(
      Layout layout, Physics physics, CellIntegrator integrator, Admissibility admissibility) {
    this.layout = layout;
    this.integrator = integrator;
    this.admissibility = admissibility;
    int variables = physics.variables().size();
    points = new RowPoints(layout);
    peak = new Speeds(layout.dimensions());
    pushes = new Pushes(layout, physics);
    work = layout.newRows(variables);
    balanced = layout.newRows(variables);
    chosen = new boolean[layout.rowLength()];
    stiff = new long[layout.rowLength()];
    Couplings couplings = new Couplings(BalancedPhysics.plain(physics), layout.dimensions());
    int evolved = Passengers.of(physics).evolved();
    drivenVariables = bitsOf(IntStream.range(0, evolved).filter(couplings::isDriven));
    allVariables = bitsOf(IntStream.range(0, evolved));
  }

  private static long bitsOf(IntStream variables) {
    return variables.mapToLong(CellIntegrator::bitOf).reduce(0, (a, b) -> a | b);
  }

  /** Forgets the findings. See {@link CellIntegrator#expect}. */
  public void begin(Timing.Dependence dependence, double sampling) {
    integrator.expect(dependence, sampling);
    peak.clear();
    pushes.clear();
    failure = null;
  }

  public Speeds peak() {
    return peak;
  }

  public Pushes pushes() {
    return pushes;
  }

  public boolean hasFailed() {
    return failure != null;
  }

  /** What is wrong in the first cell that could not be advanced. */
  public Optional<Violation> failure() {
    return Optional.ofNullable(failure);
  }

  /** The position of that cell in the grid. */
  public long failedCell() {
    return failedCell;
  }

  /** Advances cells through the first half of a step. */
  public void before(State state, int row, double time, double length, int from, int to) {
    copy(state.conserved().row(row), work, from, to);
    advance(row, time, length / 2, from, to);
    store(state, row, from, to);
  }

  /** As {@link #before}, for ghost points, which need not make sense and do not count. */
  public void beforeInGhosts(State state, int row, double time, double length, int from, int to) {
    double[][] states = state.conserved().row(row);
    admissibility.classify(states, chosen, from, to);
    for (int a = next(true, from, to); a < to; a = next(true, next(false, a, to), to)) {
      integrator.advance(states, false, row, time, length / 2, a, next(false, a, to));
    }
  }

  /**
   * Advances the transported cells through the second half.
   *
   * <p>That would erase a flow in which a stiff drag balances a pressure gradient. Such cells are
   * advanced from their old state through the whole step, with the transport as a constant rate.
   */
  public void after(
      State old,
      State forced,
      State result,
      int row,
      double time,
      double length,
      int from,
      int to) {
    double[][] moved = result.conserved().row(row), start = forced.conserved().row(row);
    copy(moved, work, from, to);
    advance(row, time + length / 2, length / 2, from, to);
    for (int i = from; i < to; i++) {
      chosen[i] = holdsBalance(integrator.stiffVariables(i)) && differ(moved, start, i);
      if (chosen[i]) {
        stiff[i] = integrator.stiffVariables(i);
        pushes.include(start, moved, stiff[i], length, row, i);
      }
    }
    for (int a = next(true, from, to); a < to; a = next(true, next(false, a, to), to)) {
      int b = next(false, a, to);
      for (int v = 0; v < moved.length; v++) {
        for (int i = a; i < b; i++) {
          integrator.drift()[v][i] = (moved[v][i] - start[v][i]) / length;
        }
      }
      copy(old.conserved().row(row), balanced, a, b);
      integrator.advance(balanced, true, row, time, length, a, b);
      for (int i = a; i < b; i++) {
        copy(balanced, work, i, integrator.failed(i) ? i : i + 1);
        pushes.includeHeld(work, stiff[i], i);
      }
    }
    store(result, row, from, to);
  }

  /**
   * The transport is constant only if it comes from variables that the source leaves alone. That of
   * a dye decays with the dye, which the halves get right.
   */
  private boolean holdsBalance(long stiffVariables) {
    return stiffVariables != 0
        && stiffVariables != allVariables
        && (stiffVariables & ~drivenVariables) == 0;
  }

  private void advance(int row, double time, double length, int from, int to) {
    if (!integrator.advance(work, false, row, time, length, from, to)) {
      int i = from;
      while (!integrator.failed(i)) {
        i++;
      }
      noteFailure(row, i);
    }
    peak.include(integrator.peak());
  }

  private void noteFailure(int row, int i) {
    long cell =
        layout.rowInGrid(row) * layout.grid().cells(0)
            + layout.block().start(0)
            + layout.cell(row, i);
    if (failure == null || cell < failedCell) {
      failedCell = cell;
      points.at(row, 0, i, i + 1);
      failure =
          admissibility
              .firstViolation(integrator.refused(), points, i, i + 1)
              .orElse(new Violation("", 0, Violation.place(points, layout.dimensions(), i), ""));
    }
  }

  private void store(State state, int row, int from, int to) {
    if (state.auxiliaryCount() == 0) {
      copy(work, state.conserved().row(row), from, to);
      return;
    }
    for (int v = 0; v < work.length; v++) {
      for (int i = from; i < to; i++) {
        state.set(row, v, i, work[v][i]);
      }
    }
  }

  private int next(boolean wanted, int from, int to) {
    int i = from;
    while (i < to && chosen[i] != wanted) {
      i++;
    }
    return i;
  }

  private static boolean differ(double[][] a, double[][] b, int i) {
    boolean differ = false;
    for (int v = 0; v < a.length; v++) {
      differ |= a[v][i] != b[v][i];
    }
    return differ;
  }

  private static void copy(double[][] source, double[][] target, int from, int to) {
    for (int v = 0; v < source.length; v++) {
      System.arraycopy(source[v], from, target[v], from, to - from);
    }
  }
}

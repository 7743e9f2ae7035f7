package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.solver.Method;
import kinetic.engine.solver.Step;
import kinetic.engine.solver.Survey;

/**
 * A step in one pass along each axis, in an order that reverses from step to step, between two half
 * steps of the sources (Strang's splitting). A pass moves the edges of limited parabolas half a
 * step in time, and takes the two-wave flux between them: see {@link CentredFluxes} and {@link
 * Update}.
 *
 * <p>It is second order, and third on a linear wave in 1D. It evaluates the flux eight times for a
 * cell and an axis, and stores only the old and the new state.
 */
@Singleton
public final class OneStepMethod implements Method {
  private static final int MOST_HALVINGS = 20;

  private final double cfl;
  private final Grid grid;
  private final int[] axes;
  private final States states;
  private final Passes passes;
  private final SourceSteps sources;
  private final GhostFiller ghosts;
  private final Survey survey;

  @Inject
  OneStepMethod(
      OneStepScheme scheme,
      Layout layout,
      States states,
      Passes passes,
      SourceSteps sources,
      GhostFiller ghosts,
      Survey survey) {
    this.states = states;
    this.passes = passes;
    this.sources = sources;
    this.ghosts = ghosts;
    this.survey = survey;
    cfl = scheme.cfl();
    grid = layout.grid();
    axes = IntStream.range(0, grid.dimensions()).toArray();
  }

  /** {@code dt = cfl min_d (h_d / s_d)}. */
  @Override
  public double longestStep(Speeds speeds) {
    double rate = 0;
    for (int axis : axes) {
      rate = Math.max(rate, speeds.along(axis) / grid.spacing(axis));
    }
    return cfl / rate;
  }

  @Override
  public boolean startsGently() {
    return true;
  }

  @Override
  public double attempt(Step step) {
    double half = step.length() / 2;
    if (sources.areNeeded()) {
      if (ghosts.holdsStates()) {
        ghosts.fill(state(), step.time());
      }
      force(state(), states.forced(), step.time(), half, ghosts.holdsStates());
      if (!states.forced().speeds().areAdmissible() && step.shortenings() < MOST_HALVINGS) {
        return half;
      }
      transport(step, states.forced());
      force(result(), result(), step.time() + half, half, false);
    } else {
      survey.begin();
      transport(step, state());
      survey.conclude(result());
    }
    return allowedLength(step);
  }

  private void force(
      State source, State target, double time, double length, boolean withGhostCells) {
    survey.begin();
    sources.run(source, target, time, length, withGhostCells);
    survey.conclude(target);
  }

  private void transport(Step step, State start) {
    passes.beginStep();
    int later = 0;
    for (int axis : axes) {
      later |= 1 << axis;
    }
    for (int n = 0; n < axes.length; n++) {
      int axis = axes[step.number() % 2 == 1 ? n : axes.length - 1 - n];
      State source = n == 0 ? start : result();
      later &= ~(1 << axis);
      fillGhostCells(source, axis, step.time(), n == 0 && !sources.areNeeded());
      passes.run(
          axis,
          step.length(),
          source,
          result(),
          ghosts.holdsStates() ? later : 0,
          later == 0 && !sources.areNeeded());
    }
    passes.endStep();
  }

  /**
   * A state that a boundary holds goes through the earlier parts of the step as the cells do, since
   * taking it anew for a later pass would cost an order. The other ghost cells are copies of cells.
   */
  private void fillGhostCells(State state, int axis, double time, boolean isOld) {
    if (!ghosts.holdsStates()) {
      ghosts.fillAlong(state, axis, time);
    } else if (isOld) {
      ghosts.fill(state, time);
    } else {
      ghosts.fillKeepingHeld(state, time);
    }
  }

  private double allowedLength(Step step) {
    if (passes.excessRate() > 0) {
      return Math.min(cfl, OneStepScheme.USUAL_CFL) / passes.excessRate();
    }
    boolean failed = passes.leftBadCell() || !result().speeds().areAdmissible();
    return failed && step.shortenings() < MOST_HALVINGS ? step.length() / 2 : step.length();
  }

  @Override
  public Optional<String> start(Speeds speeds) {
    return Optional.empty();
  }

  @Override
  public double signalSpeed(Speeds speeds) {
    return speeds.largest();
  }

  @Override
  public String advice() {
    return "Check the sources and the boundaries, and that the physics' speeds bound its waves.";
  }

  @Override
  public State state() {
    return states.old();
  }

  @Override
  public State result() {
    return states.result();
  }

  @Override
  public void accept() {
    states.accept();
  }
}

package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.ActiveAxes;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.diffusion.DiffusionStencil;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.solver.Method;
import kinetic.engine.solver.Step;
import kinetic.engine.solver.Survey;
import org.jspecify.annotations.Nullable;

/**
 * A step in one pass along each axis, in an order that reverses from step to step. The solver puts
 * it between two half steps of the sources (Strang's splitting). A pass moves the edges of limited
 * parabolas half a step in time, and takes the two-wave flux between them: see {@link
 * CentredFluxes} and {@link Update}.
 *
 * <p>It is second order, and third on a linear wave in 1D. It evaluates the flux eight times for a
 * cell and an axis, and stores only the old and the new state.
 */
@Singleton
public final class OneStepMethod implements Method {
  private static final int MOST_HALVINGS = 20;

  private final double cfl;
  private final Grid grid;
  private final ActiveAxes axes;
  private final States states;
  private final Passes passes;
  private final @Nullable DiffusionHalves diffusion;
  private final PerThread<Centring> centrings;
  private final int ghostCells;
  private final GhostFiller ghosts;
  private final Survey survey;

  @Inject
  OneStepMethod(
      OneStepScheme scheme,
      Layout layout,
      States states,
      Passes passes,
      Physics physics,
      Provider<DiffusionHalves> diffusion,
      PerThread<Centring> centrings,
      ActiveAxes axes,
      GhostFiller ghosts,
      Survey survey) {
    this.states = states;
    this.passes = passes;
    this.diffusion = physics.diffusion().isPresent() ? diffusion.get() : null;
    this.centrings = centrings;
    this.axes = axes;
    this.ghosts = ghosts;
    this.survey = survey;
    cfl = scheme.cfl();
    grid = layout.grid();
    ghostCells = layout.ghosts();
  }

  @Override
  public double longestStep(Speeds speeds) {
    return Math.min(longestStepOfWaves(speeds), longestStepOfDiffusion(speeds));
  }

  @Override
  public double longestStepOfDiffusion(Speeds speeds) {
    double decay = DiffusionStencil.SECOND_ORDER.fastestDecay(speeds.diffusivity(), grid, axes);
    return Math.min(1, cfl) * OneStepScheme.MOST_DECAY / decay;
  }

  /** {@code dt = cfl min_d (h_d / s_d)}. */
  @Override
  public double longestStepOfWaves(Speeds speeds) {
    double rate = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      rate = axes.has(axis) ? Math.max(rate, speeds.along(axis) / grid.spacing(axis)) : rate;
    }
    int radial = grid.radialAxis();
    return radial < 0
        ? cfl / rate
        : Math.min(
            cfl / rate, RadialPass.mostCfl(grid) * grid.spacing(radial) / speeds.along(radial));
  }

  @Override
  public boolean startsGently() {
    return true;
  }

  @Override
  public boolean takesSources() {
    return false;
  }

  @Override
  public boolean takesAnyFlux() {
    return true;
  }

  @Override
  public double attempt(Step step) {
    advance(step, false);
    if (diffusion != null && passes.excessRate() == 0 && hasFailed()) {
      advance(step, true);
    }
    return allowedLength(step);
  }

  private void advance(Step step, boolean carefully) {
    survey.begin();
    State start = diffusion == null ? state() : diffusion.first(step, carefully);
    transport(step, start, carefully || !step.isSplit());
    if (diffusion != null) {
      diffusion.second(step);
    }
    survey.conclude(result());
  }

  /** With {@code isFresh}, the held states are taken as they are at the start of the step. */
  private void transport(Step step, State start, boolean isFresh) {
    double middle = step.time() + step.length() / 2;
    passes.beginStep(middle);
    int later = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      later |= axes.has(axis) ? 1 << axis : 0;
    }
    // With no active axis, a pass only copies the state.
    later = Math.max(later, 1);
    for (State source = start; later != 0; source = result()) {
      int bit = step.number() % 2 == 1 ? Integer.lowestOneBit(later) : Integer.highestOneBit(later);
      int axis = Integer.numberOfTrailingZeros(bit);
      later &= ~bit;
      fillGhostCells(source, axis, step.time(), source == start && isFresh);
      if (ghosts.areUnsteady() || (step.isSplit() && ghosts.holdsStates())) {
        centre(source, axis, middle);
      }
      passes.run(
          axis,
          step.length(),
          source,
          result(),
          ghosts.holdsStates() ? later : 0,
          later == 0 && diffusion == null);
    }
    passes.endStep();
  }

  private void centre(State state, int axis, double middle) {
    for (int thread = 0; thread < centrings.size(); thread++) {
      centrings.get(thread).time = middle;
    }
    ghosts.visit(state, axis, ghostCells, centrings);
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
    return hasFailed() && step.shortenings() < MOST_HALVINGS ? step.length() / 2 : step.length();
  }

  private boolean hasFailed() {
    return passes.leftBadCell() || !result().speeds().areAdmissible();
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

package kinetic.engine.method.relaxation;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Geometry;
import kinetic.engine.mesh.ActiveAxes;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.geometry.Shells;
import kinetic.engine.method.relaxation.guard.Guards;
import kinetic.engine.method.relaxation.scheme.Equilibrium;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Lambda;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.StabilityLimit;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.method.relaxation.step.SweepWorker;
import kinetic.engine.method.relaxation.step.Sweeps;
import kinetic.engine.solver.Method;
import kinetic.engine.solver.Step;
import kinetic.engine.solver.Survey;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The scheme of R. Abgrall and F. Nassajian Mojarrad, <i>An arbitrarily high order and asymptotic
 * preserving kinetic scheme in compressible fluid dynamic</i>. It solves {@code du/dt + div A(u) =
 * S} with N waves f, which travel at constant velocities c and relax toward their Maxwellians M:
 *
 * <pre>
 * df/dt + c . grad f = (M(u) - f) / epsilon + S / N,      u = sum of the f
 * </pre>
 *
 * A step improves the stages F, the waves at a few times within it, by deferred correction. Each
 * correction is one sweep of the grid, and the default scheme has seven transports in four sweeps.
 * Unlike the paper, it takes any integrator that has the same form, in one to three dimensions, and
 * its stabilisers change only face fluxes, so that they conserve.
 */
@Singleton
public final class RelaxationMethod implements Method {
  private static final Logger LOG = LoggerFactory.getLogger(RelaxationMethod.class);

  private final Scheme scheme;
  private final Lambda lambda;
  private final Workspace workspace;
  private final Sweeps sweeps;
  private final Guards guards;
  private final Survey survey;
  private final Provider<Equilibrium> equilibrium;
  private final RoughStart roughStart;
  private final ActiveAxes axes;
  private final boolean hasLocalWaves;
  private final boolean pairs;
  private final FaceWeights stencil;
  private final double mostDecay;
  private final Runnable correctAgain = this::correctTowardFirstOrder;
  private boolean startedRough;

  @Inject
  RelaxationMethod(
      Scheme scheme,
      Lambda lambda,
      Workspace workspace,
      Sweeps sweeps,
      Guards guards,
      Survey survey,
      Provider<Equilibrium> equilibrium,
      RoughStart roughStart,
      ActiveAxes axes,
      SchemeParts parts) {
    this.roughStart = roughStart;
    this.scheme = scheme;
    this.lambda = lambda;
    this.workspace = workspace;
    this.sweeps = sweeps;
    this.guards = guards;
    this.survey = survey;
    this.equilibrium = equilibrium;
    this.axes = axes;
    pairs = scheme.waves().arePairs();
    hasLocalWaves = parts.localWaves().isPresent();
    stencil = new FaceWeights(parts.stencil());
    mostDecay =
        parts.physics().diffusion().isEmpty()
            ? 1
            : StabilityLimit.ofDiffusion(
                stencil, scheme.schedule().tableau(), scheme.cfl(), scheme.stabilityLimit());
  }

  /** The stages take both at once, so their rates add up. */
  @Override
  public double longestStep(Speeds speeds) {
    double ofWaves = longestStepOfWaves(speeds);
    return speeds.diffusivity() > 0
        ? 1 / (1 / ofWaves + 1 / longestStepOfDiffusion(speeds))
        : ofWaves;
  }

  @Override
  public double longestStepOfDiffusion(Speeds speeds) {
    return mostDecay
        / Scheme.DIFFUSION.fastestDecay(speeds.diffusivity(), scheme.layout().grid(), axes);
  }

  /** {@code dt = cfl / max over the waves of sum_d |c_d| / h_d}. */
  @Override
  public double longestStepOfWaves(Speeds speeds) {
    double rate = scheme.waves().crossingRate(scheme.layout().grid(), axes);
    // At epsilon = 0, the pairs of the active axes add up to the scheme of fewer dimensions.
    if (!scheme.storesWaves() && pairs && axes.count() < scheme.layout().dimensions()) {
      rate = rate * axes.count() / scheme.layout().dimensions();
    }
    // The cell at the centre of a sphere has much surface for its volume.
    if (scheme.layout().grid().geometry() == Geometry.SPHERICAL) {
      rate *= Shells.meanFaceWeight(scheme.layout().grid());
    }
    return scheme.cfl() / (lambda.at(speeds) * rate);
  }

  @Override
  public boolean takesSources() {
    return true;
  }

  @Override
  public double mostSourceRate() {
    return StabilityLimit.ofSource(
        stencil, scheme.schedule().tableau(), scheme.cfl(), scheme.stabilityLimit());
  }

  @Override
  public boolean takesAnyFlux() {
    return hasLocalWaves;
  }

  @Override
  public boolean startsGently() {
    return startedRough;
  }

  @Override
  public double attempt(Step step) {
    workspace.plan(step.time(), step.length(), lambda.at(step.speeds()), !step.isSplit());
    correct(false);
    return guards.repair(step, correctAgain) ? step.length() : step.length() / 2;
  }

  private void correctTowardFirstOrder() {
    correct(true);
  }

  /** Starts from F_p = f, and ends with the new f as the last stage. */
  private void correct(boolean towardFirstOrder) {
    survey.begin();
    sweeps.begin(towardFirstOrder);
    for (int correction = 0; correction < sweeps.count(); correction++) {
      sweeps.fillGhostCells(correction);
      sweeps.run(correction, RelaxationMethod::correctRow);
    }
    survey.conclude(result());
  }

  private static void correctRow(SweepWorker row) {
    // T_q = sum_d c_d (F_q[i + 1/2] - F_q[i - 1/2]) / h_d, with upwind face values
    row.transport();
    // T_q = T_q - S(u_q) / N
    row.subtractSources();
    // T_q = T_q - (the diffusion of u_q) / N
    row.subtractDiffusion();
    // G_p = f - dt sum_q w_pq T_q
    row.integrate();
    // E_p = M(sum of the G_p), and F = E + (I + mu W)^-1 (G - E + mu w_0 (M(u) - f))
    row.relax();
  }

  /** {@code f = M(u)}. */
  @Override
  public Optional<String> start(Speeds speeds) {
    if (scheme.storesWaves()) {
      if (speeds.largest() == 0 && scheme.lambda().isEmpty()) {
        return Optional.of(
            "nothing moves in this state, so it gives no lambda for epsilon > 0. Set scheme.lambda.");
      }
      // With relaxation, lambda is part of the model and cannot follow the state.
      lambda.fix(lambda.at(speeds));
      equilibrium.get().impose(state(), lambda.ofStoredWaves());
    }
    startedRough = roughStart.isFoundIn(state());
    if (scheme.cfl() > scheme.stabilityLimit()) {
      LOG.warn(
          "scheme.cfl = {} is above {}, the stability limit of this stencil and integrator.",
          Words.number(scheme.cfl()),
          Words.number(scheme.stabilityLimit()));
    }
    return Optional.empty();
  }

  @Override
  public double constant() {
    return scheme.storesWaves() ? lambda.ofStoredWaves() : 0;
  }

  @Override
  public boolean resume(double constant) {
    if (scheme.storesWaves() && constant > 0) {
      lambda.fix(constant);
    }
    return scheme.storesWaves() == (constant > 0);
  }

  @Override
  public double signalSpeed(Speeds speeds) {
    return lambda.at(speeds);
  }

  @Override
  public void review(Step step) {
    lambda.warnIfOutgrown(step.speeds(), step.time());
  }

  @Override
  public String advice() {
    if (lambda.wasOutgrown()) {
      return "The waves are too slow for the flow: try a scheme.lambda well above %s."
          .formatted(Words.number(lambda.neededAt(state().speeds())));
    }
    return "Try a scheme.cfl below "
        + Words.number(scheme.cfl())
        + (guards.replaceFluxes() ? "." : ", or the default scheme.stabilisers.");
  }

  @Override
  public State state() {
    return workspace.current();
  }

  @Override
  public State result() {
    return workspace.result();
  }

  @Override
  public void accept() {
    workspace.accept();
  }

  @Override
  public List<Activity> activity() {
    return IntStream.range(0, guards.stabiliserCount())
        .mapToObj(n -> new Activity(sweeps.facesChangedBy(n), guards.pointsFlaggedBy(n)))
        .toList();
  }
}

package kinetic.engine.setup.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import kinetic.api.Physics;
import kinetic.api.StepGuard;
import kinetic.engine.kernel.VectorKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Split;
import kinetic.engine.mesh.Wavefront;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.method.relaxation.guard.GuardFlags;
import kinetic.engine.method.relaxation.guard.GuardedStep;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.step.Stepper;
import kinetic.engine.method.relaxation.step.Workspace;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.setup.settings.SchemeSettings;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.solver.Solution;
import kinetic.engine.solver.Solver;

/** Says how the pieces of one run are made from its settings. */
final class RunModule extends AbstractModule {
  /** Below this many cells, a thread costs more in waiting than it saves. */
  private static final int CELLS_FOR_A_THREAD = 8_192;

  private final Settings settings;
  private final OptionalInt threads;
  private final Ranks ranks;
  private final Scheme planned;

  RunModule(Settings settings, Split split, Ranks ranks, OptionalInt threads) {
    this.ranks = ranks;
    this.settings = settings;
    this.threads = threads;
    planned = newScheme(split);
  }

  @Provides
  @Singleton
  Team team() {
    return new Team(teamSize());
  }

  /** The memory of the fields. */
  double storedBytes() {
    return Workspace.bytesFor(planned, wavefront());
  }

  private Optional<Wavefront> wavefront() {
    return Wavefront.of(planned.layout(), teamSize(), planned.schedule().sweeps().length);
  }

  int teamSize() {
    double worthwhile = planned.layout().block().cellCount() / CELLS_FOR_A_THREAD;
    return threads.orElse(Math.clamp((long) worthwhile, 1, ranks.cores()));
  }

  /** The cells in a row of this rank's block. */
  int rowCells() {
    return planned.layout().cells(0);
  }

  /** The parts of each member of the team. */
  @Provides
  @Singleton
  List<SchemeParts> parts(Team team) {
    return Stream.generate(settings::newParts).limit(team.size()).toList();
  }

  @Provides
  @Singleton
  Scheme scheme() {
    return planned;
  }

  private Scheme newScheme(Split split) {
    SchemeParts parts = settings.newParts();
    SchemeSettings chosen = settings.scheme();
    boolean replacesFluxes = parts.guards(StepGuard.Repair.REPLACE_FLUX).length > 0;
    return new Scheme(
        new Layout(split.grid(), split.blockOf(ranks.rank()), parts.ghosts()),
        new VectorKernels(),
        chosen.waves(),
        new Schedule(chosen.tableau(), replacesFluxes),
        parts.variables(),
        chosen.epsilon(),
        chosen.lambda(),
        chosen.cfl());
  }

  @Provides
  @Singleton
  Workspace workspace(Scheme scheme) {
    return new Workspace(scheme, wavefront());
  }

  @Provides
  @Singleton
  GhostFiller ghosts(Scheme scheme, List<SchemeParts> parts, Team team) {
    return new GhostFiller(scheme, parts, team, ranks);
  }

  @Provides
  @Singleton
  GuardFlags flags(Scheme scheme, List<SchemeParts> parts) {
    return new GuardFlags(scheme.layout(), parts, ranks);
  }

  @Provides
  @Singleton
  Stepper stepper(
      Scheme scheme,
      List<SchemeParts> parts,
      GuardFlags flags,
      Workspace workspace,
      GhostFiller ghosts,
      Team team) {
    return new Stepper(
        scheme,
        parts,
        thread -> flags.shares(thread, StepGuard.Repair.REDO_STEP),
        wavefront(),
        workspace,
        ghosts,
        team,
        ranks);
  }

  @Provides
  @Singleton
  GuardedStep guardedStep(
      Scheme scheme,
      List<SchemeParts> parts,
      GuardFlags flags,
      Workspace workspace,
      Stepper stepper,
      GhostFiller ghosts,
      Team team) {
    return new GuardedStep(scheme, parts, flags, workspace, stepper, ghosts, team, ranks);
  }

  @Provides
  @Singleton
  Solver solver(
      Scheme scheme,
      List<SchemeParts> parts,
      Workspace workspace,
      GhostFiller ghosts,
      Stepper stepper,
      GuardedStep guarded) {
    return new Solver(scheme, parts.getFirst(), workspace, ghosts, stepper, guarded, ranks);
  }

  @Provides
  Run run(Scheme scheme, List<SchemeParts> parts, Solver solver, Team team) {
    Physics physics = parts.getFirst().physics();
    return new Run(scheme, physics, solver, new Solution(scheme, physics, ranks), team, ranks);
  }
}

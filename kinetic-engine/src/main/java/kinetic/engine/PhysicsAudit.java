package kinetic.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kinetic.api.Boundary;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.engine.audit.Breach;
import kinetic.engine.audit.CaseStates;
import kinetic.engine.audit.Conversions;
import kinetic.engine.audit.Convexity;
import kinetic.engine.audit.DiffusionChecks;
import kinetic.engine.audit.Positivity;
import kinetic.engine.audit.Probe;
import kinetic.engine.audit.Sample;
import kinetic.engine.audit.SideScout;
import kinetic.engine.audit.SpeedBounds;
import kinetic.engine.audit.Symmetries;
import kinetic.engine.mesh.medium.Boarding;
import kinetic.engine.mesh.medium.FieldPhysics;
import kinetic.engine.setup.settings.Side;

/**
 * Tries a physics on a sample of states, as {@code kinetic plugin verify} does. It can show a
 * fault, and cannot prove that there is none. Use it from one thread at a time.
 */
public final class PhysicsAudit {
  /** A property of a physics. Later releases may add some. */
  public enum Clause {
    /** {@link Physics#toVariables} inverts {@link Physics#toConserved}. */
    CONVERSIONS,
    /** {@link Physics#speed} bounds the eigenvalues of the flux's Jacobian. */
    SPEED_BOUND,
    /** {@link Physics#signedSpeeds} enclose them, and lie within the speed. */
    SIGNED_SPEEDS,
    /** {@link Physics#treatsAxesAlike} is true to its word. */
    AXES_ALIKE,
    /** {@link Physics#isMirrorSymmetric} is. */
    MIRRORING,
    /** {@link Physics#guaranteesPositivity} is. */
    POSITIVITY,
    /** The eigenvalues are real. The contract does not ask for it. */
    HYPERBOLICITY,
    /** The flux is convex in its slowest and its fastest wave. The contract does not ask for it. */
    CONVEXITY,
    /** {@link Diffusion#diffusivity} bounds the decay of short waves, and none of them grows. */
    DIFFUSIVITY,
    /** {@link Diffusion#flux} reads only what it declares, and mirrors as the physics does. */
    DIFFUSIVE_FLUX
  }

  /** Of a larger grid, only some rows are read. */
  private static final long CELLS_AT_START = 1 << 22;

  private static final long CELLS_IN_RUN = 1 << 18;

  private final Sample sample;

  /** The positions among the case's sides of those that mirror the flow. */
  final List<Integer> walls;

  private PhysicsAudit(Sample sample, List<Integer> walls) {
    this.sample = sample;
    this.walls = walls;
  }

  /** Tries up to 400 admissible states with values from 0.01 to 10 in size, always the same. */
  public static PhysicsAudit of(Physics physics, int dimensions) {
    return new PhysicsAudit(
        Sample.drawn(new Probe(FieldPhysics.of(physics), dimensions)), List.of());
  }

  /**
   * Tries a simulation's physics on its present states, on those that its boundaries hold, and on
   * what comes of them where they meet.
   */
  public static PhysicsAudit of(Simulation simulation) {
    Physics physics = simulation.settings().physics().create(null);
    CaseStates states = statesOf(simulation, physics, CELLS_AT_START);
    List<Side> sides = simulation.settings().sides();
    List<Integer> walls = new ArrayList<>();
    for (int side = 0; side < sides.size(); side++) {
      if (sides.get(side).create(physics) instanceof Boundary.Rule rule
          && new SideScout(states, simulation.grid(), side / 2, side % 2 == 1)
              .visit(rule, simulation.endTime())) {
        walls.add(side);
      }
    }
    return new PhysicsAudit(states.withEncounters(), walls);
  }

  /** The name of the plugin that {@link #of(Simulation)} tries. */
  public static String nameOfPhysics(Simulation simulation) {
    return simulation.settings().physics().name();
  }

  /** Tries some of a simulation's present states, and passes over faults too small to matter. */
  static PhysicsAudit ofPresent(Simulation simulation) {
    Physics physics = simulation.settings().physics().create(null);
    return new PhysicsAudit(statesOf(simulation, physics, CELLS_IN_RUN).reached(), List.of());
  }

  private static CaseStates statesOf(Simulation simulation, Physics physics, long cells) {
    Probe probe = new Probe(FieldPhysics.of(physics), simulation.grid().dimensions());
    Boarding fields = new Boarding(simulation.settings().medium().medium(), probe.physics());
    return new CaseStates(probe, fields, simulation.grid(), simulation.frame(), cells);
  }

  /** The physics that is tried. Its {@link Physics#fields()} have become further variables. */
  public Physics physics() {
    return sample.probe.physics();
  }

  /** The number of axes along which it is tried. */
  public int dimensions() {
    return sample.probe.dimensions();
  }

  /** The states, in {@link Physics#variables()}. */
  public List<double[]> states() {
    return sample.states.stream().map(double[]::clone).toList();
  }

  /** Whether the physics claims or gives what a clause is about. */
  public boolean applies(Clause clause) {
    Physics physics = physics();
    return switch (clause) {
      case CONVERSIONS, SPEED_BOUND, HYPERBOLICITY, CONVEXITY -> true;
      case SIGNED_SPEEDS -> new SpeedBounds(sample).hasSignedSpeeds();
      case AXES_ALIKE -> dimensions() > 1 && physics.treatsAxesAlike();
      case DIFFUSIVITY, DIFFUSIVE_FLUX -> physics.diffusion().isPresent();
      case MIRRORING -> physics.isMirrorSymmetric();
      case POSITIVITY ->
          physics.guaranteesPositivity()
              && !(physics.positiveQuantities().isEmpty()
                  && physics.nonNegativeQuantities().isEmpty());
    };
  }

  /** How the first state that breaks a clause does so, if the clause applies and one does. */
  public Optional<String> breach(Clause clause) {
    return find(clause).map(Breach::getMessage);
  }

  Optional<Breach> find(Clause clause) {
    if (!applies(clause)) {
      return Optional.empty();
    }
    return switch (clause) {
      case CONVERSIONS -> inAnyState(new Conversions(sample)::check);
      case SPEED_BOUND -> inAnyState(new SpeedBounds(sample)::checkSpeed);
      case SIGNED_SPEEDS -> inAnyState(new SpeedBounds(sample)::checkSignedSpeeds);
      case AXES_ALIKE -> inAnyState(new Symmetries(sample.probe)::checkExchanges);
      case MIRRORING -> inAnyState(new Symmetries(sample.probe)::checkMirrors);
      case POSITIVITY -> inAnyState(new Positivity(sample)::check);
      case HYPERBOLICITY -> inAnyState(new SpeedBounds(sample)::checkRealSpeeds);
      case DIFFUSIVITY -> inAnyState(new DiffusionChecks(sample)::checkBound);
      case DIFFUSIVE_FLUX -> inAnyState(new DiffusionChecks(sample)::checkFlux);
      case CONVEXITY -> Breach.of(new Convexity(sample)::check);
    };
  }

  /** Why a wall across an axis would let something through, if it would. */
  Optional<Breach> findAtWall(int axis) {
    return inAnyState(state -> new Symmetries(sample.probe).checkWall(state, axis));
  }

  private Optional<Breach> inAnyState(Consumer<double[]> check) {
    return Breach.of(() -> sample.states.forEach(check));
  }
}

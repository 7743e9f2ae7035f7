package kinetic.engine.method.relaxation.scheme;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Wavefront;

/** The stages of the step in progress, and its time, length and lambda. */
@Singleton
public final class Workspace {
  private final Schedule schedule;
  private final State[] states;
  private final Field[][] transports;
  private final Field[][] deviations;
  private final RelaxationWeights[] weights;
  private final double epsilon;
  private double time;
  private double length;
  private double lambda = 1;
  private boolean forced;

  /** With a wavefront, buffers that only pass stages on within a step take little memory. */
  @Inject
  Workspace(Scheme scheme, Optional<Wavefront> wavefront) {
    schedule = scheme.schedule();
    epsilon = scheme.epsilon();
    weights =
        Arrays.stream(schedule.sweeps())
            .map(sweep -> new RelaxationWeights(schedule.tableau(), sweep))
            .toArray(RelaxationWeights[]::new);
    Supplier<Field> whole = () -> new Field(scheme.layout(), scheme.variables());
    Supplier<Field> passing =
        wavefront
            .map(Wavefront::homes)
            .<Supplier<Field>>map(
                homes -> () -> new Field(scheme.layout(), scheme.variables(), homes))
            .orElse(whole);
    states = new State[schedule.states().count()];
    Arrays.setAll(
        states,
        slot ->
            new State(
                schedule.states().outlivesStep(slot) ? whole : passing,
                scheme.layout().dimensions(),
                scheme.variables(),
                storedWaves(scheme)));
    transports = new Field[schedule.transports().count()][];
    Arrays.setAll(transports, _ -> Field.several(scheme.carriedFields(), passing));
    deviations = new Field[schedule.deviations().count()][];
    Arrays.setAll(deviations, _ -> Field.several(scheme.carriedFields(), passing));
  }

  /** The memory that the fields of a workspace would take. */
  public static double bytesFor(Scheme scheme, Optional<Wavefront> wavefront) {
    Schedule schedule = scheme.schedule();
    double passing = wavefront.map(Wavefront::ownShare).orElse(1.0);
    double fields =
        passing
            * scheme.carriedFields()
            * (schedule.transports().count() + schedule.deviations().count());
    for (int slot = 0; slot < schedule.states().count(); slot++) {
      fields += (schedule.states().outlivesStep(slot) ? 1 : passing) * (1 + storedWaves(scheme));
    }
    return fields * scheme.variables() * scheme.layout().bytesOfVariable();
  }

  private static int storedWaves(Scheme scheme) {
    return scheme.storesWaves() ? scheme.waves().count() : 0;
  }

  /** The state at the start of the step. */
  public State current() {
    return stage(0);
  }

  /** The state at the end of the step. */
  public State result() {
    return stage(schedule.tableau().last());
  }

  public State stage(int stage) {
    return states[schedule.states().of(stage)];
  }

  public Field[] transport(int stage) {
    return transports[schedule.transports().of(stage)];
  }

  public Field[] deviation(int stage) {
    return deviations[schedule.deviations().of(stage)];
  }

  /** Makes the result the current state. */
  public void accept() {
    State old = current();
    states[schedule.states().of(0)] = result();
    states[schedule.states().of(schedule.tableau().last())] = old;
  }

  /** Whether the stages take in the sources. */
  public boolean isForced() {
    return forced;
  }

  public void plan(double time, double length, double lambda, boolean forced) {
    this.forced = forced;
    this.time = time;
    this.length = length;
    this.lambda = lambda;
    for (int sweep = 0; epsilon > 0 && sweep < weights.length; sweep++) {
      weights[sweep].update(length / epsilon);
    }
  }

  /** The weights of relaxation in a sweep of this step. */
  public RelaxationWeights weights(int sweep) {
    return weights[sweep];
  }

  public double timeOf(int stage) {
    return time + length * schedule.node(stage);
  }

  public double length() {
    return length;
  }

  public double lambda() {
    return lambda;
  }
}

package kinetic.engine.step;

import java.util.Arrays;
import kinetic.engine.grid.Field;
import kinetic.engine.grid.State;
import kinetic.engine.scheme.Schedule;
import kinetic.engine.scheme.Scheme;

/** The stages of the step in progress, and its time, length and lambda. */
public final class Workspace {
  private final Schedule schedule;
  private final State[] states;
  private final Field[][] transports;
  private final Field[][] deviations;
  private double time;
  private double length;
  private double lambda = 1;

  public Workspace(Scheme scheme) {
    schedule = scheme.schedule();
    int waves = scheme.storesWaves() ? scheme.waves().count() : 0;
    states = new State[schedule.states().count()];
    Arrays.setAll(states, slot -> new State(scheme.layout(), scheme.variables(), waves));
    transports = fields(scheme, schedule.transports().count());
    deviations = fields(scheme, schedule.deviations().count());
  }

  private static Field[][] fields(Scheme scheme, int slots) {
    Field[][] fields = new Field[slots][];
    Arrays.setAll(
        fields, slot -> Field.several(scheme.carriedFields(), scheme.layout(), scheme.variables()));
    return fields;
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

  Field[] transport(int stage) {
    return transports[schedule.transports().of(stage)];
  }

  Field[] deviation(int stage) {
    return deviations[schedule.deviations().of(stage)];
  }

  /** Makes the result the current state. */
  public void accept() {
    State old = current();
    states[schedule.states().of(0)] = result();
    states[schedule.states().of(schedule.tableau().last())] = old;
  }

  public void plan(double time, double length, double lambda) {
    this.time = time;
    this.length = length;
    this.lambda = lambda;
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

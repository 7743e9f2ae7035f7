package kinetic.engine.mesh.medium;

import jakarta.inject.Inject;
import kinetic.api.Formula;
import kinetic.api.GhostPoints;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.api.StateFunction;
import org.jspecify.annotations.Nullable;

/** Adds the {@link Passengers} to states that a case or a plugin gives, for one thread. */
public final class Boarding {
  /** Ghost points that know how the equilibrium differs between them and their edge cells. */
  public interface Carrier {
    /** Adds that difference to the variables that {@link GhostPoints#edge} has just given. */
    void carry(double[][] variables, int from, int to);

    /** For what a rule takes from inside, so that it keeps the equilibrium. */
    static void offer(Points ghosts, double[][] variables, int from, int to) {
      if (ghosts instanceof Carrier carrier) {
        carrier.carry(variables, from, to);
      }
    }
  }

  private final Passengers passengers;
  private final Formula[] fields;
  private final @Nullable StateFunction equilibrium;
  private final ScratchRows ownRows;
  private final double[][] completed;
  private final double[][] twins;
  private final Still still = new Still();

  @Inject
  public Boarding(Medium medium, Physics physics) {
    passengers = Passengers.of(physics);
    Physics own =
        PhysicsLayer.find(physics, FieldPhysics.class).map(FieldPhysics::inner).orElse(physics);
    fields = medium.fieldsOf(own).stream().map(Profile::newFormula).toArray(Formula[]::new);
    equilibrium = passengers.hasTwins() ? medium.equilibrium().orElseThrow().apply(own) : null;
    ownRows = new ScratchRows(passengers.rows() - passengers.evolved());
    completed = new double[passengers.rows()][0];
    twins = new double[passengers.evolved()][0];
  }

  public Passengers passengers() {
    return passengers;
  }

  /** The rows of the plugin's variables, and after them the passengers, until the next call. */
  public double[][] complete(Points points, double[][] variables, int from, int to) {
    if (!passengers.exist()) {
      return variables;
    }
    int evolved = passengers.evolved();
    System.arraycopy(variables, 0, completed, 0, evolved);
    System.arraycopy(ownRows.get(to), 0, completed, evolved, completed.length - evolved);
    for (int field = 0; field < fields.length; field++) {
      fields[field].evaluate(still.at(points), completed[evolved + field], from, to);
    }
    if (equilibrium != null) {
      equilibrium.evaluate(still.at(points), passengers.twins(completed, twins), from, to);
    }
    // A step adds zero to them, which would drop the sign of a zero, and a resume would not.
    for (int v = evolved; v < completed.length; v++) {
      for (int i = from; i < to; i++) {
        completed[v][i] += 0.0;
      }
    }
    return completed;
  }

  /** Moves variables of some cells to other points, with their distance from the cells' twins. */
  public void carry(double[][] variables, double[][] cells, Points target, int from, int to) {
    if (equilibrium == null) {
      return;
    }
    double[][] there = complete(target, variables, from, to);
    for (int v = 0; v < passengers.evolved(); v++) {
      int twin = passengers.twinOf(v);
      for (int i = from; i < to; i++) {
        variables[v][i] = there[twin][i] + (variables[v][i] - cells[twin][i]);
      }
    }
  }
}

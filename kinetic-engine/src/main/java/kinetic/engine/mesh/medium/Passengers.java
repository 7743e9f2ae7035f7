package kinetic.engine.mesh.medium;

import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.mesh.State;

/**
 * The rows that follow the conserved variables in every state, and that no step changes: first the
 * physics' fields, and then the equilibrium, with a <i>twin</i> for each variable. Whatever copies,
 * mirrors or interpolates a state takes them along.
 *
 * <p>Passengers have no flux, so all that a scheme does to a twin is dissipation. Taking that from
 * the twin's variable leaves the dissipation of the deviation from the equilibrium.
 *
 * @param evolved how many conserved variables the plugin's physics has
 */
public record Passengers(int evolved, int fields, boolean hasTwins) {
  public static Passengers of(Physics physics) {
    Physics own =
        PhysicsLayer.find(physics, FieldPhysics.class).map(FieldPhysics::inner).orElse(physics);
    return new Passengers(
        own.variables().size(), own.fields().size(), physics instanceof BalancedPhysics);
  }

  /** Whether the fields of a physics carry waves that have no signs to keep, such as sound. */
  public static boolean areMaterials(Physics physics) {
    Passengers passengers = of(physics);
    return passengers.fields > 0
        && passengers.evolved > 1
        && physics.positiveQuantities().isEmpty();
  }

  public boolean exist() {
    return fields > 0 || hasTwins;
  }

  /** The rows of a state. */
  public int rows() {
    return evolved + fields + (hasTwins ? evolved : 0);
  }

  public int twinOf(int variable) {
    return evolved + fields + variable;
  }

  /** The variable that a row is the twin of, or else that row. */
  public int originalOf(int row) {
    return row >= twinOf(0) ? row - twinOf(0) : row;
  }

  public boolean isField(int row) {
    return row >= evolved && row < evolved + fields;
  }

  /** Points a view at the twins of a state, and if it is longer, at the fields after them. */
  public double[][] twins(double[][] state, double[][] view) {
    System.arraycopy(state, twinOf(0), view, 0, evolved);
    System.arraycopy(state, evolved, view, evolved, view.length - evolved);
    return view;
  }

  /** Turns the fluxes or the rates that a scheme has found for all rows into those that count. */
  public void net(double[][] rates, int from, int to) {
    for (int v = 0; hasTwins && v < evolved; v++) {
      subtract(rates[v], rates[twinOf(v)], from, to);
    }
    for (int v = evolved; v < rows(); v++) {
      Arrays.fill(rates[v], from, to, 0);
    }
  }

  /** Gives a row its passengers back, where sums of waves have rounded them. */
  public void restore(State old, State state, int row, int from, int to) {
    for (int v = evolved; v < rows(); v++) {
      for (int field = 0; field < old.fields().length; field++) {
        double[] kept = old.fields()[field].row(row)[v];
        System.arraycopy(kept, from, state.fields()[field].row(row)[v], from, to - from);
      }
    }
  }

  public static void subtract(double[] values, double[] part, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] -= part[i];
    }
  }
}

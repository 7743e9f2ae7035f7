package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;

/**
 * A try at advancing {@code du/dt = S(u, x, t) + drift} on a row, and the rows that it works in.
 */
final class Substep {
  /** The states at the start, which a try leaves alone. */
  double[][] states;

  /** A constant rate beside the sources, if {@link #drifts}. */
  final double[][] drift;

  boolean drifts;
  int row;
  double time;
  double length;

  /** S at the start, without the drift. */
  final double[][] rates;

  final double[][] result;
  final SourceTerm term;

  @Inject
  Substep(Layout layout, Physics physics, SourceTerm term) {
    this.term = term;
    int variables = physics.variables().size();
    drift = layout.newRows(variables);
    rates = layout.newRows(variables);
    result = layout.newRows(variables);
    states = result;
  }

  void begin(double time, double length) {
    this.time = time;
    this.length = length;
  }

  /** Writes S of any states, after a share of the length. */
  void evaluate(double[][] at, double share, double[][] out, int from, int to) {
    term.evaluate(at, row, time + share * length, out, from, to);
  }
}

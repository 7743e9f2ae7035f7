package kinetic.engine.mesh.ghost;

import kinetic.api.Boundary;
import kinetic.api.Points;

/**
 * A rule whose side the diffusion sees as a condition on the side itself. Beyond any other rule, it
 * reads the states of the ghost points.
 */
public interface Reflecting extends Boundary.Rule {
  /**
   * Writes the conditions at the feet of some ghost points.
   *
   * @param side its number in {@link Boundaries#sides()}
   */
  void describe(Points ghosts, int side, SideConditions conditions, int from, int to);

  /** Whether some part of the side may hold the flow. */
  default boolean mayStick() {
    return false;
  }

  /** As {@link #describe}, for any rule. */
  static void describe(
      Boundary rule, Points ghosts, int side, SideConditions conditions, int from, int to) {
    if (rule instanceof Reflecting reflecting) {
      reflecting.describe(ghosts, side, conditions, from, to);
    } else {
      conditions.set(SideConditions.Kind.STATE, from, to);
    }
  }

  static boolean mayStick(Boundary rule) {
    return rule instanceof Reflecting reflecting && reflecting.mayStick();
  }

  /** A rule with one condition on its whole side. */
  static Reflecting of(Boundary.Rule rule, SideConditions.Kind kind) {
    return new Uniform(rule, kind);
  }
}

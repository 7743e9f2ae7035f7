package kinetic.engine.setup.equations;

import java.util.List;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.formula.JointFormulas;

/**
 * The conservation laws of a case. All formulas but {@code toConserved} take the conserved
 * variables.
 *
 * @param axes one for each dimension of the grid
 * @param fields those that the formulas find after the variables
 */
public record Equations(
    List<String> conserved,
    Optional<Primitives> primitives,
    List<Axis> axes,
    Optional<JointFormulas> hoopFlux,
    Optional<Diffusivities> diffusivities,
    List<Quantity> positives,
    List<Quantity> nonNegatives,
    List<VectorVariable> vectors,
    List<String> fields) {
  /** The variables that users give and read, where those are not the conserved ones. */
  public record Primitives(
      List<String> names, JointFormulas toPrimitive, JointFormulas toConserved) {}

  /** The waves along one axis. */
  public record Axis(
      JointFormulas flux, JointFormulas speed, Optional<JointFormulas> signedSpeeds) {}

  /** A quantity with a sign, whose name is its formula as written. */
  public record Quantity(String name, JointFormulas value) {}

  /** The physics for one thread. */
  public Physics newPhysics() {
    return new FormulaPhysics(this);
  }
}

package kinetic.engine.setup.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kinetic.api.Grid;
import kinetic.engine.mesh.medium.Profile;

/**
 * The names that a formula may use, besides pi and the functions.
 *
 * @param definitions the formulas of the names that the case defines
 * @param dimensions how many coordinates there are; with none there is no time either
 * @param variables the variables of the physics, if they may be used
 * @param fields the case's fields, by name
 */
public record Scope(
    Map<String, String> definitions,
    int dimensions,
    List<String> variables,
    Map<String, Profile> fields) {
  public Scope(Map<String, String> definitions, int dimensions, List<String> variables) {
    this(definitions, dimensions, variables, Map.of());
  }

  /** The names that mean something in every formula. */
  public static final List<String> RESERVED = List.of("x", "y", "z", "t", "pi", "and", "or", "not");

  /** The form of a name. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  /** The inputs of a formula by name. */
  Map<String, Instruction> inputs() {
    Map<String, Instruction> inputs = new LinkedHashMap<>();
    for (int axis = 0; axis < dimensions; axis++) {
      inputs.put(Grid.axisName(axis), new Instruction.Coordinate(axis));
    }
    if (dimensions > 0) {
      inputs.put("t", new Instruction.Time());
      fields.forEach((name, field) -> inputs.put(name, new Instruction.Sampled(field)));
    }
    for (int position = 0; position < variables.size(); position++) {
      inputs.put(variables.get(position), new Instruction.Variable(position));
    }
    inputs.put("pi", new Instruction.Constant(Math.PI));
    return inputs;
  }
}

package kinetic.engine.setup.input;

import java.util.List;
import kinetic.api.Points;
import kinetic.api.StateFunction;

/**
 * The state in a file.
 *
 * @param variables those that the file gives; the others are NaN
 */
public record TableState(List<String> variables, StateFunction values) implements StateFunction {
  @Override
  public void evaluate(Points points, double[][] rows, int from, int to) {
    values.evaluate(points, rows, from, to);
  }
}

package kinetic.plugin.euler;

import java.util.Arrays;
import java.util.List;

/**
 * Two constant states, given as the physics' variables, on either side of a plane across an axis.
 *
 * @param position the least coordinate that has the right state
 */
record Jump(List<Double> left, List<Double> right, int axis, double position) {
  static List<Double> stateOf(double... variables) {
    // Adding zero drops the sign of a zero, which lists would compare.
    return Arrays.stream(variables).mapToObj(value -> value + 0.0).toList();
  }

  List<Double> at(double coordinate) {
    return coordinate < position ? left : right;
  }
}

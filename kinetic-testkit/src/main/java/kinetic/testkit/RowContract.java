package kinetic.testkit;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Checks that a function of rows gives the same bits however they are cut, and stays in its range.
 */
final class RowContract {
  /** Long enough for two of the widest vectors, a tail, and any offset. */
  static final int LENGTH = 41;

  private static final double UNTOUCHED = -1234.5;

  interface RowFunction {
    void write(double[][] in, double[][] out, int from, int to);
  }

  private RowContract() {}

  /** Tries every range within the first {@link #LENGTH} points of the input. */
  static void check(
      String what, RowFunction function, double[][] input, int outputs, IntFunction<String> state) {
    double[][] alone = new double[outputs][LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      double[][] single = call(what, function, input, outputs, i, i + 1);
      for (int row = 0; row < outputs; row++) {
        alone[row][i] = single[row][i];
      }
    }
    for (int from = 0; from <= LENGTH; from++) {
      for (int to = from; to <= LENGTH; to++) {
        double[][] out = call(what, function, input, outputs, from, to);
        for (int row = 0; row < outputs; row++) {
          for (int i = 0; i < LENGTH; i++) {
            boolean inside = i >= from && i < to;
            if (!inside && out[row][i] != UNTOUCHED) {
              throw Check.breach(
                  "%s writes point %s when asked for %s <= i < %s", what, i, from, to);
            }
            if (inside && out[row][i] == UNTOUCHED) {
              throw Check.breach(
                  "%s leaves point %s of row %s unwritten when asked for %s <= i < %s",
                  what, i, row, from, to);
            }
            if (inside && Double.compare(out[row][i], alone[row][i]) != 0) {
              throw Check.breach(
                  "at %s, %s gives %s for the point alone, but %s as point %s of %s <= i < %s",
                  state.apply(i), what, alone[row][i], out[row][i], i, from, to);
            }
          }
        }
      }
    }
  }

  private static double[][] call(
      String what, RowFunction function, double[][] input, int outputs, int from, int to) {
    double[][] in = Arrays.stream(input).map(double[]::clone).toArray(double[][]::new);
    double[][] out = new double[outputs][LENGTH];
    Arrays.stream(out).forEach(row -> Arrays.fill(row, UNTOUCHED));
    function.write(in, out, from, to);
    if (!Arrays.deepEquals(in, input)) {
      throw Check.breach("%s changes its input when asked for %s <= i < %s", what, from, to);
    }
    return out;
  }
}

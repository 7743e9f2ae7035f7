package kinetic.distribution.report;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * As much of some endless series as a chart can show. Of each stretch of rows it keeps the least
 * and the largest value of each column, so no spike is lost. Stretches double as the rows grow.
 */
final class Curves {
  private static final int LEAST_AT = 0;
  private static final int LEAST = 1;
  private static final int LARGEST_AT = 2;
  private static final int LARGEST = 3;
  private static final int SLOTS = 4;

  private final int columns;
  private final int mostStretches;
  private final List<double[]> stretches = new ArrayList<>();
  private long length = 1;
  private long rows;

  Curves(int columns, int mostPoints) {
    this.columns = columns;
    mostStretches = mostPoints / 4 * 2;
  }

  void add(double time, double[] values) {
    if (rows == length * mostStretches) {
      halve();
    }
    if (rows++ % length == 0) {
      double[] empty = new double[columns * SLOTS];
      Arrays.fill(empty, Double.NaN);
      stretches.add(empty);
    }
    for (int column = 0; column < columns; column++) {
      include(stretches.getLast(), column * SLOTS, time, values[column]);
    }
  }

  private void halve() {
    for (int n = 0; n < mostStretches / 2; n++) {
      double[] first = stretches.get(n);
      double[] second = stretches.remove(n + 1);
      for (int at = 0; at < first.length; at += SLOTS) {
        include(first, at, second[at + LEAST_AT], second[at + LEAST]);
        include(first, at, second[at + LARGEST_AT], second[at + LARGEST]);
      }
    }
    length *= 2;
  }

  /** Of equal values, the first is the least and the last the largest, so a flat line is whole. */
  private static void include(double[] stretch, int at, double time, double value) {
    if (Double.isFinite(value) && !(value >= stretch[at + LEAST])) {
      stretch[at + LEAST_AT] = time;
      stretch[at + LEAST] = value;
    }
    if (Double.isFinite(value) && !(value < stretch[at + LARGEST])) {
      stretch[at + LARGEST_AT] = time;
      stretch[at + LARGEST] = value;
    }
  }

  /** Pairs of a time and a value, in order. A stretch without a finite value gives two nulls. */
  JsonArray points(int column) {
    JsonArray points = new JsonArray();
    for (double[] stretch : stretches) {
      int least = column * SLOTS + LEAST_AT;
      int largest = column * SLOTS + LARGEST_AT;
      int first = stretch[least] <= stretch[largest] ? least : largest;
      int second = least + largest - first;
      points.add(Json.numbers(stretch[first], stretch[first + 1]));
      if (stretch[second] > stretch[first]) {
        points.add(Json.numbers(stretch[second], stretch[second + 1]));
      }
    }
    return points;
  }
}

package kinetic.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.engine.mesh.medium.Boarding;

/** Picks a few of a case's many states: the extremes of each variable, and some of the rest. */
public final class CaseStates {

  private static final int PICKS = 32;
  private static final int MOST_PAIRED = 8;

  /** The lines between all pairs have about this many points together. */
  private static final int MIXTURES = 256;

  /** Nearly empty cells are often regularised, and their slow waves do not matter. */
  private static final double NEGLIGIBLE = 1e-4;

  /** A run overshoots the states for which a sharp bound was written, by less than this does. */
  private static final double HARMLESS = 2e-2;

  /** States that are made up are rounded, so that a message can be read. */
  private static final int DIGITS = 6;

  /** What a front sends ahead into empty cells. Its square underflows, so it has no differences. */
  private static final double TRACE = 1e-100;

  private final Probe probe;
  private final Boarding fields;

  /** For each variable, the state with its lowest value, and then that with its highest. */
  private final double[][] extremes;

  private final List<double[]> others = new ArrayList<>();

  /** Starts with the cells of a frame. It skips rows, so as to read about {@code mostCells}. */
  public CaseStates(Probe probe, Boarding fields, Grid grid, Frame frame, long mostCells) {
    this.probe = probe;
    this.fields = fields;
    extremes = new double[2 * probe.size()][];
    int length = grid.cells(0);
    long rows = grid.cellCount() / length;
    long stride = Math.ceilDiv(grid.cellCount(), mostCells) | 1;
    long spacing = Math.ceilDiv(Math.ceilDiv(rows, stride) * length, PICKS) | 1;
    double[][] own = new double[probe.evolved()][length];
    Places places = new Places(grid.dimensions(), length);
    Arrays.setAll(places.coordinate(0), i -> grid.centre(0, i));
    long seen = 0;
    // Rows that are all solid have no states, so the search goes on until one has.
    for (long n = 0; n < rows; n += others.isEmpty() ? 1 : stride) {
      int[] cell = {0, (int) (n % grid.cells(1)), (int) (n / grid.cells(1))};
      frame.readRow(cell[1], cell[2], own);
      for (int axis = 1; axis < grid.dimensions(); axis++) {
        Arrays.fill(places.coordinate(axis), grid.centre(axis, cell[axis]));
      }
      double[][] row = fields.complete(places, own, 0, length);
      for (int i = 0; i < length; i++) {
        if (frame.hasSolid() && Double.isNaN(row[0][i])) {
          continue;
        }
        offer(row, i);
        if (seen++ % spacing == 0) {
          others.add(column(row, i));
        }
      }
    }
  }

  /** Adds those of some states that are admissible and extremes. */
  void offerIfAdmissible(Points points, double[][] variables, int from, int to) {
    double[][] rows = fields.complete(points, variables, from, to);
    for (int i = from; i < to; i++) {
      if (probe.defect(probe.conserved(column(rows, i))).isEmpty()) {
        offer(rows, i);
      }
    }
  }

  private void offer(double[][] rows, int i) {
    for (int n = 0; n < rows.length; n++) {
      if (extremes[2 * n] == null || rows[n][i] < extremes[2 * n][n]) {
        replace(2 * n, rows, i);
      }
      if (extremes[2 * n + 1] == null || rows[n][i] > extremes[2 * n + 1][n]) {
        replace(2 * n + 1, rows, i);
      }
    }
  }

  private void replace(int extreme, double[][] rows, int i) {
    if (extremes[extreme] == null) {
      extremes[extreme] = new double[rows.length];
    }
    for (int n = 0; n < rows.length; n++) {
      extremes[extreme][n] = rows[n][i];
    }
  }

  private static double[] column(double[][] rows, int i) {
    return Arrays.stream(rows).mapToDouble(row -> row[i]).toArray();
  }

  /** One of the states. */
  double[] any() {
    return others.getFirst();
  }

  /**
   * The states that were picked, and what comes of two extremes where they meet: their mixtures,
   * and the mean of their waves, in which a fluid at rest has begun to move.
   */
  public Sample withEncounters() {
    List<double[]> ends =
        distinct(Arrays.asList(extremes)).stream()
            .limit(MOST_PAIRED)
            .map(probe::conserved)
            .toList();
    int parts = 2 * Math.ceilDiv(MIXTURES, ends.size() * ends.size());
    List<double[]> met = new ArrayList<>();
    for (int second = 1; second < ends.size(); second++) {
      for (int first = 0; first < second; first++) {
        met.addAll(encounter(ends.get(first), ends.get(second), parts));
      }
    }
    List<double[]> states = own();
    met.stream()
        .filter(this::isSound)
        .map(u -> Sample.rounded(probe.variables(u), DIGITS))
        .filter(variables -> isSound(probe.conserved(variables)) && !isEmptyCell(variables))
        .forEach(states::add);
    return new Sample(probe, distinct(states), NEGLIGIBLE);
  }

  /** Only the states that were picked, as a run has reached them. */
  public Sample reached() {
    return new Sample(probe, distinct(own()), HARMLESS);
  }

  private List<double[]> encounter(double[] a, double[] b, int parts) {
    List<double[]> line =
        IntStream.rangeClosed(0, parts)
            .mapToObj(n -> Probe.between(a, b, (double) n / parts))
            .filter(this::isSound)
            .toList();
    List<double[]> met = new ArrayList<>(line);
    for (int axis = 0; axis < probe.dimensions() && a.length > 1 && !line.isEmpty(); axis++) {
      int along = axis;
      double speed = line.stream().mapToDouble(u -> probe.speed(along, u)).max().orElseThrow();
      double[] jump =
          Probe.plus(probe.flux(axis, line.getLast()), -1, probe.flux(axis, line.getFirst()));
      double[] mean = Probe.between(line.getFirst(), line.getLast(), 0.5);
      // The mean over twice the width of the fan is safe from a speed that is too small.
      for (double width : new double[] {4, -4, 2, -2}) {
        met.add(Probe.plus(mean, 1 / (width * speed), jump));
      }
    }
    return met;
  }

  private boolean isSound(double[] u) {
    return probe.defect(u).isEmpty() && probe.hasFiniteWaves(u);
  }

  private List<double[]> own() {
    List<double[]> states = new ArrayList<>(Arrays.asList(extremes));
    states.addAll(others);
    states.removeIf(this::isEmptyCell);
    return states;
  }

  /**
   * Where a non-negative quantity is zero, a flux may divide by it, or come to rest with a power of
   * it that cannot be differenced.
   */
  private boolean isEmptyCell(double[] variables) {
    double[] u = probe.conserved(variables);
    if (Arrays.stream(probe.nonNegatives(u)).anyMatch(value -> value > 0 && value < TRACE)) {
      return true;
    }
    return Arrays.stream(probe.nonNegatives(u)).anyMatch(value -> !(value > 0))
        && !(probe.hasFiniteWaves(u)
            && Probe.isFinite(probe.variables(u))
            && IntStream.range(0, probe.dimensions()).anyMatch(axis -> probe.speed(axis, u) != 0));
  }

  private static List<double[]> distinct(List<double[]> states) {
    Set<double[]> seen = new TreeSet<>(Arrays::compare);
    return states.stream().filter(seen::add).toList();
  }
}

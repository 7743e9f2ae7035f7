package kinetic.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kinetic.api.Grid;
import kinetic.engine.audit.Breach.Part;

/** Checks the condition under which stabilisers can keep states admissible. */
public record Positivity(Sample sample) {
  /** A bound that is sharp puts u ± A / s on the edge of the admissible set, up to rounding. */
  private static final double SPEED_MARGIN = 1 + 1e-9;

  private static final int PARTNERS = 10;

  /** A state whose speed differs by more from its neighbour's is an empty cell. */
  private static final double MOST_SPEED_RATIO = 10;

  public void check(double[] variables) {
    checkWaves(variables);
    edgesNear(variables).forEach(this::checkWaves);
    checkMeans(variables);
  }

  /** The states with one variable at 0 or 1 in which a non-negative quantity is zero: pure ones. */
  private List<double[]> edgesNear(double[] variables) {
    Probe probe = sample.probe;
    List<double[]> edges = new ArrayList<>();
    double speed = probe.speed(0, probe.conserved(variables));
    for (int n = 0; n < variables.length; n++) {
      for (int value = 0; value <= 1; value++) {
        double[] edge = variables.clone();
        edge[n] = value;
        double[] u = probe.conserved(edge);
        if (Arrays.stream(probe.nonNegatives(u)).anyMatch(quantity -> quantity == 0)
            && probe.defect(u).isEmpty()
            && probe.hasFiniteWaves(u)
            && Math.abs(Math.log(probe.speed(0, u) / speed)) < Math.log(MOST_SPEED_RATIO)) {
          edges.add(edge);
        }
      }
    }
    return edges;
  }

  private void checkWaves(double[] variables) {
    Probe probe = sample.probe;
    double[] u = probe.conserved(variables);
    for (int axis = 0; axis < probe.dimensions(); axis++) {
      double[] flux = probe.flux(axis, u);
      double speed = Math.max(probe.speed(axis, u) * SPEED_MARGIN, Double.MIN_NORMAL);
      for (int sign : new int[] {1, -1}) {
        Optional<String> defect = probe.defect(Probe.plus(u, sign / speed, flux));
        if (defect.isPresent()) {
          throw new Breach(
              Part.SPEED,
              axis,
              "at %s, u %s flux / speed along %s has %s",
              probe.describe(variables),
              sign > 0 ? "+" : "-",
              Grid.axisName(axis),
              defect.get());
        }
      }
    }
  }

  private void checkMeans(double[] variables) {
    Probe probe = sample.probe;
    double[] u = probe.conserved(variables);
    for (double[] other : sample.states.subList(0, Math.min(PARTNERS, sample.states.size()))) {
      Optional<String> defect = probe.defect(Probe.between(u, probe.conserved(other), 0.5));
      if (defect.isPresent()) {
        throw new Breach(
            Part.CONVERSION,
            0,
            "the admissible states are not convex: the mean of %s and %s has %s",
            probe.describe(variables),
            probe.describe(other),
            defect.get());
      }
    }
  }
}

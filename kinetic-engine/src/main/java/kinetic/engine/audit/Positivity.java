package kinetic.engine.audit;

import java.util.Optional;
import kinetic.api.Grid;
import kinetic.engine.audit.Breach.Part;

/** Checks the condition under which stabilisers can keep states admissible. */
public record Positivity(Sample sample) {
  /** A bound that is sharp puts u ± A / s on the edge of the admissible set, up to rounding. */
  private static final double SPEED_MARGIN = 1 + 1e-9;

  private static final int PARTNERS = 10;

  public void check(double[] variables) {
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

package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.util.Locale;
import kinetic.engine.Simulation;

/** What {@code check} says about the steps that diffusion costs, as a comment. */
final class DiffusionFindings {
  private static final String GROWTH =
      " Its step falls with the square of the cell size, so cells of half the size take four times as many steps.";

  private DiffusionFindings() {}

  static void print(Simulation simulation, PrintWriter out) {
    if (!simulation.stepLimits().containsKey("diffusion")) {
      return;
    }
    double cost = simulation.costOfDiffusion();
    String finding;
    if (Double.isInfinite(cost)) {
      finding = "no wave moves, so it alone sets the step.";
    } else if (cost < 1.005) {
      finding = "it costs no steps.";
    } else {
      finding =
          String.format(Locale.ROOT, "it takes %.2f times as many steps as the waves alone.", cost);
    }
    boolean sets = simulation.nextStepLimit().equals("diffusion");
    out.println("# Diffusion:       " + finding + (sets ? GROWTH : ""));
  }
}

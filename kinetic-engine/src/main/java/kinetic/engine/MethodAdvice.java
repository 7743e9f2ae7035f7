package kinetic.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import kinetic.engine.diagnostic.BoundaryJumps;
import kinetic.engine.diagnostic.Jumps;
import kinetic.engine.setup.settings.MethodSettings;
import kinetic.engine.setup.settings.OneStepSettings;
import kinetic.engine.setup.settings.RelaxationSettings;
import kinetic.engine.text.Words;

/**
 * Which method suits a flow, judged by its present state.
 *
 * @param method the value for {@code scheme.method}
 * @param evidence what the state shows, as a sentence
 * @param advice what follows from that, and what to set
 */
public record MethodAdvice(String method, String evidence, String advice) {
  private static final String SHOCKS =
      "Where shocks dominate, \"one-step\" is several times faster to a given error";
  private static final String SMOOTH =
      "While a flow is smooth, the high order of \"relaxation\" is faster to a small error";

  static MethodAdvice of(Simulation simulation) {
    Jumps.Found jumps = simulation.leader().measure(Jumps.class);
    boolean initial = simulation.steps() == 0;
    // Later, what a boundary does shows in the cells.
    boolean atBoundary =
        initial && !jumps.dominate() && simulation.leader().measure(BoundaryJumps.class);
    String state =
        initial ? "The initial state" : "The state at t = " + Words.number(simulation.time());
    String evidence;
    if (jumps.dominate()) {
      evidence =
          "%s has jumps: %s of the cells are rough.".formatted(state, percent(jumps.roughShare()));
    } else if (atBoundary) {
      evidence = state + " has a jump at a boundary.";
    } else if (jumps.roughShare() > 0) {
      evidence =
          "%s is mostly smooth, though in %s of the cells it is rough or barely resolved."
              .formatted(state, percent(jumps.roughShare()));
    } else {
      evidence = state + " is smooth.";
    }
    return advise(simulation.settings().scheme(), jumps.dominate() || atBoundary, evidence);
  }

  private static MethodAdvice advise(MethodSettings scheme, boolean jumps, String evidence) {
    if (scheme instanceof RelaxationSettings relaxation && relaxation.epsilon() > 0) {
      return new MethodAdvice(
          scheme.name(),
          evidence,
          "Only \"relaxation\" has an epsilon above 0: keep scheme.method.");
    }
    String method = jumps ? OneStepSettings.NAME : RelaxationSettings.NAME;
    String action =
        method.equals(scheme.name())
            ? "keep scheme.method"
            : "set scheme.method = \"%s\"%s"
                .formatted(method, jumps ? ", with no other key in [scheme]" : "");
    return new MethodAdvice(method, evidence, (jumps ? SHOCKS : SMOOTH) + ": " + action + ".");
  }

  private static String percent(double share) {
    return Words.number(new BigDecimal(100 * share, new MathContext(2)).doubleValue()) + "%";
  }
}

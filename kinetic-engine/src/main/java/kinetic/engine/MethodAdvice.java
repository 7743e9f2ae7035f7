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
 * Which method suits a flow, judged by its present state and by what the stabilisers have done.
 *
 * @param method the value for {@code scheme.method}; the case's own if the evidence is mixed
 * @param evidence what the flow shows, as a sentence
 * @param advice what follows from that, and what to set
 */
public record MethodAdvice(String method, String evidence, String advice) {
  private enum Flow {
    SMOOTH,
    MIXED,
    JUMPS
  }

  static MethodAdvice of(Simulation simulation) {
    MethodSettings scheme = simulation.settings().scheme();
    Jumps.Found jumps = simulation.leader().measure(Jumps.class);
    boolean initial = simulation.steps() == 0;
    String state =
        initial ? "The initial state" : "The state at t = " + Words.number(simulation.time());
    String share = percent(jumps.roughShare()) + " of the cells";
    if (jumps.dominate()) {
      return advise(scheme, Flow.JUMPS, state + " has jumps: " + share + " are rough.");
    }
    // Later, what a boundary does shows in the cells.
    if (initial && simulation.leader().measure(BoundaryJumps.class)) {
      return advise(scheme, Flow.JUMPS, state + " has a jump at a boundary.");
    }
    if (jumps.roughShare() > 0) {
      return advise(scheme, Flow.MIXED, state + " is steep or barely resolved in " + share + ".");
    }
    return simulation.stabiliserActivity().values().stream()
            .anyMatch(each -> each.limitedValues() + each.flaggedPoints() > 0)
        ? advise(scheme, Flow.MIXED, state + " is smooth, but the stabilisers have acted earlier.")
        : advise(scheme, Flow.SMOOTH, state + " is smooth.");
  }

  private static MethodAdvice advise(MethodSettings scheme, Flow flow, String evidence) {
    String own = scheme.name();
    if (scheme instanceof RelaxationSettings relaxation && relaxation.epsilon() > 0) {
      return new MethodAdvice(
          own, evidence, "Only \"relaxation\" has an epsilon above 0: keep scheme.method.");
    }
    return switch (flow) {
      case JUMPS ->
          new MethodAdvice(
              OneStepSettings.NAME,
              evidence,
              "Where shocks dominate, \"one-step\" is several times faster to a given error: "
                  + (own.equals(OneStepSettings.NAME)
                      ? "keep scheme.method."
                      : "set scheme.method = \"one-step\", with no other key in [scheme]."));
      case SMOOTH ->
          new MethodAdvice(
              RelaxationSettings.NAME,
              evidence,
              "If the flow is smooth throughout, \"relaxation\" is faster to a small error: "
                  + (own.equals(RelaxationSettings.NAME)
                      ? "keep scheme.method."
                      : "set scheme.method = \"relaxation\"."));
      case MIXED ->
          new MethodAdvice(
              own,
              evidence,
              "Try both values of scheme.method: \"one-step\" is faster where shocks dominate, and \"relaxation\" where the flow is smooth.");
    };
  }

  private static String percent(double share) {
    return Words.number(new BigDecimal(100 * share, new MathContext(2)).doubleValue()) + "%";
  }
}

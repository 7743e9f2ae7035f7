package kinetic.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;

/** The contract of a time integrator. */
record IntegratorChecks(TimeIntegratorPlugin plugin, Trials trials) {
  private static final String KEY = "scheme.integrator";

  /** There are 24,000 conditions up to here, and five times as many with each further order. */
  private static final int HIGHEST_ORDER = 8;

  private static final int STEPS = 100;

  List<Check> all() {
    return List.of(
        new Check("order", this::order),
        new Check("stability", this::stability),
        new Check("relaxation", this::relaxation));
  }

  private Trials.Trial firstOrder() {
    return trials.scalar(KEY).with("scheme.stencil.order", 1);
  }

  private Check.Finding order() {
    TimeIntegrator integrator = trials.part(plugin::create);
    if (integrator.order() < 1) {
      throw Check.breach("the order has to be at least 1, not %s", integrator.order());
    }
    // The engine checks the shapes of the matrices on the way.
    StencilChecks.limit(
        firstOrder().with("scheme.epsilon", integrator.relaxationWeights().isPresent() ? 1 : 0));
    Map<String, double[][]> terms = new LinkedHashMap<>();
    terms.put("transport", integrator.transportWeights());
    integrator.relaxationWeights().ifPresent(weights -> terms.put("relaxation", weights));
    int order = Math.min(integrator.order(), HIGHEST_ORDER);
    int conditions = OrderConditions.check(terms, order);
    return Check.held(
        order == integrator.order()
            ? "%s, by %s conditions"
            : "at least %s, by %s conditions; higher ones are not checked",
        order,
        conditions);
  }

  private Check.Finding stability() {
    double limit = StencilChecks.limit(firstOrder());
    if (limit == 0) {
      throw Check.breach("some wave grows at cfl 0.01, even with the first-order stencil");
    }
    StencilChecks.staysBounded(firstOrder(), limit);
    return Check.held(
        "cfl %s with upwind order 1, and %s with order 5",
        limit, StencilChecks.limit(trials.scalar(KEY)));
  }

  /** The time step ignores epsilon, so the implicit part has to be stable at any stiffness. */
  private Check.Finding relaxation() {
    if (trials.part(plugin::create).relaxationWeights().isEmpty()) {
      return Check.skipped("it runs at epsilon = 0 only");
    }
    double cfl = Math.max(0.01, StencilChecks.limit(firstOrder()) / 2);
    for (double epsilon : new double[] {1, 1e-2, 1e-3, 1e-5, 1e-8}) {
      Trials.Trial trial =
          firstOrder()
              .with("scheme.epsilon", epsilon)
              .with("scheme.lambda", 2)
              .with("scheme.cfl", cfl);
      if (!staysBounded(trial)) {
        throw Check.breach(
            "at epsilon = %s and cfl %s, half its limit, a jump of height 1 grows without bound",
            epsilon, cfl);
      }
    }
    return Check.held("stable from epsilon = 1 to 1e-8");
  }

  private static boolean staysBounded(Trials.Trial trial) {
    try (Simulation simulation = trial.start(1)) {
      while (simulation.steps() < STEPS) {
        simulation.step();
      }
      return Trials.largest(simulation.field("u")) < 10;
    } catch (NumericalFailureException e) {
      return false;
    } catch (InvalidCaseException e) {
      throw new AssertionError(Trials.problem(e), e);
    }
  }
}

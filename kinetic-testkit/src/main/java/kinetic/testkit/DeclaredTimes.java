package kinetic.testkit;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.SourcePlugin;

/** The times at which a source or a boundary says that it changes. A run passes over wrong ones. */
record DeclaredTimes(Trials trials) {
  private static final int MOST_FOLLOWED = 100;

  /** Times that a plugin computes from a period may be off by their rounding. */
  private static final double ROUNDING = 1e-9;

  Check of(SourcePlugin plugin) {
    return check("source", (options, setup) -> plugin.create(options, setup)::nextChange);
  }

  Check of(BoundaryPlugin plugin) {
    return check(
        "boundary.all",
        (options, setup) ->
            plugin.create(options, setup) instanceof Boundary.Rule rule
                ? rule::nextChange
                : _ -> Double.POSITIVE_INFINITY);
  }

  private Check check(String key, BiFunction<Options, Setup, DoubleUnaryOperator> part) {
    return new Check(
        "times",
        () -> {
          Setup setup = trials.accepted(key).getFirst().setup();
          return follow(part.apply(trials.subject().options(setup.grid()), setup));
        });
  }

  private static Check.Finding follow(DoubleUnaryOperator nextChange) {
    double time = 0;
    int count = 0;
    for (; count < MOST_FOLLOWED; count++) {
      double next = nextChange.applyAsDouble(time);
      if (!(next > time)) {
        throw Check.breach(
            "nextChange(%s) is %s. Return a later time, or infinity if none follows", time, next);
      }
      if (next == Double.POSITIVE_INFINITY) {
        break;
      }
      double between = (time + next) / 2;
      double again = nextChange.applyAsDouble(between);
      if (!(Math.abs(again - next) <= ROUNDING * next)) {
        throw Check.breach(
            "nextChange(%s) is %s, but nextChange(%s) is %s. Return the first change after the time, whatever was asked before",
            time, next, between, again);
      }
      time = next * (1 + ROUNDING);
    }
    return count == 0 ? Check.skipped("none are declared") : Check.held("%s in order", count);
  }
}

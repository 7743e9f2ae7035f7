package kinetic.engine.setup.settings;

import java.util.List;
import java.util.Optional;
import kinetic.api.Range;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/** Reads {@code [time]}, and the intervals of {@code [output]}. */
record TimelineReader(Section root, ValueReader values, Mistakes mistakes) {
  private static final List<String> KEYS = List.of("end", "max_dt", "max_steps", "steady");

  private static final Range STEPS = Range.between(0, 2_000_000_000);

  Timeline read(Optional<Section> output) {
    Optional<Section> time =
        mistakes.attempt(
            () ->
                new Section(
                    root.require("time", "Add it, with a line such as end = 1."), KEYS, mistakes));
    Optional<Double> end = mistakes.attempt(() -> end(Mistakes.need(time)));
    Optional<Double> maxDt = mistakes.attempt(() -> maxDt(Mistakes.need(time), end));
    Optional<Long> maxSteps = mistakes.attempt(() -> maxSteps(Mistakes.need(time)));
    Optional<Double> steady =
        mistakes.attempt(() -> positive(Mistakes.need(time), "steady").orElse(0.0));
    List<Optional<Double>> intervals =
        mistakes.attemptEach(
            List.of("every", "checkpoint_every"), key -> interval(Mistakes.need(output), key, end));
    root.resolve("time", Mistakes.need(time).resolved());
    return new Timeline(
        Mistakes.need(end),
        intervals.getFirst().orElse(Mistakes.need(end)),
        intervals.getLast().orElse(Double.POSITIVE_INFINITY),
        Mistakes.need(maxDt),
        Mistakes.need(maxSteps),
        Mistakes.need(steady));
  }

  private double end(Section time) {
    Entry end = time.require("end", "Add the time at which the run stops.");
    return time.resolve("end", values.number(end, Range.atLeast(0)));
  }

  private double maxDt(Section time, Optional<Double> end) {
    double maxDt = positive(time, "max_dt").orElse(Double.POSITIVE_INFINITY);
    if (Mistakes.need(end) + maxDt == Mistakes.need(end)) {
      throw time.require("max_dt", "").mistake("steps this short never reach time.end. Raise it.");
    }
    return maxDt;
  }

  private long maxSteps(Section time) {
    return time.find("max_steps")
        .map(entry -> (long) time.resolve("max_steps", values.integer(entry, STEPS)))
        .orElse(Long.MAX_VALUE);
  }

  private Optional<Double> interval(Section output, String key, Optional<Double> end) {
    Optional<Double> interval = positive(output, key);
    if (key.equals("every")
        && interval.isPresent()
        && Mistakes.need(end) / interval.get() > Timeline.MOST_FRAMES) {
      throw output
          .require(key, "")
          .mistake(
              "this gives more than %s frames. Raise it to at least %s."
                  .formatted(
                      Timeline.MOST_FRAMES,
                      Words.number(Mistakes.need(end) / Timeline.MOST_FRAMES)));
    }
    return interval;
  }

  private Optional<Double> positive(Section section, String key) {
    return section
        .find(key)
        .map(entry -> section.resolve(key, values.number(entry, Range.above(0))));
  }
}

package kinetic.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import kinetic.api.Measurement;
import kinetic.api.MeasurementPlugin;
import kinetic.engine.Simulation;

/** The contract of a measurement, on the frames of short runs. */
record MeasurementChecks(MeasurementPlugin plugin, Trials trials) {
  List<Check> all() {
    return List.of(
        afterEveryStep("values", this::writesEveryValue),
        afterEveryStep("memory", this::dependsOnTheFrameAlone));
  }

  private Check afterEveryStep(String name, BiConsumer<Trials.Trial, Simulation> clause) {
    return new RunChecks(trials)
        .everyTrial(
            name,
            "measurement",
            trial -> {
              try (Simulation simulation = trial.start(1)) {
                return RunChecks.advance(simulation, now -> clause.accept(trial, now));
              }
            });
  }

  private void writesEveryValue(Trials.Trial trial, Simulation now) {
    requireSame(
        trial,
        readAfresh(trial, now, 0),
        readAfresh(trial, now, 1),
        "in %s, %s is %s if its entry starts as 0, and %s if as 1. Write every entry, and add to none");
  }

  private void dependsOnTheFrameAlone(Trials.Trial trial, Simulation now) {
    requireSame(
        trial,
        now.measurements().values().stream().mapToDouble(Double::doubleValue).toArray(),
        readAfresh(trial, now, Double.NaN),
        "in %s, %s is %s after the earlier steps, but %s from a new instance, as a resumed run has");
  }

  private Measurement create(Trials.Trial trial) {
    return plugin.create(trials.subject().options(trial.setup().grid()), trial.setup());
  }

  private double[] readAfresh(Trials.Trial trial, Simulation now, double start) {
    Measurement part = create(trial);
    double[] values = new double[part.quantities().size()];
    Arrays.fill(values, start);
    part.measure(now.frame(), values);
    return values;
  }

  private void requireSame(Trials.Trial trial, double[] first, double[] second, String problem) {
    int n = Arrays.mismatch(first, second);
    if (n >= 0) {
      throw Check.breach(
          problem, trial.title(), create(trial).quantities().get(n), first[n], second[n]);
    }
  }
}

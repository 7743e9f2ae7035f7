package kinetic.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import kinetic.engine.Simulation;
import kinetic.engine.failure.NumericalFailureException;

/** The clauses that only a run can show. */
record RunChecks(Trials trials) {
  private static final int STEPS = 20;

  /** The trials' totals are of order 1. */
  private static final double ROUNDING = 1e-12;

  Check conservation(String key) {
    return everyTrial("conservation", key, RunChecks::conserves);
  }

  Check threads(String key) {
    return everyTrial("threads", key, RunChecks::ignoresThreads);
  }

  Check frames() {
    return new Check(
        "frames",
        () -> {
          List<Trials.Trial> accepted = trials.accepted("output.formats");
          accepted.forEach(RunChecks::writesTheFrameAlone);
          return Check.held("%s cases", accepted.size());
        });
  }

  /** A clause returns the number of steps that it has seen. */
  Check everyTrial(String name, String key, ToIntFunction<Trials.Trial> clause) {
    return new Check(name, () -> inEveryScheme(key, clause));
  }

  private Check.Finding inEveryScheme(String key, ToIntFunction<Trials.Trial> clause) {
    List<Trials.Trial> plain = trials.accepted(key);
    List<String> schemes = new ArrayList<>();
    int steps = 0;
    int cases = 0;
    for (TrialScheme scheme : TrialScheme.values()) {
      List<Trials.Trial> accepted =
          plain.stream().flatMap(trial -> scheme.apply(trial, key).stream()).toList();
      if (accepted.isEmpty()) {
        continue;
      }
      int seen = accepted.stream().mapToInt(clause).sum();
      if (seen == 0) {
        throw Check.breach(
            "the first step fails in every case, such as %s", accepted.getFirst().title());
      }
      schemes.add(scheme.title);
      steps += seen;
      cases += accepted.size();
    }
    return Check.held("%s steps in %s cases, with %s", steps, cases, String.join(", ", schemes));
  }

  private static int conserves(Trials.Trial trial) {
    try (Simulation simulation = trial.start(1)) {
      Map<String, Double> before = simulation.totals();
      return advance(
          simulation,
          now ->
              now.totals()
                  .forEach(
                      (name, total) -> {
                        double first = before.getOrDefault(name, Double.NaN);
                        if (!(Math.abs(total - first) <= ROUNDING * Math.max(1, Math.abs(first)))) {
                          throw Check.breach(
                              "in step %s of %s with periodic sides, the total of %s goes from %s to %s",
                              now.steps(), trial.title(), name, first, total);
                        }
                      }));
    }
  }

  private static int ignoresThreads(Trials.Trial trial) {
    try (Simulation one = trial.start(1);
        Simulation three = trial.start(3)) {
      int steps = advance(one, _ -> {});
      advance(three, _ -> {});
      for (String name : one.variables()) {
        double[] alone = one.field(name);
        double[] shared = three.field(name);
        int cell = Arrays.mismatch(alone, shared);
        if (cell >= 0) {
          throw Check.breach(
              "after %s steps of %s, %s in cell %s is %s on one thread and %s on three",
              steps, trial.title(), name, cell, alone[cell], shared[cell]);
        }
      }
      return steps;
    }
  }

  /** No plugin has to keep a jump admissible by itself, so a failed step only ends the trial. */
  static int advance(Simulation simulation, Consumer<Simulation> afterStep) {
    int steps = 0;
    for (; steps < STEPS && !simulation.isFinished(); steps++) {
      try {
        simulation.step();
      } catch (NumericalFailureException e) {
        return steps;
      }
      afterStep.accept(simulation);
    }
    return steps;
  }

  /** A resumed run has a writer that has not seen the earlier frames. */
  private static void writesTheFrameAlone(Trials.Trial trial) {
    Trials.Trial brief = trial.with("time.end", 1e-4).with("scheme.stencil.order", 1);
    try (Simulation whole = brief.start(1);
        Simulation resumed = brief.start(1)) {
      files(whole);
      whole.run();
      resumed.run();
      Map<String, byte[]> expected = files(whole);
      Map<String, byte[]> actual = files(resumed);
      if (expected.isEmpty()) {
        throw Check.breach("it writes no file for the last frame of %s", trial.title());
      }
      expected.forEach(
          (name, bytes) -> {
            if (!Arrays.equals(bytes, actual.get(name))) {
              throw Check.breach("for %s, %s depends on more than the frame", trial.title(), name);
            }
          });
    }
  }

  private static Map<String, byte[]> files(Simulation simulation) {
    Map<String, byte[]> files = new TreeMap<>();
    try {
      simulation.writeFrame(
          (name, content) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            content.writeTo(bytes);
            files.put(name, bytes.toByteArray());
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}

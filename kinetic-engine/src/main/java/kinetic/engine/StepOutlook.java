package kinetic.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.setup.settings.Timeline;
import kinetic.engine.setup.wiring.Run;
import kinetic.engine.setup.wiring.Wiring;
import kinetic.engine.solver.Solver;
import kinetic.engine.solver.Step;
import kinetic.engine.solver.StepLimit;

/** What has set the lengths of a run's steps, and what the rest of it will take. */
final class StepOutlook {
  private final Leader leader;
  private final Run run;
  private final Solver solver;
  private final Timeline timeline;

  StepOutlook(Leader leader) {
    this.leader = leader;
    run = leader.subdomain.run;
    solver = run.solver();
    timeline = leader.subdomain.settings.timeline();
  }

  Forecast forecast() {
    Step next = leader.foresee();
    Speeds speeds = next.speeds();
    double step =
        switch (next.limit()) {
          case WAVES, MAX_DT, DIFFUSION ->
              Math.min(run.method().longestStep(speeds), timeline.maxDt());
          case SOURCE, BOUNDARY -> next.length();
        };
    double steps = 0;
    for (double from = solver.time(); from < timeline.end(); from = timeline.after(from)) {
      steps += Math.max(1, Math.ceil((timeline.after(from) - from) / step - 1e-9));
    }
    return new Forecast(
        run.method().signalSpeed(speeds),
        step,
        Math.min(steps, (double) Math.max(0, timeline.maxSteps() - solver.steps())),
        Wiring.bytesOf(leader.subdomain.settings, leader.subdomain.split, run));
  }

  double costOfDiffusion() {
    Speeds speeds = leader.foresee().speeds();
    double cap = timeline.maxDt();
    double step = Math.min(run.method().longestStep(speeds), cap);
    if (speeds.diffusivity() == 0 || step == cap) {
      return 1;
    }
    return speeds.largest() == 0
        ? Double.POSITIVE_INFINITY
        : Math.min(run.method().longestStepOfWaves(speeds), cap) / step;
  }

  Map<String, Long> limitsSoFar() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (StepLimit limit : StepLimit.values()) {
      if (limit != StepLimit.DIFFUSION
          || solver.state().speeds().diffusivity() > 0
          || solver.stepsLimitedBy(limit) > 0) {
        counts.put(limit.key(), solver.stepsLimitedBy(limit));
      }
    }
    return Collections.unmodifiableMap(counts);
  }
}

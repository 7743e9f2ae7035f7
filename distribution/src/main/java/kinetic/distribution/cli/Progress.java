package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import kinetic.engine.Simulation;
import kinetic.engine.text.Words;

/** Prints a line now and then while a run lasts. */
final class Progress {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(10);

  private final Simulation simulation;
  private final PrintWriter err;
  private final long start = System.nanoTime();
  private long lastLine = start;

  Progress(Simulation simulation, PrintWriter err) {
    this.simulation = simulation;
    this.err = err;
  }

  void update() {
    long now = System.nanoTime();
    if (now - lastLine >= INTERVAL) {
      lastLine = now;
      double done = simulation.time() / simulation.endTime();
      err.printf(
          Locale.ROOT,
          "t = %s (%.0f%%), step %d, about %.0f s left%n",
          Words.number(simulation.time()),
          100 * done,
          simulation.steps(),
          (now - start) / 1e9 * (1 - done) / done);
    }
  }
}

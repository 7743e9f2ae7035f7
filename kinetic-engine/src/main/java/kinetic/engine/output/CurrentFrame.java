package kinetic.engine.output;

import java.util.Arrays;
import java.util.List;
import kinetic.api.Frame;
import kinetic.api.StateFunction;
import kinetic.engine.settings.Settings;
import kinetic.engine.wiring.Run;
import org.jspecify.annotations.Nullable;

/** The solver's present state, as writers see it. */
public final class CurrentFrame implements Frame {
  private final Settings settings;
  private final Run run;
  private final List<Double> times;
  private @Nullable StateFunction given;
  private @Nullable StateFunction exact;

  /** Takes the times of the frames up to the present. */
  public CurrentFrame(Settings settings, Run run, List<Double> times) {
    this.settings = settings;
    this.run = run;
    this.times = times;
    // The way to conserved variables and back would change the last digits of a file's values.
    if (run.solver().steps() == 0 && settings.startsFromFile()) {
      given = settings.initial().create(run.physics());
    }
  }

  @Override
  public int index() {
    return time() > times.getLast() ? times.size() : times.size() - 1;
  }

  @Override
  public double time() {
    return run.solver().time();
  }

  @Override
  public double timeOf(int frame) {
    return frame == index() ? time() : times.get(frame);
  }

  @Override
  public boolean isLast() {
    return time() >= settings.timeline().end();
  }

  @Override
  public void readRow(int j, int k, double[][] variables) {
    if (given == null) {
      run.solution().readRow(run.solver().state(), j, k, variables);
    } else {
      run.solution().evaluateRow(given, 0, j, k, variables);
    }
  }

  @Override
  public List<String> exactVariables() {
    return settings.exactVariables();
  }

  @Override
  public void readExactRow(int j, int k, double[][] variables) {
    if (settings.exact().isEmpty()) {
      for (double[] row : variables) {
        Arrays.fill(row, 0, settings.grid().cells(0), Double.NaN);
      }
      return;
    }
    if (exact == null) {
      exact = settings.exact().get().create(run.physics());
    }
    run.solution().evaluateRow(exact, time(), j, k, variables);
  }
}

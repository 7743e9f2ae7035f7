package kinetic.benchmarks;

import kinetic.api.FaceLimiter;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.engine.kernel.Window;
import kinetic.plugin.euler.EulerPlugin;
import kinetic.plugin.stabilisers.LimiterPlugin;

/** Makes parts of a 2D run outside one, with their default options. */
final class Parts {
  private static final Grid GRID = new Grid(new double[2], new double[] {1, 1}, new int[] {1, 1});

  private record Defaults() implements Options {
    @Override
    public <T> T get(Option<T> option) {
      return option.fallback().orElseThrow().rule().apply(this, GRID);
    }
  }

  private record Problem(Grid grid, Physics physics) implements Setup {}

  private Parts() {}

  static Physics euler() {
    return new EulerPlugin().create(new Defaults(), GRID);
  }

  static FaceLimiter limiter() {
    return (FaceLimiter) new LimiterPlugin().create(new Defaults(), new Problem(GRID, euler()));
  }

  /** A window along x on the points from {@code -reach} to {@code reach}. */
  static Window alongRow(double[][] variables, int reach) {
    Window window = new Window(0, -reach, reach);
    window.shift(0, 1);
    for (int point = -reach; point <= reach; point++) {
      window.set(point, variables);
    }
    return window;
  }
}

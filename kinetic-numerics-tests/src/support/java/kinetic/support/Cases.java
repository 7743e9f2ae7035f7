package kinetic.support;

import java.nio.file.Path;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;

/** Finds the bundled cases, and runs cases through the library. */
public final class Cases {
  public static final Path CHECKOUT = Path.of(System.getProperty("kinetic.home"));

  private Cases() {}

  public static Path file(String example) {
    return CHECKOUT.resolve("examples").resolve(example + ".toml");
  }

  /** A bundled case, changed as by {@code --set}. */
  public static Case example(String name, String... assignments) {
    return set(Case.read(file(name)), assignments);
  }

  public static Case set(Case description, String... assignments) {
    Case changed = description;
    for (String assignment : assignments) {
      changed = changed.withAssignment(assignment);
    }
    return changed;
  }

  /** Runs a case to its end on one thread. The result is closed, and can still be read. */
  public static Simulation solve(Case description) {
    return solve(description, Plugins.installed(), 1);
  }

  public static Simulation solve(Case description, Plugins plugins, int threads) {
    try (Simulation simulation = Simulation.of(description, plugins, threads)) {
      simulation.run();
      return simulation;
    }
  }

  /** The fields of all variables. */
  public static double[][] fields(Simulation simulation) {
    return simulation.variables().stream().map(simulation::field).toArray(double[][]::new);
  }

  /** The order of convergence that two errors show, when the second grid is twice as fine. */
  public static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }
}

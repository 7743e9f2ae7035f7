package kinetic.numerics.step;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Plugin;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;

/** Small cases on the unit interval, and their solutions by both methods. */
final class Lines {
  static final List<String> METHODS = List.of("relaxation", "one-step");

  private Lines() {}

  static Case of(int cells, String... assignments) {
    Case line =
        Cases.set(
            Case.empty(),
            "grid={lower=[0], upper=[1], cells=[" + cells + "]}",
            "boundary.all=periodic",
            "time.end=1");
    return Cases.set(line, assignments);
  }

  static Case gas(int cells, String... assignments) {
    return Cases.set(of(cells, "physics.name=euler", "initial={rho=1, p=1}"), assignments);
  }

  static Case carried(int cells, double speed, String... assignments) {
    return Cases.set(
        of(cells, "physics={name='advection', velocity=[" + speed + "]}", "initial.u=0"),
        assignments);
  }

  static Simulation solve(Case description, String method, Plugin... plugins) {
    return Cases.solve(
        description.with("scheme.method", method), Plugins.installed().with(plugins), 1);
  }

  static List<Simulation> solveByBoth(Case description, Plugin... plugins) {
    return METHODS.stream().map(method -> solve(description, method, plugins)).toList();
  }

  /** Its logarithm is uniform. */
  static double anyBetween(Random random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** Seeds that lie close together give a plain {@link Random} nearly the same first number. */
  static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** The plugin {@code java} of its kind. */
  static Plugin source(Source source) {
    final class JavaSource extends AbstractPlugin implements SourcePlugin {
      JavaSource() {
        super("java", "A test");
      }

      @Override
      public Source create(Options options, Setup setup) {
        return source;
      }
    }
    return new JavaSource();
  }

  static Plugin boundary(Boundary.Rule rule) {
    final class JavaBoundary extends AbstractPlugin implements BoundaryPlugin {
      JavaBoundary() {
        super("java", "A test");
      }

      @Override
      public Boundary create(Options options, Setup setup) {
        return rule;
      }
    }
    return new JavaBoundary();
  }

  static Plugin physics(Supplier<Physics> physics) {
    final class JavaPhysics extends AbstractPlugin implements PhysicsPlugin {
      JavaPhysics() {
        super("java", "A test");
      }

      @Override
      public Physics create(Options options, Grid grid) {
        return physics.get();
      }
    }
    return new JavaPhysics();
  }
}

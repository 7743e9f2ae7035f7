package kinetic.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Setup;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;

/** Small cases that use the subject: a jump in a periodic box, for a physics that it accepts. */
record Trials(Subject subject, Plugins others) {
  private static final Set<String> LISTS =
      Set.of("scheme.stabilisers", "source", "measurement", "output.formats");
  private static final int CELLS = 24;

  record Trial(String title, Case description, Plugins plugins, Setup setup) {
    Simulation start(int threads) {
      return Simulation.of(description, plugins, threads);
    }

    Trial with(String key, Object value) {
      return new Trial(title, description.with(key, value), plugins, setup);
    }

    Trial titled(String other) {
      return new Trial(other, description, plugins, setup);
    }
  }

  private record HostSetup(Grid grid, Physics physics) implements Setup {}

  /** Has the engine judge what a physics declares. */
  static void checkNames(Physics physics, int dimensions) {
    if (physics == null) {
      throw Check.breach("create returns null");
    }
    PhysicsPlugin host = Hosts.named("subject", _ -> physics);
    try {
      jump(host, physics, dimensions).grid(Plugins.installed().with(host));
    } catch (InvalidCaseException e) {
      throw new AssertionError(problem(e), e);
    }
  }

  /** The engine's first objection, without its place in a case that the user never saw. */
  static String problem(InvalidCaseException refusal) {
    return refusal.mistakes().getFirst().replaceFirst("^case: .*?: ", "").replaceFirst("\\.$", "");
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** The subject's part, for a scalar in one dimension. */
  <T> T part(BiFunction<Options, Setup, T> factory) {
    Grid grid = Subject.box(1, CELLS);
    return factory.apply(subject.options(grid), new HostSetup(grid, Hosts.drift()));
  }

  /** The subject at {@code key}, for a scalar in one dimension. */
  Trial scalar(String key) {
    return trial(key, Hosts.DRIFT, 1);
  }

  /**
   * The trials that the engine accepts with the subject at {@code key}: those of the kit's own
   * equations, or else of the first other physics that has any.
   */
  List<Trial> accepted(String key) {
    List<List<PhysicsPlugin>> candidates = new ArrayList<>();
    candidates.add(List.of(Hosts.DRIFT, Hosts.GAS));
    others.byKind().getOrDefault("physics", List.of()).stream()
        .map(PhysicsPlugin.class::cast)
        .forEach(physics -> candidates.add(List.of(withDefaults(physics))));
    List<String> refusals = new ArrayList<>();
    for (List<PhysicsPlugin> hosts : candidates) {
      List<Trial> trials = new ArrayList<>();
      for (PhysicsPlugin host : hosts) {
        for (int dimensions = 1; dimensions <= 2; dimensions++) {
          try {
            Trial trial = trial(key, host, dimensions);
            trial.start(1).close();
            trials.add(trial);
          } catch (InvalidCaseException e) {
            refusals.add(problem(e));
          } catch (IllegalArgumentException e) {
            refusals.add(String.valueOf(e.getMessage()));
          }
        }
      }
      if (!trials.isEmpty()) {
        return trials;
      }
    }
    throw Check.breach("no case could be set up with it: %s", refusals.getFirst());
  }

  private static PhysicsPlugin withDefaults(PhysicsPlugin physics) {
    Subject defaults = new Subject(physics, Map.of());
    return Hosts.named(physics.name(), grid -> physics.create(defaults.options(grid), grid));
  }

  private Trial trial(String key, PhysicsPlugin host, int dimensions) {
    Grid grid = Subject.box(dimensions, CELLS);
    Physics physics = host.create(subject.options(grid), grid);
    Object choice = Map.of("name", Proxy.NAME);
    return new Trial(
        "a jump in %sD %s".formatted(dimensions, host.name().replaceFirst("^testkit-", "")),
        jump(host, physics, dimensions).with(key, LISTS.contains(key) ? List.of(choice) : choice),
        Plugins.installed().with(host, Proxy.of(subject, key)),
        new HostSetup(grid, physics));
  }

  private static Case jump(PhysicsPlugin host, Physics physics, int dimensions) {
    Case description =
        Case.empty()
            .with("physics.name", host.name())
            .with("grid.lower", Collections.nCopies(dimensions, 0))
            .with("grid.upper", Collections.nCopies(dimensions, 1))
            .with("grid.cells", Collections.nCopies(dimensions, CELLS))
            .with("boundary.all", "periodic")
            .with("scheme.stabilisers", List.of())
            .with("output.formats", List.of())
            .with("time.end", 1000);
    String inside = dimensions == 1 ? "x < 0.4" : "x < 0.4 and y < 0.6";
    // The kit's own equations get a jump that gives stabilisers work; others may not survive one.
    double low = host.equals(Hosts.DRIFT) || host.equals(Hosts.GAS) ? 0.02 : 0.5;
    Map<String, Object> initial = new LinkedHashMap<>();
    for (int n = 0; n < physics.variables().size(); n++) {
      int position = n;
      String name = physics.variables().get(n);
      if (physics.vectors().stream().noneMatch(vector -> vector.contains(position))) {
        initial.put(name, "if(" + inside + ", 1, " + low + ")");
      }
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    physics.fields().forEach(name -> fields.put(name, 1));
    return description.with("initial", initial).with("fields", fields);
  }
}

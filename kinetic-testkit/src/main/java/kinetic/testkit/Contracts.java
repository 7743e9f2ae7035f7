package kinetic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kinetic.api.BoundaryPlugin;
import kinetic.api.InitialStatePlugin;
import kinetic.api.MeasurementPlugin;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Plugin;
import kinetic.api.SourcePlugin;
import kinetic.api.StabiliserPlugin;
import kinetic.api.StencilPlugin;
import kinetic.api.TimeIntegratorPlugin;
import kinetic.api.VelocitySetPlugin;
import kinetic.api.WriterPlugin;
import kinetic.engine.PhysicsAudit;
import kinetic.engine.Plugins;

/**
 * The checks of {@code kinetic plugin verify}, for any test framework. In JUnit:
 *
 * {@snippet :
 * @TestFactory
 * Stream<DynamicTest> keepsItsContract() {
 *   return DynamicTest.stream(Contracts.of(new Burgers()).stream(), Check::name, Check::run);
 * }
 * }
 *
 * <p>The checks try a fixed sample of states. They can show a fault, and cannot prove its absence.
 */
public final class Contracts {
  private Contracts() {}

  /**
   * The checks for a plugin with its default options. An option without a default gets a simple
   * value of its type.
   */
  public static List<Check> of(Plugin plugin) {
    return of(plugin, Map.of(), Plugins.installed());
  }

  /**
   * The checks for a plugin with some options set.
   *
   * @param options values by name, each of the type that the plugin reads
   * @param others plugins whose physics is tried, if this one refuses the kit's own
   * @throws IllegalArgumentException if the plugin has no option of one of the names
   */
  public static List<Check> of(Plugin plugin, Map<String, ?> options, Plugins others) {
    Subject subject = new Subject(plugin, options);
    Trials trials = new Trials(subject, others);
    List<Check> checks = new ArrayList<>();
    checks.add(new Check("declaration", subject::checkDeclaration));
    if (plugin instanceof PhysicsPlugin physics) {
      checks.addAll(new PhysicsChecks(physics, subject).all());
    }
    if (plugin instanceof StencilPlugin stencil) {
      checks.addAll(new StencilChecks(stencil, trials).all());
    }
    if (plugin instanceof TimeIntegratorPlugin integrator) {
      checks.addAll(new IntegratorChecks(integrator, trials).all());
    }
    RunChecks runs = new RunChecks(trials);
    if (plugin instanceof StabiliserPlugin) {
      checks.add(runs.conservation("scheme.stabilisers"));
      checks.add(runs.threads("scheme.stabilisers"));
    }
    if (plugin instanceof VelocitySetPlugin) {
      checks.add(runs.conservation("scheme.velocities"));
    }
    if (plugin instanceof BoundaryPlugin boundary) {
      checks.add(runs.threads("boundary.all"));
      checks.add(new DeclaredTimes(trials).of(boundary));
    }
    if (plugin instanceof InitialStatePlugin) {
      checks.add(runs.threads("initial"));
    }
    if (plugin instanceof SourcePlugin source) {
      checks.add(runs.threads("source"));
      checks.add(new DeclaredTimes(trials).of(source));
    }
    if (plugin instanceof MeasurementPlugin measurement) {
      checks.addAll(new MeasurementChecks(measurement, trials).all());
    }
    if (plugin instanceof WriterPlugin) {
      checks.add(runs.frames());
    }
    return List.copyOf(checks);
  }

  // As an overload of of(plugin), it would make javac need the engine for every caller of that.
  /** The checks of a physics on given states, such as those of a case. */
  public static List<Check> ofAudit(PhysicsAudit audit) {
    return new PhysicsChecks(audit).all();
  }
}

package kinetic.engine.setup.wiring;

import com.google.inject.Binder;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.method.onestep.OneStepScheme;
import kinetic.engine.setup.settings.OneStepSettings;
import kinetic.engine.setup.settings.RelaxationSettings;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.solver.Method;

/** Binds a {@link Method}, and what the solver and the ghost cells ask of it. */
interface MethodModule extends Method.Needs {
  /** The module of the method that a case has chosen. */
  static MethodModule of(Settings settings) {
    Physics physics =
        settings.medium().medium().around(settings.physics().create(null), inner -> inner);
    return switch (settings.scheme()) {
      case RelaxationSettings chosen ->
          new RelaxationModule(chosen, physics, !settings.obstacles().isEmpty());
      case OneStepSettings chosen ->
          new OneStepModule(
              chosen.scheme(), physics.variables().size(), OneStepScheme.statesFor(physics));
    };
  }

  /** The bindings for a layout. What each thread has a copy of goes into the given scope. */
  void configure(Binder binder, Layout layout, int threads, ThreadScope thread);

  /** How many values a state has at each cell, the auxiliary ones included. */
  int valuesOfState();
}

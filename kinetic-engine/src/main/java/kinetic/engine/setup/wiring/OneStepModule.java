package kinetic.engine.setup.wiring;

import com.google.inject.Binder;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.ghost.Auxiliaries;
import kinetic.engine.mesh.ghost.NoAuxiliaries;
import kinetic.engine.method.obstacle.Belt;
import kinetic.engine.method.onestep.OneStepMethod;
import kinetic.engine.method.onestep.OneStepScheme;
import kinetic.engine.solver.Method;
import kinetic.engine.solver.Surveyor;

/** The one-step method. */
record OneStepModule(OneStepScheme scheme, int variables, int states) implements MethodModule {
  @Override
  public int ghostCells() {
    return OneStepScheme.GHOST_CELLS;
  }

  @Override
  public double bytes(Layout layout, int threads) {
    return states * variables * layout.bytesOfVariable();
  }

  @Override
  public int valuesOfState() {
    return variables;
  }

  @Override
  public void configure(Binder binder, Layout layout, int threads, ThreadScope thread) {
    binder.bind(Method.class).to(OneStepMethod.class);
    binder.bind(Auxiliaries.class).toInstance(new NoAuxiliaries());
    binder.bind(Surveyor.Detail.class).toInstance(Surveyor.Detail.SPEEDS);
    binder.bind(OneStepScheme.class).toInstance(scheme);
    binder.bind(Belt.Width.class).toInstance(OneStepScheme.BELT);
  }
}

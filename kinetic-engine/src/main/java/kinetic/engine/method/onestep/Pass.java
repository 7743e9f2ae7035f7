package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import kinetic.engine.mesh.Field;

/** What all threads share of the pass in progress. */
@Singleton
final class Pass {
  int axis;

  /** dt / h. */
  double k;

  Field source;
  Field target;

  /** Whether the result is that of the step, and so is surveyed. */
  boolean isFinal;

  /** The fluxes near obstacles, by variable and by face of the belt. */
  double[][] beltFluxes = {};

  @Inject
  Pass(States states) {
    source = states.old().conserved();
    target = source;
  }

  boolean isInPlace() {
    return source.equals(target);
  }
}

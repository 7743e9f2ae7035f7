package kinetic.engine.method.relaxation;

import jakarta.inject.Inject;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.transport.Transports;
import kinetic.engine.parallel.Ranks;

/** Tells whether the initial state has a jump for the local waves, on any rank. */
record RoughStart(SchemeParts parts, Transports transports, GhostFiller ghosts, Ranks ranks) {
  @Inject
  RoughStart {}

  boolean isFoundIn(State initial) {
    if (parts.localWaves().isEmpty()) {
      return false;
    }
    ghosts.fill(initial, 0);
    return ranks.max(transports.needLocalWaves(initial) ? 1 : 0) > 0;
  }
}

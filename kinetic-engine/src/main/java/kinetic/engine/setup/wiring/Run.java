package kinetic.engine.setup.wiring;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.DerivedRows;
import kinetic.engine.diagnostic.Measurer;
import kinetic.engine.diagnostic.Solution;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.Method;
import kinetic.engine.solver.Solver;

/**
 * The wired pieces of a run.
 *
 * @param physics the physics of the calling thread
 */
public record Run(
    Layout layout,
    Physics physics,
    Method method,
    Solver solver,
    Solution solution,
    DerivedRows derived,
    Measurer measurer,
    Team team,
    Ranks ranks) {
  @Inject
  public Run {
    physics = FlooredPhysics.unwrap(physics);
  }
}

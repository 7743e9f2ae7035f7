package kinetic.engine.setup.wiring;

import kinetic.api.Physics;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.Solution;
import kinetic.engine.solver.Solver;

/**
 * The wired pieces of a run.
 *
 * @param physics the physics of the calling thread
 */
public record Run(
    Scheme scheme, Physics physics, Solver solver, Solution solution, Team team, Ranks ranks) {}

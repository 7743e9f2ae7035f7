package kinetic.engine.mesh.obstacle;

import java.util.List;
import kinetic.api.Boundary;

/** One thread's rules for the surfaces of the bodies, in their order: slip or no-slip walls. */
public record Surfaces(List<Boundary> rules) {}

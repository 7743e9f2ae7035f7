package kinetic.engine.solver.source;

import java.util.List;
import kinetic.api.Source;

/** One thread's sources. */
public record Sources(List<Source> all) {}

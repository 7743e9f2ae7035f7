package kinetic.engine.solver.source;

import java.util.List;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Source;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.mesh.medium.OwnSource;

/** One thread's sources. */
public record Sources(List<Source> all) {
  /** Those of a case, after that of its physics if it has one. */
  public static Sources of(Physics own, List<Source> ofCase, Medium medium, Grid grid) {
    Stream<Source> first =
        own.hasSource() ? Stream.of(new OwnSource(own, medium, grid.dimensions())) : Stream.empty();
    return new Sources(Stream.concat(first, ofCase.stream()).toList());
  }
}

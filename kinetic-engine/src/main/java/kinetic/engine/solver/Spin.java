package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Geometry;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.parallel.Ranks;

/** Finds a vector that is not radial on a spherical grid, since no such field is symmetric. */
final class Spin {
  private final Layout layout;
  private final Ranks ranks;
  private final List<String> names;
  private final int[] tangential;
  private final int[] rows;

  @Inject
  Spin(Layout layout, Physics physics, Ranks ranks) {
    this.layout = layout;
    this.ranks = ranks;
    names = physics.variables();
    tangential =
        physics.vectors().stream()
            .filter(_ -> layout.grid().geometry() == Geometry.SPHERICAL)
            .flatMapToInt(v -> IntStream.range(v.first() + 1, v.first() + v.components()))
            .toArray();
    rows = tangential.length == 0 ? new int[0] : layout.cellRows();
  }

  /** What is wrong with a state, and the remedy. All ranks call it together. */
  Optional<String> in(State state) {
    for (int variable : tangential) {
      if (ranks.max(isZero(state, variable) ? 0 : 1) > 0) {
        return Optional.of(
            "%s is not 0, but every vector of a spherical grid is radial. Leave it out of the states and the sources, or use a cylindrical grid."
                .formatted(names.get(variable)));
      }
    }
    return Optional.empty();
  }

  private boolean isZero(State state, int variable) {
    boolean zero = true;
    for (int row : rows) {
      double[] values = state.conserved().row(row)[variable];
      for (int i = layout.first(); i < layout.end(row); i++) {
        zero &= values[i] == 0;
      }
    }
    return zero;
  }
}

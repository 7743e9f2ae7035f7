package kinetic.engine.solver;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Member;
import kinetic.engine.solver.source.Sources;

/** One thread's findings on the rows of a state. */
public final class Surveyor {
  /** What a method wants to know of a state. */
  public enum Detail {
    SPEEDS,
    SPEEDS_AND_RANGES
  }

  final Speeds speeds;
  final Ranges ranges;
  private final Layout layout;
  private final Tile[] tiles;
  private final Admissibility admissibility;
  private final Kernels kernels;
  private final SolidCells solid;
  private final boolean findsRanges;

  @Inject
  Surveyor(
      Layout layout,
      Member member,
      Physics physics,
      Admissibility admissibility,
      Kernels kernels,
      Detail detail,
      Sources sources,
      SolidCells solid) {
    this.solid = solid;
    this.layout = layout;
    this.admissibility = admissibility;
    this.kernels = kernels;
    tiles = Tile.shareOf(layout, member, Tile.WIDE);
    // The solver's own uses: the shape of a flux, floors, thin axes, and fronts.
    findsRanges =
        detail == Detail.SPEEDS_AND_RANGES
            || physics.variables().size() == 1
            || !physics.nonNegativeQuantities().isEmpty()
            || ThinAxes.of(layout.grid()).length > 0
            || !sources.all().isEmpty();
    speeds = new Speeds(layout.dimensions());
    ranges = new Ranges(physics.variables().size());
  }

  /** Includes a range of a row. A method calls this while the row is still in cache. */
  public void include(double[][] conserved, int from, int to) {
    admissibility.survey(conserved, speeds, from, to);
    for (int v = 0; findsRanges && v < conserved.length; v++) {
      ranges.include(
          v,
          -kernels.largest(-1, conserved[v], from, to),
          kernels.largest(1, conserved[v], from, to));
    }
  }

  /** Includes the cells of a range of a state's row that are not solid. */
  public void includeFluid(State state, int row, int from, int to) {
    for (int a = solid.nextFluid(row, from), b; a < to; a = solid.nextFluid(row, b)) {
      b = solid.nextSolid(row, a, to);
      include(state.conserved().row(row), a, b);
    }
  }

  void includeOwnTiles(State state) {
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        includeFluid(state, tile.row(layout, n), tile.from(), tile.to());
      }
    }
  }
}

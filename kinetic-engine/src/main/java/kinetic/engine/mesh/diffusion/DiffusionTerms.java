package kinetic.engine.mesh.diffusion;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.kernel.StaggeredKernels;
import kinetic.engine.kernel.VectorStaggeredKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.medium.BalancedPhysics;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.SolidCells;
import org.jspecify.annotations.Nullable;

/** Makes one thread's {@link DiffusionTerm}s, and holds what they share. */
public final class DiffusionTerms {
  /** The most cells that a short term takes at once. */
  public static final int SHORT = 64;

  final Layout layout;
  final StaggeredKernels kernels = new VectorStaggeredKernels();
  final int variables;
  final Passengers passengers;
  final List<VectorVariable> vectors;
  final SolidCells solidCells;
  final NearFaces nearFaces;
  final WallDiffusion walls;
  private final Optional<Diffusion> diffusion;
  private final Optional<Diffusion> ofTwins;
  private final boolean changesFaces;
  private final SharedRows shared;
  private final Optional<Sides> sides;

  @Inject
  DiffusionTerms(
      Layout layout,
      Physics physics,
      Provider<Sides> sides,
      SolidCells solidCells,
      NearFaces nearFaces,
      WallDiffusion walls) {
    this.solidCells = solidCells;
    vectors = physics.vectors();

    this.layout = layout;
    this.nearFaces = nearFaces;
    this.walls = walls;
    shared = new SharedRows(layout);
    variables = physics.variables().size();
    diffusion = physics.diffusion();
    passengers = Passengers.of(physics);
    // Beside obstacles, an equilibrium in which anything diffuses is refused.
    ofTwins =
        physics instanceof BalancedPhysics balanced && solidCells.isEmpty()
            ? balanced.diffusionOfTwins()
            : Optional.empty();
    changesFaces =
        passengers.hasTwins() || !solidCells.isEmpty() || layout.grid().radialAxis() >= 0;
    this.sides = diffusion.map(_ -> sides.get());
  }

  /** Whether the physics has diffusion. If not, there are no terms. */
  public boolean exist() {
    return diffusion.isPresent();
  }

  /** The positions of the conserved variables that diffuse. */
  public int[] changed() {
    return IntStream.range(0, variables).filter(diffusion.orElseThrow()::changes).toArray();
  }

  /** A term for tiles that are at most {@code widest} cells wide. */
  public DiffusionTerm newTerm(DiffusionStencil stencil, int widest) {
    return newTerm(
        stencil,
        widest,
        layout.dimensions() == 3 ? Math.min(Tile.PLANE_ROWS, layout.cells(1)) : 1,
        changesFaces);
  }

  /** A term for short ranges of single rows. */
  public DiffusionTerm newShortTerm(DiffusionStencil stencil) {
    return newTerm(stencil, SHORT, 1, true);
  }

  private DiffusionTerm newTerm(
      DiffusionStencil stencil, int widest, int height, boolean keepsFaces) {
    return newTerm(
        diffusion.orElseThrow(),
        stencil,
        widest,
        height,
        ofTwins
            .map(each -> new TwinTerm(newTerm(each, stencil, widest, height, null, true), this))
            .orElse(null),
        keepsFaces);
  }

  private DiffusionTerm newTerm(
      Diffusion own,
      DiffusionStencil stencil,
      int widest,
      int height,
      @Nullable TwinTerm twin,
      boolean keepsFaces) {
    Slab slab =
        new Slab(
            layout,
            stencil.reach(),
            Math.min(widest, layout.end(0) - layout.first()),
            height,
            shared);
    Diffusion onGrid =
        layout.grid().radialAxis() < 0 ? own : new CurvedDiffusion(own, layout, slab, variables);
    return new DiffusionTerm(this, onGrid, sides.orElseThrow(), stencil, slab, twin, keepsFaces);
  }
}

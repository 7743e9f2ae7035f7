package kinetic.engine.method.relaxation.scheme;

import java.util.OptionalDouble;
import kinetic.api.NonlinearStencil;
import kinetic.api.Physics;
import kinetic.engine.kernel.Combination;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.diffusion.DiffusionStencil;

/**
 * What all threads share of a discretisation.
 *
 * @param epsilon the relaxation time; at 0 the waves are not stored
 * @param lambda the fixed speed of the waves, if it is not automatic
 */
public record Scheme(
    Layout layout,
    Kernels kernels,
    Waves waves,
    Schedule schedule,
    int variables,
    double epsilon,
    OptionalDouble lambda,
    double cfl,
    double stabilityLimit) {
  /** It is of fourth order with every stencil, and goes into the stages as a source does. */
  public static final DiffusionStencil DIFFUSION = DiffusionStencil.FOURTH_ORDER;

  public boolean storesWaves() {
    return epsilon > 0;
  }

  /** Whether the transport is one difference formula in u and its flux. */
  public boolean isLinear(SchemeParts parts) {
    return !storesWaves() && parts.hasLinearFaces();
  }

  /** Whether that formula holds wherever the flow is smooth, with limiters acting elsewhere. */
  public boolean skipsSmoothFaces(SchemeParts parts) {
    return !storesWaves()
        && !(parts.stencil() instanceof NonlinearStencil)
        && parts.smoothBelow() > 0;
  }

  /** Whether the transport is that formula, with at most a correction at a few faces. */
  public boolean isMostlyLinear(SchemeParts parts) {
    return isLinear(parts) || (skipsSmoothFaces(parts) && waves.arePairs());
  }

  /** How many fields are transported: the waves, or u alone. */
  public int carriedFields() {
    return storesWaves() ? waves.count() : 1;
  }

  /** One of the fields that are transported. */
  public Field carried(State state, int field) {
    return storesWaves() ? state.auxiliary(field) : state.conserved();
  }

  public Combination newCombination() {
    return new Combination(kernels, layout.rowLength());
  }

  public Maxwellian newMaxwellian(Physics physics) {
    return new Maxwellian(physics, waves, layout.rowLength(), kernels);
  }

  /** The most cells along x in a tile of a sweep, unless there is a wavefront. */
  public int widestTile(SchemeParts parts) {
    boolean hasSlabs = layout.dimensions() == 3 && parts.physics().diffusion().isPresent();
    return isMostlyLinear(parts) && !hasSlabs ? Tile.WIDE : Tile.NARROW;
  }
}

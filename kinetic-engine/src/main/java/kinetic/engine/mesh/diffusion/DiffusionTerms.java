package kinetic.engine.mesh.diffusion;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.engine.kernel.StaggeredKernels;
import kinetic.engine.kernel.VectorStaggeredKernels;
import kinetic.engine.mesh.Layout;

/** Makes one thread's {@link DiffusionTerm}s, and holds what they share. */
public final class DiffusionTerms {
  final Layout layout;
  final StaggeredKernels kernels = new VectorStaggeredKernels();
  final int variables;
  private final Optional<Diffusion> diffusion;
  private final Optional<Sides> sides;

  @Inject
  DiffusionTerms(Layout layout, Physics physics, Provider<Sides> sides) {
    this.layout = layout;
    variables = physics.variables().size();
    diffusion = physics.diffusion();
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

  public DiffusionTerm newTerm(DiffusionStencil stencil) {
    return new DiffusionTerm(this, diffusion.orElseThrow(), sides.orElseThrow(), stencil);
  }
}

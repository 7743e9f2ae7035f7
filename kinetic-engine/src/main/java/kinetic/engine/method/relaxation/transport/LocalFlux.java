package kinetic.engine.method.relaxation.transport;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.shock.SoundEdges;
import kinetic.engine.method.shock.TwoWaveFlux;

/**
 * The two-wave flux at a batch of rough faces, between edges of the physics' variables that lie
 * within the bounds of Suresh and Huynh. The cells around the faces are packed side by side.
 */
final class LocalFlux {
  /** The cells on either side of a face that its flux depends on. */
  static final int REACH = 3;

  static final int AT = Layout.ALIGNED_INDEX;

  private static final int LONGEST = FaceCorrection.CAPACITY + Layout.LINE;
  private static final double[] FIFTH_ORDER = {2.0 / 60, -13.0 / 60, 27.0 / 60, -3.0 / 60};

  /** A section of {@link #stride} values for each cell, from the farthest below the faces on. */
  final double[][] cells;

  final double[][] fluxes;

  private final Physics physics;
  private final double[] dissipation;
  private final ShockKernels kernels;
  private final SoundEdges soundEdges;
  private final TwoWaveFlux twoWaves;
  private final double[] weights;
  private final double[][] variables;
  private final double[][] edgeVariables;

  /** Sections: the lower edges of the cells below and above the faces, then their upper edges. */
  private final double[][] edges;

  @Inject
  LocalFlux(
      Scheme scheme,
      SchemeParts parts,
      ShockKernels kernels,
      SoundEdges soundEdges,
      TwoWaveFlux twoWaves) {
    this.kernels = kernels;
    this.soundEdges = soundEdges;
    this.twoWaves = twoWaves;
    physics = FlooredPhysics.forEdges(parts.physics());
    dissipation =
        IntStream.range(0, scheme.layout().dimensions())
            .mapToDouble(scheme.waves()::dissipation)
            .toArray();
    // A stencil of lower order is kept, since the integrator and the cfl were chosen for it.
    FaceWeights stencil = new FaceWeights(parts.stencil());
    weights =
        stencil.first() >= -2 && stencil.last() <= 2
            ? IntStream.of(-2, -1, 1, 2).mapToDouble(stencil::weight).toArray()
            : FIFTH_ORDER;
    cells = new double[scheme.variables()][AT + 2 * REACH * LONGEST];
    variables = new double[scheme.variables()][AT + 2 * REACH * LONGEST];
    edgeVariables = new double[scheme.variables()][AT + 4 * LONGEST];
    edges = new double[scheme.variables()][AT + 4 * LONGEST];
    fluxes = new double[scheme.variables()][LONGEST];
  }

  /** Whole vectors. What packing spills over the end of a section, the next one overwrites. */
  int stride(int count) {
    return kernels.lanes() * Math.ceilDiv(count, kernels.lanes());
  }

  /** Computes {@link #fluxes} from {@link #cells}. */
  void compute(int axis, double lambda, int count) {
    int stride = stride(count), below = AT + (REACH - 1) * stride;
    physics.toVariables(cells, variables, AT, AT + 2 * REACH * stride);
    for (int v = 0; v < cells.length; v++) {
      kernels.boundedEdges(variables[v], below, -stride, weights, edgeVariables[v], AT, 2 * stride);
      kernels.boundedEdges(
          variables[v], below, stride, weights, edgeVariables[v], AT + 2 * stride, 2 * stride);
    }
    physics.toConserved(edgeVariables, edges, AT, AT + 4 * stride);
    soundEdges.enforce(axis, cells, below, stride, edges, AT, AT + 2 * stride, 2 * stride);
    twoWaves.between(axis, edges, AT + 2 * stride, AT + stride, stride, fluxes, 0);
    for (double[] flux : fluxes) {
      for (int n = 0; n < count; n++) {
        if (!Double.isFinite(flux[n])) {
          useFirstOrder(axis, lambda, n, below + n, below + stride + n);
        }
      }
    }
  }

  /**
   * An inner stage need not be admissible, and then has no wave speeds. The paper's flux needs
   * none.
   */
  private void useFirstOrder(int axis, double lambda, int face, int below, int above) {
    physics.flux(axis, cells, variables, below, below + 1);
    physics.flux(axis, cells, variables, above, above + 1);
    double damping = lambda * dissipation[axis];
    for (int v = 0; v < cells.length; v++) {
      fluxes[v][face] =
          (variables[v][below] + variables[v][above]) / 2
              + damping * (cells[v][below] - cells[v][above]);
    }
  }
}

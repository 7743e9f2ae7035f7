package kinetic.engine.method.relaxation.transport;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The switch of the local waves: {@code |u[-2] - 4 u[-1] + 6 u[0] - 4 u[1] + u[2]|} of any
 * conserved variable or positive quantity is large. Resolved flow passes it, and a weak shock does
 * not. All stages of a step take the marks of the old state: they reach further than a wave
 * travels.
 */
final class FourthDifferences implements RoughPoints {
  private static final double LEAST_SPREAD = 1e-8;
  private static final int REACH = 2;

  /** Along x, the points beside the faces of a range of cells read this far. */
  private static final int MARGIN = 2 * REACH;

  private final Layout layout;
  private final ShockKernels kernels;
  private final Physics physics;
  private final Workspace workspace;
  private final Roughness roughness;
  private final double[] ofSize;
  private final Passengers passengers;
  private final boolean hasMaterials;

  /** The positive quantities that are no conserved variables. */
  private final int[] derived;

  /** Their rows: in a plane, and across planes. */
  private final RowCache[] derivedRows;

  private final Window around = new Window(0, -REACH, REACH);
  private @Nullable Field conserved;
  private int from;
  private int to;

  @Inject
  FourthDifferences(Layout layout, ShockKernels kernels, SchemeParts parts, Workspace workspace) {
    this.layout = layout;
    this.kernels = kernels;
    this.workspace = workspace;
    physics = parts.physics();
    roughness = new Roughness(physics, parts.smoothBelow(), LEAST_SPREAD, workspace::current);
    List<String> names = physics.conservedVariables(), positive = physics.positiveQuantities();
    passengers = Passengers.of(physics);
    hasMaterials = Passengers.areMaterials(physics);
    ofSize =
        IntStream.range(0, names.size())
            .mapToObj(v -> names.get(passengers.originalOf(v)))
            .mapToDouble(name -> positive.contains(name) ? roughness.share() : Double.NaN)
            .toArray();
    derived =
        IntStream.range(0, positive.size()).filter(n -> !names.contains(positive.get(n))).toArray();
    int inPlane = Math.min(1, layout.dimensions() - 1);
    derivedRows =
        IntStream.range(inPlane, layout.dimensions())
            .mapToObj(
                axis -> new RowCache(layout, axis, 4 * REACH, 1, derived.length, this::derive))
            .toArray(RowCache[]::new);
  }

  @Override
  public void begin(State stage, int from, int to) {
    conserved = workspace.current().conserved();
    this.from = from;
    this.to = to;
    roughness.update();
    for (int v = passengers.evolved(); hasMaterials && passengers.isField(v); v++) {
      // A jump between two light materials counts beside a heavy one too.
      ofSize[v] = workspace.current().ranges().least(v) > 0 ? roughness.share() : Double.NaN;
    }
    for (RowCache cache : derivedRows) {
      cache.clear();
    }
  }

  private void derive(int row, double[][][] out) {
    for (int n = 0; n < derived.length; n++) {
      physics.positiveQuantity(
          derived[n],
          Objects.requireNonNull(conserved).row(row),
          out[0][n],
          from - MARGIN,
          to + MARGIN);
    }
  }

  @Override
  public void mark(int axis, int row, long[] marks, int first, int end) {
    around.shift(0, Layout.indexStep(axis));
    for (int point = -REACH; point <= REACH; point++) {
      around.set(point, Objects.requireNonNull(conserved).row(row + point * layout.rowStep(axis)));
    }
    for (int v = 0; v < ofSize.length; v++) {
      kernels.markRough(marks, around, v, roughness.bound(v), ofSize[v], first, end);
    }
    for (int point = -REACH; derived.length > 0 && point <= REACH; point++) {
      around.set(point, derivedRows[axis / 2].get(row + point * layout.rowStep(axis))[0]);
    }
    for (int n = 0; n < derived.length; n++) {
      kernels.markRough(marks, around, n, Double.POSITIVE_INFINITY, roughness.share(), first, end);
    }
  }
}

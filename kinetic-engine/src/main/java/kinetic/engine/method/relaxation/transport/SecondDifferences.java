package kinetic.engine.method.relaxation.transport;

import jakarta.inject.Inject;
import java.util.Objects;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import org.jspecify.annotations.Nullable;

/** The limiters' switch: {@code |u[-1] - 2 u[0] + u[1]|} of any conserved variable is large. */
final class SecondDifferences implements RoughPoints {
  private static final double LEAST_SPREAD = 1e-9;

  private final Layout layout;
  private final Kernels kernels;
  private final Roughness roughness;
  private final double[] ofSize;
  private final Window around = new Window(0, -1, 1);
  private @Nullable Field conserved;

  @Inject
  SecondDifferences(Layout layout, Kernels kernels, SchemeParts parts, Workspace workspace) {
    this.layout = layout;
    this.kernels = kernels;
    Physics physics = parts.physics();
    roughness = new Roughness(physics, parts.smoothBelow(), LEAST_SPREAD, workspace::current);
    ofSize =
        physics.variables().stream()
            .mapToDouble(
                name ->
                    physics.positiveQuantities().contains(name)
                        ? roughness.share()
                        : Double.POSITIVE_INFINITY)
            .toArray();
  }

  @Override
  public void begin(State stage, int from, int to) {
    conserved = stage.conserved();
    roughness.update();
  }

  @Override
  public void mark(int axis, int row, long[] marks, int first, int end) {
    around.shift(0, Layout.indexStep(axis));
    for (int point = -1; point <= 1; point++) {
      around.set(point, Objects.requireNonNull(conserved).row(row + point * layout.rowStep(axis)));
    }
    for (int v = 0; v < ofSize.length; v++) {
      kernels.markRough(marks, around, v, roughness.bound(v), ofSize[v], first, end);
    }
  }
}

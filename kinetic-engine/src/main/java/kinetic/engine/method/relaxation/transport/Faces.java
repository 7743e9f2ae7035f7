package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import kinetic.api.Physics;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Maxwellian;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.WaveSum;
import kinetic.engine.method.relaxation.scheme.Waves;
import org.jspecify.annotations.Nullable;

/**
 * The face values of the waves that move along one axis, and the flux that they carry. Face i of a
 * row is the lower face of its cell i, so along x a range of cells has one more face.
 */
final class Faces implements WaveFaces {
  private final Layout layout;
  private final Waves waves;
  private final int axis;
  private final int[] moving;
  private final FaceRule rule;
  private final FaceShares shares;
  private final Window window;
  private final double[] share;
  private final WaveSum sum;
  private final @Nullable RowCache equilibrium;
  private final @Nullable RoughFaces rough;

  /** Work rows for the moving waves, by their position in {@link #moving} and by wave. */
  private final double[][][] values;

  private final double[][][] valuesByWave;

  private @Nullable State stage;
  private @Nullable Tile owned;
  private double lambda;
  private int from;
  private int to;

  /** Takes the stage's stored waves, or with {@code inEquilibrium} the Maxwellians of its u. */
  Faces(
      Scheme scheme,
      Physics physics,
      int axis,
      boolean inEquilibrium,
      FaceRule rule,
      @Nullable RoughFaces rough,
      FaceShares shares) {
    this.axis = axis;
    this.rule = rule;
    this.shares = shares;
    layout = scheme.layout();
    waves = scheme.waves();
    moving = waves.movingAlong(axis);
    window = rule.newWindow(axis);
    share = layout.newRow();
    sum = WaveSum.flux(waves, axis, layout, scheme.kernels());
    this.rough = rough;
    values = layout.newRows(moving.length, scheme.variables());
    valuesByWave = new double[waves.count()][0][];
    for (int n = 0; n < moving.length; n++) {
      valuesByWave[moving[n]] = values[n];
    }
    equilibrium = inEquilibrium ? newEquilibrium(scheme, physics) : null;
  }

  private RowCache newEquilibrium(Scheme scheme, Physics physics) {
    Maxwellian maxwellian =
        new Maxwellian(physics, waves, moving, layout.rowLength(), scheme.kernels());
    int reach = rule.reach();
    int margin = reach * Layout.indexStep(axis);
    return new RowCache(
        layout,
        axis,
        2 * reach,
        moving.length,
        scheme.variables(),
        (row, out) ->
            maxwellian.apply(
                stage().conserved().row(row), lambda, out, from - margin, to + margin));
  }

  @Override
  public void begin(State stage, double lambda, int from, int to, @Nullable Tile owned) {
    this.stage = stage;
    this.lambda = lambda;
    this.from = from;
    this.to = to;
    this.owned = owned;
    if (equilibrium != null) {
      equilibrium.clear();
    }
    if (rough != null) {
      rough.begin(stage, from, to);
    }
  }

  @Override
  public void flux(int row, double[][] out) {
    values(row, values);
    sum.apply(lambda, valuesByWave, out, from, to + Layout.indexStep(axis));
  }

  @Override
  public void values(int row, double[][][] out) {
    int end = to + Layout.indexStep(axis);
    boolean counted = owned != null && (axis == 0 || !owned.endsBefore(layout, row, axis));
    boolean blended = shares.fill(axis, row, share, from, end);
    int roughCount = rough == null ? 0 : rough.find(row);
    for (int n = 0; n < moving.length; n++) {
      aim(n, row);
      rule.reconstruct(window, out[n], from, end);
      if (rough == null) {
        rule.limit(window, out[n], from, end, counted ? to : from);
      } else {
        limitRuns(rough.indices(), roughCount, out[n], counted ? to : from);
      }
      if (blended) {
        blendWithUpwind(out[n], end);
      }
    }
  }

  private void limitRuns(int[] faces, int count, double[][] values, int countedTo) {
    for (int first = 0, n = 1; n <= count; n++) {
      if (n == count || faces[n] > faces[n - 1] + 1) {
        int start = faces[first], end = faces[n - 1] + 1;
        rule.limit(window, values, start, end, Math.clamp(countedTo, start, end));
        first = n;
      }
    }
  }

  /** Lays the window along the direction of moving wave n. */
  private void aim(int n, int row) {
    int direction = waves.velocity(moving[n], axis) > 0 ? 1 : -1;
    int upwind = direction > 0 ? -1 : 0;
    window.shift(upwind * Layout.indexStep(axis), direction * Layout.indexStep(axis));
    for (int point = window.first(); point <= window.last(); point++) {
      int neighbour = row + (upwind + direction * point) * layout.rowStep(axis);
      window.set(
          point,
          equilibrium == null
              ? stage().auxiliary(moving[n]).row(neighbour)
              : equilibrium.get(neighbour)[n]);
    }
  }

  private void blendWithUpwind(double[][] faces, int end) {
    for (int i = from; i < end; i++) {
      for (int variable = 0; share[i] != 0 && variable < faces.length; variable++) {
        faces[variable][i] =
            FaceShares.blend(faces[variable][i], window.value(variable, 0, i), share[i]);
      }
    }
  }

  private State stage() {
    return Objects.requireNonNull(stage);
  }
}

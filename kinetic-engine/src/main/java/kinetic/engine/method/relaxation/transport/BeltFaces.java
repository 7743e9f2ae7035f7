package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import java.util.function.Function;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.obstacle.Belt;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.Waves;
import org.jspecify.annotations.Nullable;

/** Face fluxes along one axis, with those of the belt in place of the scheme's. */
final class BeltFaces implements WaveFaces {
  private final FaceFluxes inner;
  private final Layout layout;
  private final Waves waves;
  private final Belt belt;
  private final Function<State, double[][]> byStage;
  private final int axis;
  private final int[] moving;
  private double[][] fluxes = {};
  private @Nullable State stage;
  private double lambda;
  private int from;
  private int to;

  BeltFaces(
      FaceFluxes inner, Scheme scheme, int axis, Belt belt, Function<State, double[][]> byStage) {
    this.inner = inner;
    this.axis = axis;
    this.belt = belt;
    this.byStage = byStage;
    layout = scheme.layout();
    waves = scheme.waves();
    moving = waves.movingAlong(axis);
  }

  @Override
  public void begin(State stage, double lambda, int from, int to, @Nullable Tile owned) {
    inner.begin(stage, lambda, from, to, owned);
    fluxes = byStage.apply(stage);
    this.stage = stage;
    this.lambda = lambda;
    this.from = from;
    this.to = to + Layout.indexStep(axis);
  }

  @Override
  public void flux(int row, double[][] out) {
    inner.flux(row, out);
    Belt.Row faces = belt.row(axis, row);
    for (int n = faces.from(from), end = faces.from(to); n < end; n++) {
      for (int v = 0; v < out.length; v++) {
        out[v][faces.indices[n]] = fluxes[v][faces.numbers[n]];
      }
    }
  }

  /**
   * A slanted mirror has no image for a wave. So in the belt the waves take their upwind values in
   * the fluid, shifted as Maxwellians would be, until together they carry the belt's flux.
   */
  @Override
  public void values(int row, double[][][] out) {
    ((WaveFaces) inner).values(row, out);
    Belt.Row faces = belt.row(axis, row);
    for (int n = faces.from(from), end = faces.from(to); n < end; n++) {
      int i = faces.indices[n], face = faces.numbers[n];
      for (int v = 0; v < fluxes.length; v++) {
        for (int m = 0; m < moving.length; m++) {
          out[m][v][i] = upwind(moving[m], v, row, i, belt.solidSide(face));
        }
        double lack = fluxes[v][face] / lambda - carried(out, v, i);
        for (int m = 0; m < moving.length; m++) {
          out[m][v][i] += waves.fluxWeight(moving[m], axis) * lack;
        }
      }
    }
  }

  private double upwind(int wave, int variable, int row, int i, int solidSide) {
    int back = (solidSide == 0 ? waves.velocity(wave, axis) : solidSide) > 0 ? 1 : 0;
    double[][] values =
        Objects.requireNonNull(stage).auxiliary(wave).row(row - back * layout.rowStep(axis));
    return values[variable][i - back * Layout.indexStep(axis)];
  }

  private double carried(double[][][] values, int variable, int i) {
    double sum = 0;
    for (int m = 0; m < moving.length; m++) {
      sum += waves.velocity(moving[m], axis) * values[m][variable][i];
    }
    return sum;
  }
}

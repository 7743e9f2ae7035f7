import kinetic.api.*;

/**
 * Jiang and Shu's fifth-order WENO. It blends three parabolas, with the weights 1/10, 6/10 and 3/10
 * where all are smooth, and with next to none for one that crosses a jump.
 */
public final class Weno5 extends AbstractPlugin implements StencilPlugin {
  private static final Option<Double> FLOOR =
      Option.number("floor", "Roughness below which data count as smooth", Range.above(0))
          .orElse(1e-6);

  public Weno5() {
    super("weno5", "Fifth-order weighted essentially non-oscillatory faces", FLOOR);
  }

  @Override
  public Stencil create(Options options, Setup setup) {
    return new Blend(options.get(FLOOR));
  }

  private record Blend(double floor) implements NonlinearStencil {
    @Override
    public int order() {
      return 5;
    }

    @Override
    public int firstPoint() {
      return -2;
    }

    @Override
    public double[] weights() {
      return new double[] {2 / 60.0, -13 / 60.0, 47 / 60.0, 27 / 60.0, -3 / 60.0};
    }

    @Override
    public void reconstruct(WaveWindow wave, double[][] faces, int from, int to) {
      for (int v = 0; v < faces.length; v++) {
        for (int i = from; i < to; i++) {
          faces[v][i] =
              face(
                  wave.value(v, -2, i),
                  wave.value(v, -1, i),
                  wave.value(v, 0, i),
                  wave.value(v, 1, i),
                  wave.value(v, 2, i));
        }
      }
    }

    /** The value at the face between c and d. */
    private double face(double a, double b, double c, double d, double e) {
      double upwind = 0.1 * smoothness(a - 2 * b + c, a - 4 * b + 3 * c);
      double central = 0.6 * smoothness(b - 2 * c + d, b - d);
      double downwind = 0.3 * smoothness(c - 2 * d + e, 3 * c - 4 * d + e);
      return (upwind * (2 * a - 7 * b + 11 * c)
              + central * (-b + 5 * c + 2 * d)
              + downwind * (2 * c + 5 * d - e))
          / (6 * (upwind + central + downwind));
    }

    private double smoothness(double curvature, double slope) {
      double roughness = floor + 13.0 / 12 * curvature * curvature + slope * slope / 4;
      return 1 / (roughness * roughness);
    }
  }
}

package kinetic.plugin.stabilisers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kinetic.api.FaceLimiter;
import kinetic.api.Physics;
import kinetic.api.VectorCode;
import kinetic.api.VectorVariable;
import kinetic.api.WaveWindow;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A face gets the same bits in a vector as by itself, where plain loops take it. */
class LimiterBitsTest {
  private static final int FACES = 64;
  private static final int VARIABLES = 3;

  /** What the limiter asks of a gas. */
  private static final class Gas implements Physics {
    @Override
    public List<String> variables() {
      return List.of("rho", "vx", "p");
    }

    @Override
    public List<String> positiveQuantities() {
      return List.of("rho", "p");
    }

    @Override
    public List<VectorVariable> vectors() {
      return List.of(new VectorVariable("velocity", 1, 1));
    }

    @Override
    public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Line implements WaveWindow {
    final double[][] points = new double[VARIABLES][FACES + 4];

    /** Flat stretches, zeros, ripples of every size, and jumps. */
    Line(Random random) {
      for (double[] row : points) {
        for (int i = 1; i < row.length; i++) {
          row[i] =
              switch (random.nextInt(12)) {
                case 0 -> 0;
                case 1, 2 -> random.nextGaussian(1, 1);
                case 3, 4, 5 -> row[i - 1];
                default -> row[i - 1] + random.nextGaussian() * Math.pow(10, -random.nextInt(8));
              };
        }
      }
    }

    double[][] fifthOrderFaces() {
      double[][] faces = new double[VARIABLES][FACES];
      for (int v = 0; v < VARIABLES; v++) {
        double[] f = points[v];
        Arrays.setAll(
            faces[v],
            i -> (2 * f[i] - 13 * f[i + 1] + 47 * f[i + 2] + 27 * f[i + 3] - 3 * f[i + 4]) / 60);
      }
      return faces;
    }

    @Override
    public int axis() {
      return 0;
    }

    @Override
    public double[] row(int variable, int point) {
      return points[variable];
    }

    @Override
    public int offset(int point) {
      return point + 2;
    }
  }

  @Property(seed = "1", tries = 400)
  void ofTheMonotonicityLimiter(@ForAll long seed, @ForAll boolean joint) {
    assertSameBits(new VectorMonotonicityLimiter(new Gas(), 2, joint, 0), seed);
  }

  @Property(seed = "2", tries = 100)
  void ofTheFluxLimiter(@ForAll long seed) {
    assertSameBits(new FluxLimiter(2), seed);
  }

  private static void assertSameBits(FaceLimiter limiter, long seed) {
    assertThat(VectorCode.pays()).isTrue();
    Line line = new Line(new Random(seed));
    double[][] together = line.fifthOrderFaces(), singly = line.fifthOrderFaces();

    int changed = 0;
    for (int i = 0; i < FACES; i++) {
      changed += limiter.limit(line, singly, i, i + 1);
    }
    assertThat(limiter.limit(line, together, 0, FACES)).isPositive().isEqualTo(changed);
    assertThat(together).isDeepEqualTo(singly);
  }
}

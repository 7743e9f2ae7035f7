package kinetic.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  private static final int LENGTH = 96;
  private static final int REACH = 7;

  private interface Call {
    void on(Kernels kernels, double[] out);
  }

  @Property(seed = "1", tries = 300)
  void vectorKernelsGiveTheBitsOfThePlainOnes(
      @ForAll long seed,
      @ForAll @IntRange(min = 8, max = 24) int from,
      @ForAll @IntRange(max = 60) int length,
      @ForAll @IntRange(max = 1) int axis) {
    Random random = new Random(seed);
    int to = from + length;
    double[] a = row(random), b = row(random), c = row(random), base = row(random);
    Window first = window(random, axis), second = window(random, axis);
    Taps face = Taps.ofFace(-3, random.doubles(7).toArray());
    Taps central = Taps.ofPairs(5), damping = Taps.ofPairs(5);
    central.scale(random.doubles(5).toArray(), 3);
    damping.scale(random.doubles(5).toArray(), -2);

    List<Call> calls =
        List.of(
            (kernels, out) -> kernels.add(out, base, 0.3, a, from, to),
            (kernels, out) -> kernels.add(out, base, 0.3, a, -0.7, b, from, to),
            (kernels, out) -> kernels.add(out, out, 0.3, a, -0.7, b, 1.1, c, from, to),
            (kernels, out) -> kernels.addDifference(out, base, 0.3, a, axis, b, from, to),
            (kernels, out) -> kernels.faceValues(out, first, 0, face, 0, from, to),
            (kernels, out) ->
                kernels.faceValues(out, first, 0, face, Kernels.POINTS_IN_PASS, from, to),
            (kernels, out) ->
                kernels.addPairs(out, base, first, second, 0, central, damping, 0, from, to),
            (kernels, out) ->
                kernels.addPairs(
                    out, out, first, second, 0, central, damping, Kernels.PAIRS_IN_PASS, from, to),
            (kernels, out) -> out[0] = kernels.largest(-1, a, from, to));
    for (Call call : calls) {
      double[] plain = row(random);
      double[] vector = plain.clone();
      call.on(new PlainKernels(), plain);
      call.on(new VectorKernels(), vector);
      assertThat(vector).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void oneValueThatIsNotFiniteSpoilsTheLargestWhereverItIs(double spoiler) {
    for (int i = 0; i < 21; i++) {
      double[] row = new double[21];
      row[i] = spoiler;
      assertThat(new VectorKernels().largest(1, row, 0, row.length)).isNaN();
    }
  }

  /** Zeros of both signs are frequent, since they are where two orders of operations differ. */
  private static double[] row(Random random) {
    return random
        .doubles(LENGTH, -1, 1)
        .map(value -> Math.abs(value) < 0.5 ? Math.copySign(0, value) : value)
        .toArray();
  }

  private static Window window(Random random, int axis) {
    Window window = new Window(axis, -REACH, REACH);
    window.shift(0, axis == 0 ? 1 : 0);
    double[] shared = row(random);
    for (int point = -REACH; point <= REACH; point++) {
      window.set(point, new double[][] {axis == 0 ? shared : row(random)});
    }
    return window;
  }
}

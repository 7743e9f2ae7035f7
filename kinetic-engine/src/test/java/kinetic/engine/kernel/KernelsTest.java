package kinetic.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
      @ForAll @IntRange(max = 64) int length,
      @ForAll @IntRange(max = 1) int axis) {
    Random random = new Random(seed);
    int to = from + length;
    double[] a = row(random), b = row(random), c = row(random), base = row(random);
    double[] six = random.doubles(6).toArray();
    Window first = window(random, axis);
    Taps face = Taps.ofFace(-3, random.doubles(7).toArray());
    Pairs x = pairs(random, 0), y = pairs(random, 1);
    double[][] centre = {row(random)};
    x.set(0, new double[][] {row(random)}, centre);
    y.set(0, new double[][] {row(random)}, centre);
    double bound = random.nextDouble(1, 3),
        share = random.nextBoolean() ? 2 : Double.POSITIVE_INFINITY;

    List<Call> calls =
        List.of(
            (kernels, out) -> kernels.add(out, base, 0.3, a, from, to),
            (kernels, out) -> kernels.add(out, base, 0.3, a, -0.7, b, from, to),
            (kernels, out) -> kernels.add(out, out, 0.3, a, -0.7, b, 1.1, c, from, to),
            (kernels, out) -> kernels.addToBoth(out, row(random), base, six, a, b, c, from, to),
            (kernels, out) -> kernels.addToBoth(row(random), out, base, six, a, b, c, from, to),
            (kernels, out) -> kernels.addDifference(out, base, 0.3, a, axis, b, from, to),
            (kernels, out) -> kernels.faceValues(out, first, 0, face, 0, from, to),
            (kernels, out) ->
                kernels.faceValues(out, first, 0, face, Kernels.POINTS_IN_PASS, from, to),
            (kernels, out) -> kernels.addPairsAlongRow(out, base, x, 0, 0, from, to),
            (kernels, out) -> kernels.addPairsAlongRow(out, base, x, 0, 1, from, to),
            (kernels, out) -> kernels.pairsAcrossRows(out, y, 0, 0, from, to),
            (kernels, out) -> kernels.pairsAcrossRows(out, y, 0, 1, from, to),
            (kernels, out) -> kernels.addSquarePairs(out, base, x, y, 0, 0, from, to),
            (kernels, out) -> kernels.addSquarePairs(out, base, x, y, 0, 1, from, to),
            (kernels, out) -> out[0] = kernels.areAbove(-0.99, a, from, to) ? 1 : 0,
            (kernels, out) -> {
              long[] marks = new long[1];
              kernels.markRough(marks, first, 0, bound, share, from, to);
              Arrays.setAll(out, i -> i < Long.SIZE ? marks[0] >>> i & 1 : 0);
            },
            (kernels, out) -> out[0] = kernels.largest(-1, a, from, to));
    for (Call call : calls) {
      double[] plain = row(random);
      double[] vector = plain.clone();
      call.on(new PlainKernels(), plain);
      call.on(new VectorKernels(), vector);
      assertThat(vector).isEqualTo(plain);
    }
  }

  @Property(seed = "2", tries = 200)
  void packedWavesStandWhereTheRunsSay(
      @ForAll long seed, @ForAll @IntRange(max = 1) int axis, @ForAll boolean vectors) {
    Random random = new Random(seed);
    Kernels kernels = vectors ? new VectorKernels() : new PlainKernels();
    Pairs cells = pairs(random, axis);
    double density = random.nextDouble();
    int[] faces =
        IntStream.range(3, LENGTH - 2).filter(_ -> random.nextDouble() < density).toArray();
    Runs runs = new Runs(LENGTH, kernels.lanes());
    runs.set(faces, 0, faces.length);
    double[] out = new double[2 * faces.length + kernels.lanes()];

    kernels.packWaves(out, cells, 0, -3, 2, 0.25, 0.7, runs);

    for (int n = 0; n < faces.length; n++) {
      int i = faces[n];
      assertThat(out[runs.forward(n)])
          .isEqualTo(0.25 * cells.u(0, -3, i) + 0.7 * cells.a(0, -3, i));
      assertThat(out[runs.backward(n)]).isEqualTo(0.25 * cells.u(0, 2, i) - 0.7 * cells.a(0, 2, i));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void oneValueThatIsNotFiniteIsFoundWhereverItIs(double spoiler) {
    for (int i = 0; i < 21; i++) {
      double[] row = new double[21];
      row[i] = spoiler;
      assertThat(new VectorKernels().largest(1, row, 0, row.length)).isNaN();
      assertThat(new VectorKernels().areAbove(Double.NEGATIVE_INFINITY, row, 0, row.length))
          .isFalse();
    }
  }

  /** Zeros of both signs are frequent, since they are where two orders of operations differ. */
  private static double[] row(Random random) {
    return random
        .doubles(LENGTH, -1, 1)
        .map(value -> Math.abs(value) < 0.5 ? Math.copySign(0, value) : value)
        .toArray();
  }

  private static Pairs pairs(Random random, int axis) {
    Pairs pairs = new Pairs(axis, 5, 5, 1);
    for (int point = -5; point <= 5; point++) {
      pairs.set(point, new double[][] {row(random)}, new double[][] {row(random)});
      if (point > 0) {
        pairs.weigh(point, random.nextDouble(), -random.nextDouble());
      }
    }
    return pairs;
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

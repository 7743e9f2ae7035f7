package kinetic.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ShockKernelsTest {
  private static final int LENGTH = 256;
  private static final int AT = 16;

  @Property(seed = "1", tries = 300)
  void vectorKernelsGiveTheBitsOfThePlainOnes(
      @ForAll long seed,
      @ForAll @IntRange(max = 48) int count,
      @ForAll @IntRange(min = 1, max = 8) int stride) {
    Random random = new Random(seed);
    double[] a = row(random),
        b = row(random),
        c = row(random),
        weights = random.doubles(4).toArray();
    Window window = new Window(0, -2, 2);
    window.shift(0, 1);
    Pairs cells = new Pairs(stride % 2, 3, 3, 1);
    for (int point = -3; point <= 3; point++) {
      window.set(Math.clamp(point, -2, 2), new double[][] {a});
      cells.set(point, new double[][] {row(random)}, new double[][] {row(random)});
    }
    int to = AT + count;
    int[] faces = IntStream.range(AT, to).filter(_ -> random.nextBoolean()).toArray();
    List<BiConsumer<ShockKernels, double[]>> calls =
        List.of(
            (kernels, out) -> kernels.parabolas(a, AT, stride, out, AT, count),
            (kernels, out) -> kernels.boundedEdges(a, AT, -stride, weights, out, AT, count),
            (kernels, out) -> kernels.probes(out, a, 0.3, AT, count),
            (kernels, out) -> kernels.halfStep(a, b, 0.3, out, AT, to + stride, count),
            (kernels, out) -> out[LENGTH - 1] = kernels.twoWaveWeights(a, b, AT, to, out, count),
            (kernels, out) -> kernels.twoWaveFlux(a, b, to, AT, c, out, AT, count),
            (kernels, out) -> out[0] = kernels.update(a, b, stride, 0.3, out, AT, to) ? 1 : 0,
            (kernels, out) -> kernels.raiseLevels(a, 0.9, b, 0.98, c, a, stride, out, AT, to),
            (kernels, out) -> out[0] = kernels.firstNotAbove(lifted(a), b, AT, to),
            (kernels, out) -> out[0] = (double) kernels.unlike(lifted(a), AT, to, 0.1, count),
            (kernels, out) -> {
              long[] marks = new long[1];
              kernels.markRough(marks, window, 0, 3, 4, AT, to);
              Arrays.setAll(out, i -> i < Long.SIZE ? marks[0] >>> i & 1 : 0);
            },
            (kernels, out) -> {
              kernels.packCells(cells, 0, -3, 1, runs(kernels, faces), out, 0, LENGTH);
              Arrays.fill(out, faces.length, LENGTH, 0);
            },
            (kernels, out) -> {
              double[] central = Arrays.copyOf(weights, 3);
              kernels.packLinearFlux(cells, 0, 1, central, b, 2, runs(kernels, faces), out);
              Arrays.fill(out, faces.length, LENGTH, 0);
            });

    for (BiConsumer<ShockKernels, double[]> call : calls) {
      double[] plain = row(random), vector = plain.clone();
      call.accept(new PlainShockKernels(), plain);
      call.accept(new VectorShockKernels(), vector);
      assertThat(vector).isEqualTo(plain);
    }
  }

  /** The means of x^2 over unit cells are i^2 + 1/12, and the extremum is not to be clipped. */
  @Test
  void theEdgesOfAParabolaAreExact() {
    double[] means = IntStream.range(-10, 10).mapToDouble(i -> i * i + 1.0 / 12).toArray();
    double[] edges = new double[48];

    new VectorShockKernels().parabolas(means, 2, 1, edges, 0, 16);

    for (int n = 0; n < 16; n++) {
      assertThat(edges[n]).isCloseTo(Math.pow(n - 8.5, 2), within(1e-12));
      assertThat(edges[16 + n]).isCloseTo(Math.pow(n - 7.5, 2), within(1e-12));
    }
  }

  private static Runs runs(ShockKernels kernels, int[] faces) {
    Runs runs = new Runs(LENGTH, kernels.lanes());
    runs.set(faces, 0, faces.length);
    return runs;
  }

  /** So that a search passes whole vectors before it stops. */
  private static double[] lifted(double[] row) {
    return Arrays.stream(row).map(value -> value + 1.1).toArray();
  }

  /** Smooth, or noise with many zeros of both signs, where two orders of operations differ. */
  private static double[] row(Random random) {
    double wavenumber = random.nextDouble(0.1);
    return random.nextInt(3) == 0
        ? IntStream.range(0, LENGTH).mapToDouble(i -> Math.sin(wavenumber * i)).toArray()
        : random
            .doubles(LENGTH, -1, 1)
            .map(x -> Math.abs(x) < 0.4 ? Math.copySign(0, x) : x)
            .toArray();
  }
}

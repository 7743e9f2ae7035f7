package kinetic.plugin.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EulerTest {
  @Test
  void fluxAndSpeedAreThoseOfTheEquations() {
    Euler euler = new Euler(1.4, 2);
    double[][] u = new double[4][1], flux = new double[4][1];
    double[] speed = new double[1];
    euler.toConserved(new double[][] {{1.4}, {3}, {-2}, {4}}, u, 0, 1);
    euler.flux(1, u, flux, 0, 1);
    euler.speed(1, u, speed, 0, 1);

    assertThat(Arrays.stream(u).mapToDouble(row -> row[0]).toArray())
        .containsExactly(new double[] {1.4, 4.2, -2.8, 19.1}, within(1e-13));
    assertThat(Arrays.stream(flux).mapToDouble(row -> row[0]).toArray())
        .containsExactly(new double[] {-2.8, -8.4, 9.6, -46.2}, within(1e-13));
    assertThat(speed[0]).isCloseTo(4, within(1e-14));
  }

  @Property(seed = "2", tries = 200)
  void vectorCodeGivesTheBitsOfThePlainCode(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int dimensions,
      @ForAll @IntRange(max = 9) int from,
      @ForAll @IntRange(max = 30) int length) {
    Random random = new Random(seed);
    double[][] u = new double[dimensions + 2][];
    Arrays.setAll(
        u,
        variable ->
            random
                .doubles(40, variable == 0 ? 0.5 : -1, 1)
                .map(value -> variable == dimensions + 1 ? 5 + value : value)
                .toArray());

    for (int axis = 0; axis < dimensions; axis++) {
      assertThat(results(new VectorEuler(1.4, dimensions), axis, u, from, from + length))
          .isDeepEqualTo(results(new Euler(1.4, dimensions), axis, u, from, from + length));
    }
  }

  private static double[][] results(Euler euler, int axis, double[][] u, int from, int to) {
    double[][] rows = new double[u.length + 2][40];
    euler.flux(axis, u, rows, from, to);
    euler.speed(axis, u, rows[u.length], from, to);
    euler.positiveQuantity(1, u, rows[u.length + 1], from, to);
    return rows;
  }
}

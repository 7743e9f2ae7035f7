package kinetic.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavefrontTest {
  private static final int SWEEPS = 4;
  private static final int REACH = 3;

  private static Layout layout(int columns, int rows, int ranks) {
    Grid grid = new Grid(new double[2], new double[] {1, 1}, new int[] {columns, rows});
    return new Layout(
        grid, Split.best(grid, ranks, REACH, _ -> true).orElseThrow().blockOf(0), REACH);
  }

  @ParameterizedTest
  @CsvSource({"200, 1, 1", "200, 2, 1", "201, 1, 2", "1001, 3, 2"})
  void eachSweepTakesEachRowOnce(int rows, int threads, int ranks) {
    Layout layout = layout(9, rows, ranks);
    Wavefront front = Wavefront.of(layout, threads, SWEEPS).orElseThrow();

    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      assertThat(rowsOf(front, threads, sweep))
          .containsExactlyInAnyOrder(IntStream.range(0, layout.cells(1)).toArray());
    }
  }

  private static int[] rowsOf(Wavefront front, int threads, int sweep) {
    return IntStream.range(0, threads)
        .boxed()
        .flatMap(
            thread ->
                Stream.of(
                    new Tile[] {front.core(thread, sweep)},
                    front.rest(thread, sweep).interior(),
                    front.rest(thread, sweep).rim()))
        .flatMap(Arrays::stream)
        .flatMapToInt(tile -> IntStream.range(tile.firstJ(), tile.endJ()))
        .toArray();
  }

  @Test
  void aPassingStageOfALargeGridTakesLittleMemory() {
    Layout layout = layout(1024, 1024, 1);
    Wavefront front = Wavefront.of(layout, 2, SWEEPS).orElseThrow();

    double own = (double) Arrays.stream(front.homes()).distinct().count() / layout.rowCount();
    assertThat(own).isLessThan(0.1).isCloseTo(front.ownShare(), within(1e-12));
  }

  @Test
  void shortBandsAndCutRowsHaveNone() {
    assertThat(Wavefront.of(layout(9, 219, 1), 19, 3)).isEmpty();
    assertThat(Wavefront.of(layout(4000, 200, 2), 1, SWEEPS)).isEmpty();
  }
}

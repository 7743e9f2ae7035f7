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

  private static Layout cube(int cells) {
    Grid grid = new Grid(new double[3], new double[] {1, 1, 1}, new int[] {cells, cells, cells});
    return new Layout(grid, Split.whole(grid).blockOf(0), REACH);
  }

  @ParameterizedTest
  @CsvSource({"200, 1, 1", "200, 2, 1", "201, 1, 2", "1001, 3, 2"})
  void eachSweepTakesEachRowOnce(int rows, int threads, int ranks) {
    assertEachRowIsTakenOnce(layout(9, rows, ranks), threads);
  }

  @ParameterizedTest
  @CsvSource({"72, 1", "77, 3"})
  void eachSweepTakesEachRowOfACubeOnce(int cells, int threads) {
    assertEachRowIsTakenOnce(cube(cells), threads);
  }

  private static void assertEachRowIsTakenOnce(Layout layout, int threads) {
    Wavefront front = Wavefront.of(layout, threads, SWEEPS).orElseThrow();
    for (int number = 0; number < SWEEPS; number++) {
      int sweep = number;
      IntStream rows =
          IntStream.range(0, threads)
              .boxed()
              .flatMap(thread -> tilesOf(front, thread, sweep))
              .flatMapToInt(
                  tile -> IntStream.range(0, tile.rowCount()).map(n -> tile.row(layout, n)));
      assertThat(rows.sorted().toArray()).isEqualTo(layout.cellRows());
    }
  }

  private static Stream<Tile> tilesOf(Wavefront front, int thread, int sweep) {
    Zones rest = front.rest(thread, sweep, Tile.WIDE);
    Stream<Tile[]> turns =
        Arrays.stream(front.turns(front.isJoint() ? 0 : thread))
            .filter(turn -> turn.sweep() == sweep)
            .map(turn -> front.share(thread, turn.firstJ(), turn.endJ(), Tile.WIDE));
    return Stream.concat(turns, Stream.of(rest.interior(), rest.rim())).flatMap(Arrays::stream);
  }

  @ParameterizedTest
  @CsvSource({"1", "16"})
  void aPassingStageOfACubeTakesLessThanHalfOnAnyThreads(int threads) {
    Layout layout = cube(128);
    Wavefront front = Wavefront.of(layout, threads, SWEEPS).orElseThrow();

    double own = (double) Arrays.stream(front.homes()).distinct().count() / layout.rowCount();
    assertThat(own).isLessThan(0.4).isCloseTo(front.ownShare(), within(1e-12));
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

package kinetic.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitTest {
  private static Optional<Split> best(int ranks, int... cells) {
    double[] upper = IntStream.of(cells).asDoubleStream().toArray();
    return Split.best(
        new Grid(new double[cells.length], upper, cells), ranks, 3, axis -> axis == 1);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1, 2", "64, 1, 8, 8", "4096, 4, 32, 32"})
  void rowsAreCutLast(int ranks, int x, int y, int z) {
    Split split = best(ranks, 1024, 1024, 1024).orElseThrow();

    assertThat(IntStream.range(0, 3).map(split::blocks)).containsExactly(x, y, z);
  }

  @Test
  void noBlockIsThinnerThanItsGhostLayers() {
    assertThat(best(4, 12)).isPresent();
    assertThat(best(4, 11)).isEmpty();
    assertThat(best(5, 14, 14)).isEmpty();
    assertThat(best(2, 6, 1, 1)).isPresent();
  }

  @Test
  void unevenBlocksCoverTheGridAndKnowTheirNeighbours() {
    Split split = best(18, 10, 11, 7).orElseThrow();
    double cells = 0;
    for (int rank = 0; rank < split.ranks(); rank++) {
      Block block = split.blockOf(rank);
      cells += block.cellCount();
      for (int axis = 0; axis < 3; axis++) {
        int length = split.grid().cells(axis);
        assertThat(block.isShared(axis, true)).isEqualTo(axis == 1 || block.end(axis) < length);
        if (block.isShared(axis, true)) {
          Block next = split.blockOf(block.neighbour(axis, true));
          assertThat(next.start(axis)).isEqualTo(block.end(axis) % length);
          assertThat(next.neighbour(axis, false)).isEqualTo(rank);
        }
      }
    }

    assertThat(cells).isEqualTo(10 * 11 * 7);
  }
}

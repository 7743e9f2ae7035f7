package kinetic.plugin.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoresTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "unbound, 24, 24, 3, 8",
    "bound to six cores of its own, 6, 6, 1, 6",
    "more ranks than cores, 2, 2, 4, 1",
    "an uneven share rounds down, 16, 16, 3, 5",
    "a container's quota, 64, 8, 2, 4",
    "no mask, 0, 12, 4, 3"
  })
  void ranksThatMayUseTheSameCoresShareThem(
      String situation, int allowed, int usable, int rivals, int share) {
    BitSet mask = new BitSet();
    mask.set(0, allowed);

    assertThat(
            Cores.shareOf(mask, usable, own -> Arrays.stream(own).map(n -> n * rivals).toArray()))
        .as(situation)
        .isEqualTo(share);
  }
}

package kinetic.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TeamTest {
  @Test
  void everyMemberFinishesEachTaskBeforeTheNextStarts() {
    int[] counts = new int[5];
    try (Team team = new Team(counts.length)) {
      for (int round = 1; round <= 500; round++) {
        team.run(member -> counts[member]++);
        assertThat(counts).containsOnly(round);
      }
    }
  }

  @Test
  void aHelpersFailureReachesTheCallerAndTheTeamGoesOn() {
    try (Team team = new Team(3)) {
      assertThatThrownBy(() -> team.run(member -> Objects.checkIndex(member, 2)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      AtomicInteger ran = new AtomicInteger();
      team.run(member -> ran.incrementAndGet());
      assertThat(ran).hasValue(3);
    }
  }
}

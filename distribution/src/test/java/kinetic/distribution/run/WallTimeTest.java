package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;

import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WallTimeTest {
  private double now;

  @ParameterizedTest
  @CsvSource({
    "2h, 7200",
    "1.5h, 5400",
    "90min, 5400",
    "1d 2h3m4s, 93784",
    "0.5s, 0.5",
    "48:00:00, 172800",
    "1-02:03:04, 93784"
  })
  void itReadsUnitsAndClocks(String text, double seconds) {
    assertThat(WallTime.secondsIn(text)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"90", "2:30", "0s", "-1h", "5ms", "1:60:00", "h", " "})
  void whatCouldMeanTwoThingsOrNothingIsRefused(String text) {
    Outcome.kinetic("run", Cases.file("sod"), "--wall-time=" + text)
        .assertRefused(2, "--wall-time", "such as 2h");
  }

  @Test
  void itLeavesRoomForTheLastFrameAndCheckpoint() {
    WallTime time = new WallTime(100, () -> now);
    now += 20;
    time.beginWriting();
    now += 5;
    do {
      time.beginStep();
      now += 2;
    } while (!time.isUpAfterStep());
    assertThat(now + 2 * 5).isBetween(98.0, 100.0);
  }
}

package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  /** Shows a run of 100 even steps from step 50 on, on a clock that gives each a second. */
  private static String shown(Progress.Display display) {
    StringWriter text = new StringWriter();
    try (Simulation simulation =
        Simulation.of(
            Cases.example("advection", "grid.cells=[8,8]", "scheme.lambda=4", "time.end=12.5"))) {
      while (simulation.steps() < 50) {
        simulation.step();
      }
      try (Progress progress =
          new Progress(
              simulation, display, new PrintWriter(text), () -> (double) simulation.steps())) {
        while (!simulation.isFinished()) {
          simulation.step();
          progress.update();
        }
      }
    }
    return text.toString();
  }

  @Test
  void plainLinesAreRareAndEstimateFromThisProcessAlone() {
    assertThat(shown(Progress.Display.LINES))
        .hasLineCount(5)
        .startsWith("60%, t = 7.5, step 60, 40 s left")
        .doesNotContain("\033");
  }

  @Test
  void theBarStaysOnOneLineAndIsErased() {
    assertThat(shown(Progress.Display.BAR))
        .contains("[###############-----] 75%, t = 9.375, step 75, 25 s left")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
    assertThat(shown(Progress.Display.NONE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.2, 1 s", "59.5, 1 min 0 s", "3725, 1 h 2 min", "260000, 3 days"})
  void durationsReadAsPeopleSayThem(double seconds, String words) {
    assertThat(Progress.duration(seconds)).isEqualTo(words);
  }
}

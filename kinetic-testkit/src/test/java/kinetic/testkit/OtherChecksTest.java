package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import kinetic.api.AbstractPlugin;
import kinetic.api.FrameWriter;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Range;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;
import org.junit.jupiter.api.Test;

class OtherChecksTest {
  private static final Option<Double> WIDTH = Option.number("width", "A width", Range.above(0));

  /** Writes the number of a frame, which it either asks for or counts. */
  private static final class Numbering extends AbstractPlugin implements WriterPlugin {
    private final boolean counts;

    Numbering(boolean counts, Option<?>... options) {
      super("numbering", "Writes the number of a frame", options);
      this.counts = counts;
    }

    @Override
    public FrameWriter create(Options options, Setup setup) {
      int[] seen = {0};
      return (frame, folder) ->
          folder.write("number", stream -> stream.write(counts ? seen[0]++ : frame.index()));
    }
  }

  @Test
  void aWriterThatWouldGoWrongInAResumedRun() {
    assertThat(faults(new Numbering(false, WIDTH))).isEmpty();
    assertCaught(new Numbering(true), "frames", "number depends on more than the frame");
  }

  @Test
  void aDefaultOutsideItsRange() {
    assertCaught(new Numbering(false, WIDTH.orElse(-1.0)), "declaration", "width", "-1");
  }

  @Test
  void twoOptionsOfOneName() {
    assertCaught(new Numbering(false, WIDTH, WIDTH), "declaration", "width is taken");
  }
}

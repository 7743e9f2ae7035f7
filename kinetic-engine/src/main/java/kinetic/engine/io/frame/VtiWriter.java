package kinetic.engine.io.frame;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import kinetic.api.AbstractPlugin;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;

/** Writes each frame as a VTK image, and lists the frames with their times in frames.pvd. */
public final class VtiWriter extends AbstractPlugin implements WriterPlugin {
  /** The cells of a frame that take about as long to write as one line of the list. */
  private static final int CELLS_A_LINE = 4;

  private static final int SHORT_SERIES = 100;

  public VtiWriter() {
    super(
        "vti", "frame-NNNN.vti in binary, and the time series frames.pvd, for ParaView and VisIt");
  }

  @Override
  public FrameWriter create(Options options, Setup setup) {
    // The list is written whole, so one that outweighs a frame is renewed only now and then.
    long linesAFrame = Math.max(SHORT_SERIES, setup.grid().cellCount() / CELLS_A_LINE);
    return (frame, folder) -> {
      folder.write(fileOf(frame.index()), Image.Format.VTI.content(setup, frame));
      if (frame.index() % Long.highestOneBit(1 + frame.index() / linesAFrame) == 0
          || frame.isLast()) {
        folder.write("frames.pvd", stream -> writeSeries(frame, stream));
      }
    };
  }

  private static String fileOf(int frame) {
    return String.format(Locale.ROOT, "frame-%04d.vti", frame);
  }

  private static void writeSeries(Frame latest, OutputStream stream) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <VTKFile type="Collection" version="0.1">
              <Collection>
            """);
    for (int frame = 0; frame <= latest.index(); frame++) {
      text.append(
          "    <DataSet timestep=\"%s\" part=\"0\" file=\"%s\"/>\n"
              .formatted(latest.timeOf(frame), fileOf(frame)));
    }
    text.append("  </Collection>\n</VTKFile>\n");
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}

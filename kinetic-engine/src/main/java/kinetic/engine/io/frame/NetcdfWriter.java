package kinetic.engine.io.frame;

import java.io.IOException;
import java.util.Locale;
import kinetic.api.AbstractPlugin;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Options;
import kinetic.api.OutputFolder;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;
import kinetic.engine.io.FrameVariables;

/** Writes each frame as a netCDF file. */
public final class NetcdfWriter extends AbstractPlugin implements WriterPlugin {
  public NetcdfWriter() {
    super("netcdf", "frame-NNNN.nc in binary, with coordinates and the time, for xarray");
  }

  @Override
  public FrameWriter create(Options options, Setup setup) {
    return new FrameWriter() {
      @Override
      public void check(Frame initial) {
        if (FrameVariables.of(setup.physics(), initial).contains(NetcdfImage.TIME)) {
          throw new IllegalArgumentException(
              "a variable is called time, as the coordinate in these files is. Rename the variable");
        }
      }

      @Override
      public void write(Frame frame, OutputFolder folder) throws IOException {
        folder.write(
            String.format(Locale.ROOT, "frame-%04d.nc", frame.index()),
            Image.Format.NETCDF.content(setup, frame));
      }
    };
  }
}

package kinetic.engine.io.frame;

import java.io.IOException;
import java.util.List;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.api.OutputFolder;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.mesh.Block;

/** A frame's file in which each value has a fixed place, so that ranks can write a block each. */
public interface Image {
  /** Gives a block's part of a row of the grid from index 0, for as many variables as are asked. */
  interface BlockRows {
    void read(int j, int k, double[][] variables);
  }

  /** The kinds of image. Their names go between ranks as their positions in this list. */
  enum Format {
    VTI,
    NETCDF;

    public static final List<Format> ALL = List.of(values());

    public Image of(Grid grid, Physics physics, List<String> derived) {
      List<String> names = FrameVariables.of(physics, derived);
      return switch (this) {
        case VTI -> new VtkImage(grid, names, physics.vectors());
        case NETCDF -> new NetcdfImage(grid, names);
      };
    }

    /** A frame's bytes, which all ranks write if the folder takes a file. */
    OutputFolder.Content content(Setup setup, Frame frame) {
      OutputFolder.Content whole =
          stream ->
              of(setup.grid(), setup.physics(), frame.derivedVariables())
                  .write(
                      Block.whole(setup.grid()), frame::readRow, frame.time(), ByteSink.of(stream));
      return frame instanceof CurrentFrame current && current.sharedImage().isPresent()
          ? new SharedContent(whole, file -> current.sharedImage().get().write(this, file))
          : whole;
    }
  }

  /** Writes the bytes of a block's cells, and with the grid's first cell all that is not values. */
  void write(Block block, BlockRows rows, double time, ByteSink sink) throws IOException;

  /** Where what is not values goes: nowhere, unless the block has the grid's first cell. */
  static ByteSink markupOf(Block block, ByteSink sink) {
    boolean first = block.start(0) == 0 && block.start(1) == 0 && block.start(2) == 0;
    return first ? sink : (_, _, _) -> {};
  }

  /** The bits of a value, with one zero as in the CSV frames, and one NaN on every machine. */
  static long bitsOf(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }
}

package kinetic.engine.io.frame;

import java.io.IOException;
import java.util.List;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.api.OutputFolder;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.io.Stretches;
import kinetic.engine.mesh.Block;

/** A frame's file in which each value has a fixed place, so that ranks can write a block each. */
public interface Image {
  /** Takes the stretches of a block's rows in the order of the grid. */
  interface StretchWriter {
    /** The values of {@code count} cells start at index 0, with the grid's cell {@code first}. */
    void write(long first, int count, double[][] variables) throws IOException;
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
                      Block.whole(setup.grid()),
                      Stretches.of(frame, setup.grid()),
                      frame.time(),
                      ByteSink.of(stream));
      return frame instanceof CurrentFrame current && current.sharedImage().isPresent()
          ? new SharedContent(whole, file -> current.sharedImage().get().write(this, file))
          : whole;
    }
  }

  /** Writes the bytes of a block's cells, and with the grid's first cell all that is not values. */
  void write(Block block, Stretches rows, double time, ByteSink sink) throws IOException;

  /** Hands the first {@code variables} of a block's cells to a writer. */
  static void copy(Grid grid, Block block, Stretches rows, int variables, StretchWriter writer)
      throws IOException {
    double[][] stretch = new double[variables][Math.min(block.cells(0), Stretches.LONGEST)];
    for (int k = block.start(2); k < block.end(2); k++) {
      for (int j = block.start(1); j < block.end(1); j++) {
        for (int from = block.start(0); from < block.end(0); from += Stretches.LONGEST) {
          int to = Math.min(block.end(0), from + Stretches.LONGEST);
          rows.read(from, to, j, k, stretch);
          writer.write(((long) k * grid.cells(1) + j) * grid.cells(0) + from, to - from, stretch);
        }
      }
    }
  }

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

package kinetic.engine.io.frame;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kinetic.api.Grid;

/**
 * The header of a {@link NetcdfImage}. It is CDF-2, which every reader takes, until one variable
 * outgrows that format's 32-bit sizes, and then CDF-5.
 */
final class NetcdfHeader {
  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;
  private static final int CHAR = 2;
  private static final int DOUBLE = 6;
  private static final int UNLIMITED = 0;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final boolean wide;
  private long position;

  private NetcdfHeader(Grid grid, List<String> names, int length) {
    wide = grid.cellCount() * Double.BYTES > Integer.MAX_VALUE;
    position = length;
    bytes.writeBytes(new byte[] {'C', 'D', 'F', (byte) (wide ? 5 : 2)});
    count(1);
    int time = grid.dimensions();
    list(DIMENSIONS, time + 1);
    for (int axis = 0; axis < time; axis++) {
      name(Grid.axisName(axis));
      count(grid.cells(axis));
    }
    name(NetcdfImage.TIME);
    count(UNLIMITED);
    attribute("source", "Kinetic");
    list(VARIABLES, time + 1 + names.size());
    for (int axis = 0; axis < time; axis++) {
      String name = Grid.axisName(axis);
      variable(name, name.toUpperCase(Locale.ROOT), grid.cells(axis), axis);
    }
    variable(NetcdfImage.TIME, "T", 1, time);
    int[] slowestFirst = IntStream.rangeClosed(0, time).map(n -> time - n).toArray();
    names.forEach(name -> variable(name, "", grid.cellCount(), slowestFirst));
  }

  static byte[] of(Grid grid, List<String> names) {
    // The header holds the places of the values, which follow it, so it is measured first.
    int length = new NetcdfHeader(grid, names, 0).bytes.size();
    return new NetcdfHeader(grid, names, length).bytes.toByteArray();
  }

  private void variable(String name, String axis, long values, int... dimensions) {
    name(name);
    count(dimensions.length);
    for (int dimension : dimensions) {
      count(dimension);
    }
    if (axis.isEmpty()) {
      list(0, 0);
    } else {
      attribute("axis", axis);
    }
    number(DOUBLE, Integer.BYTES);
    count(values * Double.BYTES);
    number(position, Long.BYTES);
    position += values * Double.BYTES;
  }

  /** A list of one attribute. */
  private void attribute(String name, String text) {
    list(ATTRIBUTES, 1);
    name(name);
    number(CHAR, Integer.BYTES);
    name(text);
  }

  private void list(int tag, int size) {
    number(tag, Integer.BYTES);
    count(size);
  }

  private void name(String name) {
    byte[] text = Normalizer.normalize(name, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8);
    count(text.length);
    bytes.writeBytes(text);
    bytes.writeBytes(new byte[-text.length & 3]);
  }

  private void count(long value) {
    number(value, wide ? Long.BYTES : Integer.BYTES);
  }

  private void number(long value, int size) {
    for (int place = size - 1; place >= 0; place--) {
      bytes.write((int) (value >> (Byte.SIZE * place)));
    }
  }
}

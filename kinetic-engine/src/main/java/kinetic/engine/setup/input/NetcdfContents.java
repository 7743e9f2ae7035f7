package kinetic.engine.setup.input;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the header of a netCDF file in one of the classic formats: CDF-1, CDF-2 or CDF-5. */
final class NetcdfContents {
  /** The records are a dimension too, of the length that they have so far. */
  record Dimension(String name, long length, boolean isRecords) {}

  /** A variable, with the first number of each attribute that has numbers. */
  record Variable(
      String name,
      List<Dimension> dimensions,
      Map<String, Double> attributes,
      NetcdfType type,
      long begin) {
    boolean isInRecords() {
      return !dimensions.isEmpty() && dimensions.getFirst().isRecords();
    }

    /** The bytes of all values, or of those in one record. */
    long size() {
      return dimensions.stream()
          .filter(dimension -> !dimension.isRecords())
          .mapToLong(Dimension::length)
          .reduce(type.size, Math::multiplyExact);
    }
  }

  private static final int MOST_ITEMS = 1 << 13;
  private static final int LONGEST_NAME = 1 << 10;

  private final DataInputStream in;
  private final int version;

  private NetcdfContents(DataInputStream in) throws IOException {
    this.in = in;
    version = in.readInt() & 0xFF;
  }

  static List<Variable> of(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return new NetcdfContents(in).variables();
    } catch (EOFException | ArithmeticException e) {
      throw damaged();
    }
  }

  static IllegalArgumentException damaged() {
    return new IllegalArgumentException(
        "this netCDF file is damaged or cut short. Copy or write it again");
  }

  private List<Variable> variables() throws IOException {
    long records = count(Long.MAX_VALUE);
    List<Dimension> dimensions = new ArrayList<>();
    for (long n = listSize(); n > 0; n--) {
      String name = name();
      long length = count(Long.MAX_VALUE);
      dimensions.add(new Dimension(name, length == 0 ? records : length, length == 0));
    }
    attributes();
    List<Variable> variables = new ArrayList<>();
    for (long n = listSize(); n > 0; n--) {
      String name = name();
      List<Dimension> own = new ArrayList<>();
      for (long left = count(dimensions.size()); left > 0; left--) {
        own.add(dimensions.get((int) count(dimensions.size() - 1)));
      }
      Map<String, Double> attributes = attributes();
      NetcdfType type = type();
      // The size that is stored here is cut off for a large variable.
      in.skipNBytes(version == 5 ? Long.BYTES : Integer.BYTES);
      variables.add(
          new Variable(name, own, attributes, type, version == 1 ? in.readInt() : in.readLong()));
    }
    return variables;
  }

  private Map<String, Double> attributes() throws IOException {
    Map<String, Double> numbers = new HashMap<>();
    for (long n = listSize(); n > 0; n--) {
      String name = name();
      NetcdfType type = type();
      long size = Math.multiplyExact(count(Long.MAX_VALUE), type.size);
      if (size > 0 && type != NetcdfType.CHAR) {
        numbers.put(name, type.read(MemorySegment.ofArray(bytes(type.size)), 0));
        in.skipNBytes(size - type.size);
      } else {
        in.skipNBytes(size);
      }
      in.skipNBytes(-size & 3);
    }
    return numbers;
  }

  private NetcdfType type() throws IOException {
    return NetcdfType.withCode(in.readInt()).orElseThrow(NetcdfContents::damaged);
  }

  private long listSize() throws IOException {
    in.skipNBytes(Integer.BYTES);
    return count(MOST_ITEMS);
  }

  private String name() throws IOException {
    byte[] text = bytes((int) count(LONGEST_NAME));
    in.skipNBytes(-text.length & 3);
    return new String(text, StandardCharsets.UTF_8);
  }

  private byte[] bytes(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  private long count(long most) throws IOException {
    long count = version == 5 ? in.readLong() : Integer.toUnsignedLong(in.readInt());
    if (count < 0 || count > most) {
      throw damaged();
    }
    return count;
  }
}

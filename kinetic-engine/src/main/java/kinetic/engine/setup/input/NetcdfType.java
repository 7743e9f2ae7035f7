package kinetic.engine.setup.input;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The types of netCDF's classic formats, which are big-endian. */
enum NetcdfType {
  BYTE(1, 1),
  CHAR(2, 1),
  SHORT(3, 2),
  INT(4, 4),
  FLOAT(5, 4),
  DOUBLE(6, 8),
  UNSIGNED_BYTE(7, 1),
  UNSIGNED_SHORT(8, 2),
  UNSIGNED_INT(9, 4),
  LONG(10, 8),
  UNSIGNED_LONG(11, 8);

  private static final ValueLayout.OfShort TWO =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
  private static final ValueLayout.OfInt FOUR =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
  private static final ValueLayout.OfLong EIGHT =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);

  private final int code;
  final int size;

  NetcdfType(int code, int size) {
    this.code = code;
    this.size = size;
  }

  static Optional<NetcdfType> withCode(int code) {
    return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
  }

  double read(MemorySegment bytes, long at) {
    return switch (this) {
      case BYTE, CHAR -> bytes.get(ValueLayout.JAVA_BYTE, at);
      case SHORT -> bytes.get(TWO, at);
      case INT -> bytes.get(FOUR, at);
      case FLOAT -> Float.intBitsToFloat(bytes.get(FOUR, at));
      case DOUBLE -> Double.longBitsToDouble(bytes.get(EIGHT, at));
      case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(ValueLayout.JAVA_BYTE, at));
      case UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.get(TWO, at));
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.get(FOUR, at));
      case LONG -> (double) bytes.get(EIGHT, at);
      case UNSIGNED_LONG -> (bytes.get(EIGHT, at) >>> 63) * 0x1p64 + (double) bytes.get(EIGHT, at);
    };
  }
}

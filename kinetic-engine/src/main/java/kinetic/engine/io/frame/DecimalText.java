package kinetic.engine.io.frame;

import java.io.IOException;
import java.io.OutputStream;

/** Gathers numbers and ASCII text for a stream, in buffers that it reuses. */
final class DecimalText {
  private static final int BLOCK = 1 << 15;

  private final OutputStream stream;
  private final StringBuilder text = new StringBuilder();
  private final char[] characters = new char[BLOCK];
  private final byte[] bytes = new byte[BLOCK];

  DecimalText(OutputStream stream) {
    this.stream = stream;
  }

  /** The shortest decimal that reads back as the value. Adding zero drops the sign of a zero. */
  static String of(double value) {
    return Double.toString(value + 0.0);
  }

  /** Appends {@link #of} without making a string of it. */
  void append(double value) {
    text.append(value + 0.0);
  }

  void append(String ascii) {
    text.append(ascii);
  }

  void append(char ascii) {
    text.append(ascii);
  }

  void endLine() throws IOException {
    text.append('\n');
    if (text.length() >= BLOCK / 2) {
      flush();
    }
  }

  void flush() throws IOException {
    for (int start = 0; start < text.length(); start += BLOCK) {
      int count = Math.min(BLOCK, text.length() - start);
      text.getChars(start, start + count, characters, 0);
      for (int n = 0; n < count; n++) {
        bytes[n] = (byte) characters[n];
      }
      stream.write(bytes, 0, count);
    }
    text.setLength(0);
  }
}

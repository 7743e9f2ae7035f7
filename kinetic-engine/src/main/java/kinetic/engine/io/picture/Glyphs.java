package kinetic.engine.io.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** The letters that tools/RenderGlyphs.java has rendered, each in a square of pixels. */
final class Glyphs {
  static final int SIDE = 20;

  /** How far a square reaches to the left of the pen. */
  static final int BEARING = 2;

  private static final int STAND_IN = 0xFFFD;
  private static final ByteBuffer DATA = load();
  private static final Map<Integer, Integer> STARTS = index();

  private Glyphs() {}

  private static ByteBuffer load() {
    try (InputStream stream =
        new GZIPInputStream(
            Objects.requireNonNull(Glyphs.class.getResourceAsStream("glyphs.gz")))) {
      return ByteBuffer.wrap(stream.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<Integer, Integer> index() {
    Map<Integer, Integer> starts = new HashMap<>();
    for (int at = 0; at < DATA.limit(); at += Character.BYTES + 1 + SIDE * SIDE) {
      starts.put((int) DATA.getChar(at), at + Character.BYTES);
    }
    return starts;
  }

  private static int start(int letter) {
    return Objects.requireNonNull(STARTS.get(STARTS.containsKey(letter) ? letter : STAND_IN));
  }

  static int advance(int letter) {
    // The font's own space is too narrow at this size.
    return DATA.get(start(letter)) + (letter == ' ' ? 1 : 0);
  }

  static int width(String text) {
    return text.codePoints().map(Glyphs::advance).sum();
  }

  /** The share of a pixel of its square that a letter covers. */
  static double coverage(int letter, int x, int y) {
    return Byte.toUnsignedInt(DATA.get(start(letter) + 1 + y * SIDE + x)) / 255.0;
  }
}

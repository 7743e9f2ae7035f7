package kinetic.engine.setup.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.stream.DoubleStream;
import kinetic.engine.text.Words;

/** Reads an STL file that is text, with any number of solids, word by word. */
final class StlText {
  private static final int LONGEST_WORD = 1000;
  private static final int END = -1;

  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final char[] word = new char[LONGEST_WORD];
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private int position;
  private int limit;
  private long line = 1;
  private int triangles;

  StlText(Reader reader) {
    this.reader = reader;
  }

  double[] triangles() throws IOException {
    String next = word();
    if (!next.toLowerCase(Locale.ROOT).startsWith("solid")) {
      throw new IllegalArgumentException(
          next.isEmpty()
              ? "the file is empty. Copy or export it again"
              : "this is not an STL file: it is text, and starts with \"%s\" in place of \"solid\". Export the surface as STL"
                  .formatted(Words.excerpt(next)));
    }
    while (!next.isEmpty()) {
      require(next.toLowerCase(Locale.ROOT).startsWith("solid"), "solid", next);
      skipLine();
      for (next = word(); !next.toLowerCase(Locale.ROOT).startsWith("end"); next = word()) {
        if (next.equalsIgnoreCase("color")) {
          skipLine();
        } else {
          require(next.equalsIgnoreCase("facet"), "facet or endsolid", next);
          facet();
        }
      }
      skipLine();
      next = word();
    }
    return coordinates.build().toArray();
  }

  private void facet() throws IOException {
    if (++triangles > StlFile.MOST_TRIANGLES) {
      throw StlFile.tooMany();
    }
    // The normal may be missing, or be any program's spelling of NaN.
    String next = word();
    for (int skipped = 0; skipped < 4 && !next.equalsIgnoreCase("outer"); skipped++) {
      next = word();
    }
    require(next.equalsIgnoreCase("outer"), "outer loop", next);
    expect("loop");
    for (int corner = 0; corner < 3; corner++) {
      expect("vertex");
      for (int axis = 0; axis < 3; axis++) {
        coordinates.add(number());
      }
    }
    expect("endloop");
    expect("endfacet");
  }

  private double number() throws IOException {
    String text = word();
    double value;
    try {
      value = Double.parseDouble(text.replace(',', '.').replace('D', 'E'));
    } catch (NumberFormatException _) {
      value = Double.NaN;
    }
    require(Double.isFinite(value), "a finite number", text);
    return value;
  }

  private void expect(String keyword) throws IOException {
    String next = word();
    require(next.equalsIgnoreCase(keyword), keyword, next);
  }

  private void require(boolean holds, String expected, String found) throws IOException {
    if (!holds) {
      throw new IllegalArgumentException(
          peek() == END
              ? "the file is cut short: it ends in line %s, where %s should follow. Copy or export it again"
                  .formatted(line, expected)
              : "line %s has \"%s\" in place of %s. Correct it, or export the file again"
                  .formatted(line, Words.excerpt(found), expected));
    }
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return limit == 0 ? END : buffer[position];
  }

  private void skipLine() throws IOException {
    for (int next = peek(); next != END && next != '\n' && next != '\r'; next = peek()) {
      position++;
    }
  }

  private static boolean isSpace(int character) {
    return character <= ' ' || character == '\u00a0' || character == '\uFEFF';
  }

  /** The next word, which is empty at the end of the file. */
  private String word() throws IOException {
    for (int next = peek(); next != END && isSpace(next); next = peek()) {
      position++;
      if (next == '\n' || (next == '\r' && peek() != '\n')) {
        line++;
      }
    }
    int length = 0;
    for (int next = peek(); !isSpace(next) && length < LONGEST_WORD; next = peek()) {
      word[length++] = buffer[position++];
    }
    return new String(word, 0, length);
  }
}

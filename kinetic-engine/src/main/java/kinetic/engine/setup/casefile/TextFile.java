package kinetic.engine.setup.casefile;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.text.Words;

/** Reads text as editors save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
public final class TextFile {
  private static final int LARGEST_CASE = 1 << 20;

  private TextFile() {}

  /** Reads a case file, for {@link #decode}. */
  public static byte[] readCase(Path file) {
    String name = Words.printable(file.toString());
    if (Files.isDirectory(file)) {
      throw new InvalidCaseException(name + ": this is a folder. Name a case file in it.");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_CASE + 1);
      if (bytes.length > LARGEST_CASE) {
        throw new InvalidCaseException(
            name + ": a case file can have at most 1 MiB. Check that this is the right file.");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InvalidCaseException(name + ": there is no such file. Check the path.");
    } catch (IOException e) {
      throw new InvalidCaseException(name + ": the file cannot be read (" + Words.reason(e) + ").");
    }
  }

  /** Opens a file of any size, past its mark. Its start decides the encoding. */
  public static BufferedReader open(Path file) throws IOException {
    Charset charset;
    try (InputStream stream = Files.newInputStream(file)) {
      charset = charsetOf(stream.readNBytes(LARGEST_CASE));
    }
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  public static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII.
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    // The start of a longer file may end within a character.
    boolean whole = bytes.length < LARGEST_CASE;
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
            .isError();
    return malformed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}

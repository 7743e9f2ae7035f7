package kinetic.engine.setup.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import kinetic.engine.text.Words;

/**
 * A file that a case names. Its content is as much a part of the case as the keys are.
 *
 * @param fingerprint its size and checksum in words
 */
public record InputFile(String key, Path path, String fingerprint) {
  public static final long LARGEST = 16L << 30;

  /** Finds the file that an entry names, relative to the case's folder. */
  public static InputFile find(Entry entry, Path folder, long largest) {
    if (!(entry.value() instanceof Entry.Scalar(String name))) {
      throw entry.mistake("this has to be the path of a file, in quotes.");
    }
    try {
      Path path = folder.resolve(name);
      if (!Files.exists(path)) {
        // The case may have been written on Windows.
        path = folder.resolve(name.replace('\\', '/'));
      }
      if (!Files.isRegularFile(path)) {
        throw entry.mistake(
            "there is no file %s. A path is relative to the case file."
                .formatted(Words.printable(path.toAbsolutePath().toString())));
      }
      if (Files.size(path) > largest) {
        throw entry.mistake(
            "this input file can have at most %s. Check the path."
                .formatted(
                    largest < 1 << 30 ? (largest >> 20) + " MiB" : (largest >> 30) + " GiB"));
      }
      return new InputFile(entry.key(), path.toRealPath(), fingerprint(path));
    } catch (InvalidPathException e) {
      throw entry.mistake("this is not a path on this system. Rename the file.");
    } catch (IOException e) {
      throw entry.mistake("the file cannot be read (" + Words.reason(e) + ").");
    }
  }

  private static String fingerprint(Path path) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream stream = new CheckedInputStream(Files.newInputStream(path), crc)) {
      long size = stream.transferTo(OutputStream.nullOutputStream());
      return "a file of %s bytes with CRC-32 %s"
          .formatted(size, HexFormat.of().toHexDigits((int) crc.getValue()));
    }
  }

  /** A value of the case, with the fingerprint in place of this file's quoted path. */
  public String hideIn(String value) {
    return value.replace("\"" + path + "\"", fingerprint);
  }
}

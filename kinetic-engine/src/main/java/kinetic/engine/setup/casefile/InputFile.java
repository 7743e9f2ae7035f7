package kinetic.engine.setup.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import kinetic.engine.text.Sha256;
import kinetic.engine.text.Words;

/**
 * A file that a case names. Its content is as much a part of the case as the keys are.
 *
 * @param fingerprint its size and checksum in words, which cases and checkpoints store
 */
public record InputFile(String key, Path path, String fingerprint, String sha256) {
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
      return read(entry.key(), path.toRealPath());
    } catch (InvalidPathException e) {
      throw entry.mistake("this is not a path on this system. Rename the file.");
    } catch (IOException e) {
      throw entry.mistake("the file cannot be read (" + Words.reason(e) + ").");
    }
  }

  private static InputFile read(String key, Path path) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream stream = new CheckedInputStream(Files.newInputStream(path), crc)) {
      String sha256 = Sha256.of(stream);
      String fingerprint =
          "a file of %s bytes with CRC-32 %s"
              .formatted(Files.size(path), HexFormat.of().toHexDigits((int) crc.getValue()));
      return new InputFile(key, path, fingerprint, sha256);
    }
  }

  /** A value of the case, with the fingerprint in place of this file's quoted path. */
  public String hideIn(String value) {
    return value.replace("\"" + path + "\"", fingerprint);
  }
}

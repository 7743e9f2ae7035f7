package kinetic.distribution.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import kinetic.distribution.results.RunFolder;
import org.slf4j.LoggerFactory;

/**
 * What a report needs of the past, as lines of JSON. The file gains an entry before each
 * checkpoint, which then only has to {@link #mark} how much of it is its own.
 */
final class JournalFile {
  static final String NAME = "journal.jsonl";

  private final RunFolder folder;
  private final CRC32 checksum = new CRC32();
  private long length;

  JournalFile(RunFolder folder) {
    this.folder = folder;
  }

  void append(JsonObject entry) throws IOException {
    byte[] bytes = (entry + "\n").getBytes(StandardCharsets.UTF_8);
    if (length == 0) {
      folder.write(NAME, stream -> stream.write(bytes));
    } else {
      folder.append(NAME, bytes);
    }
    count(bytes);
  }

  private void count(byte[] bytes) {
    checksum.update(bytes);
    length += bytes.length;
  }

  /** The length and the checksum of all entries so far. */
  JsonObject mark() {
    JsonObject mark = new JsonObject();
    mark.addProperty("bytes", length);
    mark.addProperty("crc32", checksum.getValue());
    return mark;
  }

  /** Whether the file is as long as its entries, as it is unless a user has been at it. */
  boolean holdsAllEntries() throws IOException {
    return length > 0 && folder.holds(NAME) && Files.size(folder.path().resolve(NAME)) >= length;
  }

  /** Forgets all entries, so that the next ones replace the file. */
  void clear() {
    checksum.reset();
    length = 0;
  }

  /**
   * Hands over the entries up to a mark, and changes no file.
   *
   * @return false if they are not those that were marked; what was handed over is then void
   */
  boolean replay(JsonElement mark, Consumer<JsonObject> reader) {
    long marked = mark.getAsJsonObject().get("bytes").getAsLong();
    clear();
    // One character for each byte, since a kill can leave half a character after the mark.
    try (BufferedReader lines =
        Files.newBufferedReader(folder.path().resolve(NAME), StandardCharsets.ISO_8859_1)) {
      for (String line; length < marked && (line = lines.readLine()) != null; ) {
        byte[] bytes = (line + "\n").getBytes(StandardCharsets.ISO_8859_1);
        count(bytes);
        reader.accept(
            JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8)).getAsJsonObject());
      }
      if (mark().equals(mark) && holdsAllEntries()) {
        return true;
      }
    } catch (IOException | RuntimeException e) {
      // Gson has an unchecked exception for each way in which a tree can have the wrong shape.
      LoggerFactory.getLogger(JournalFile.class).debug("{} is damaged", NAME, e);
    }
    clear();
    return false;
  }

  /** Cuts off what came after the entries that were replayed. */
  void rewind() throws IOException {
    if (folder.holds(NAME)) {
      folder.truncate(NAME, length);
    }
  }
}

package kinetic.distribution.results;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The list of the files that a run has written to its folder, one name a line. A run replaces only
 * listed files, and holds a lock on the list while it lasts.
 */
final class Manifest implements AutoCloseable {
  static final String FILE = ".kinetic-files";

  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");

  private final FileChannel channel;
  private final Set<String> names = new LinkedHashSet<>();

  private Manifest(FileChannel channel) {
    this.channel = channel;
  }

  /** Opens the list of a folder, unless another run has it. */
  static Optional<Manifest> lock(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(
            folder.resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    if (isLockedByOther(channel)) {
      channel.close();
      return Optional.empty();
    }
    Manifest manifest = new Manifest(channel);
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    // A full disk can leave half a line, whose file never appeared.
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    channel.truncate(whole);
    new String(bytes, 0, whole, StandardCharsets.UTF_8)
        .lines()
        .filter(Manifest::isPlainName)
        .forEach(manifest.names::add);
    return Optional.of(manifest);
  }

  private static boolean isLockedByOther(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some network file systems have no locks, and runs there should still work.
      return false;
    }
  }

  /** Whether a name stays inside the folder, and cannot be that of a hidden file. */
  static boolean isPlainName(String name) {
    return PLAIN_NAME.matcher(name).matches();
  }

  Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  void add(String name) throws IOException {
    if (!names.contains(name)) {
      Channels.newOutputStream(channel).write((name + "\n").getBytes(StandardCharsets.UTF_8));
      names.add(name);
    }
  }

  void force() throws IOException {
    channel.force(false);
  }

  void clear() throws IOException {
    channel.truncate(0);
    names.clear();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

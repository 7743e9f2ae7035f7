package kinetic.distribution.image;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.concurrent.CompletableFuture;
import kinetic.distribution.files.Folders;
import kinetic.distribution.files.Resources;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The folder in which an image is assembled, and which goes however that ends. After a signal the
 * shutdown waits for it to be closed. After a SIGKILL a script removes it; and if that was killed
 * too, the next one beside it does.
 */
final class WorkFolder implements AutoCloseable {
  private static final String PREFIX = ".assembling-";
  private static final String LOCK = "lock";
  private static final String OLD_IMAGE = "old";

  private final Path path;
  private final Process janitor;
  private final PrintStream toJanitor;
  private final FileChannel lock;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private @Nullable Process tool;
  private boolean stopped;

  /** Makes one beside a destination, so that the finished image arrives in one move. */
  WorkFolder(Path destination) throws IOException {
    Path parent = Files.createDirectories(destination.resolveSibling(""));
    removeAbandoned(parent);
    path = parent.resolve(PREFIX + Long.toUnsignedString(new SecureRandom().nextLong()));
    String script = Resources.text(WorkFolder.class, "janitor");
    janitor =
        new ProcessBuilder(
                "/bin/sh", "-c", script, "janitor", path.toString(), destination.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    toJanitor = new PrintStream(janitor.getOutputStream(), true, StandardCharsets.UTF_8);
    lock = lock(Files.createDirectory(path));
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  /** The file gets its name once it is locked, so that nobody takes the folder for abandoned. */
  private static FileChannel lock(Path folder) throws IOException {
    Path file = folder.resolve("unlocked");
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      channel.lock();
      Files.move(file, folder.resolve(LOCK));
    } catch (IOException e) {
      LoggerFactory.getLogger(WorkFolder.class).debug("This file system has no locks", e);
    }
    return channel;
  }

  private static void removeAbandoned(Path parent) throws IOException {
    for (Path folder : Folders.list(parent)) {
      if (String.valueOf(folder.getFileName()).startsWith(PREFIX)
          && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
        try (FileChannel file = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
          if (file.tryLock() != null) {
            Folders.delete(folder);
          }
        } catch (IOException | UncheckedIOException e) {
          LoggerFactory.getLogger(WorkFolder.class).debug("{} is another's", folder, e);
        }
      }
    }
  }

  Path path() {
    return path;
  }

  /** Where the image that is being replaced waits. */
  Path oldImage() {
    return path.resolve(OLD_IMAGE);
  }

  /** Takes a process that writes here, and so has to end first. */
  synchronized void watch(Process started) {
    tool = started;
    toJanitor.println(started.pid());
    var _ = started.onExit().thenRun(() -> forget(started));
    if (stopped) {
      started.destroyForcibly();
    }
  }

  /** Another process may get its number. */
  private synchronized void forget(Process ended) {
    if (ended.equals(tool)) {
      toJanitor.println();
    }
  }

  synchronized boolean isStopped() {
    return stopped;
  }

  private void stop() {
    synchronized (this) {
      stopped = true;
      if (tool != null) {
        tool.destroyForcibly();
      }
    }
    closed.join();
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      toJanitor.close();
      janitor.onExit().join();
      Folders.delete(path);
    } finally {
      closed.complete(true);
    }
  }
}

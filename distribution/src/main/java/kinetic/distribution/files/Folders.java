package kinetic.distribution.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists, copies and removes whole folders. Links inside them are never followed. */
public final class Folders {
  private Folders() {}

  /** The entries of a folder in order; none if there is no such folder. */
  public static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Everything below a folder, relative to it, parents first. */
  public static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.skip(1).map(folder::relativize).sorted().toList();
    }
  }

  /** Copies the entries whose relative paths are wanted. */
  public static void copy(Path source, Path target, Predicate<Path> wanted) throws IOException {
    Files.createDirectories(target);
    for (Path entry : tree(source).stream().filter(wanted).toList()) {
      if (Files.isDirectory(source.resolve(entry), LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(target.resolve(entry));
      } else {
        Files.copy(
            source.resolve(entry),
            target.resolve(entry),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      for (Path entry : tree(folder).reversed()) {
        Files.delete(folder.resolve(entry));
      }
      Files.delete(folder);
    }
  }
}

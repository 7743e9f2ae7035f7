package kinetic.distribution.image;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.files.Folders;
import kinetic.engine.text.Words;

/**
 * The folder that an assembled image goes to. It is replaced only if it is empty, or holds an
 * assembled image and nothing that anyone has added or edited.
 */
final class Destination {
  private static final String CONTENTS = "lib/assembled.txt";

  private final Path shown;
  private final Path folder;

  Destination(Path given, Image running) throws IOException {
    shown = given;
    folder = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
    Path home = running.home().toRealPath();
    if (folder.normalize().startsWith(home)) {
      throw refusal("is part of the Kinetic that is running");
    }
    if (folder.toString().contains(":")) {
      throw refusal("has a colon in its path, from where Java cannot start");
    }
    requireReplaceable();
  }

  WorkFolder newWorkFolder() {
    try {
      return new WorkFolder(folder);
    } catch (IOException e) {
      throw refusal("cannot be written: " + Words.reason(e));
    }
  }

  /** Moves a finished image here, and any old one into the work folder. */
  void receive(Image image, WorkFolder work) throws IOException {
    List<String> contents =
        Folders.tree(image.home()).stream().map(entry -> line(image.home(), entry)).toList();
    Files.write(image.home().resolve(CONTENTS), contents);
    requireReplaceable();
    if (Files.exists(folder)) {
      Files.move(folder, work.oldImage());
    }
    Files.move(image.home(), folder);
  }

  private void requireReplaceable() throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
        || (Files.isDirectory(folder) && Folders.list(folder).isEmpty())) {
      return;
    }
    if (!Files.isRegularFile(folder.resolve(CONTENTS))) {
      throw refusal("exists, and kinetic assemble did not make it");
    }
    Set<String> made = Set.copyOf(Files.readAllLines(folder.resolve(CONTENTS)));
    for (Path entry : Folders.tree(folder)) {
      if (!entry.equals(Path.of(CONTENTS)) && !made.contains(line(folder, entry))) {
        throw refusal("holds " + entry + ", which was added or changed after it was assembled");
      }
    }
  }

  private static String line(Path root, Path entry) {
    Path file = root.resolve(entry);
    String name = Words.printable(entry.toString());
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return name;
    }
    try (CheckedInputStream bytes =
        new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return name + " " + bytes.getChecksum().getValue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(
        Words.printable("--out %s %s. Choose another folder.".formatted(shown, problem)));
  }
}

package kinetic.distribution.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kinetic.api.OutputFolder;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.text.Words;

/**
 * The folder of one run, locked while it is open. It never replaces a file that no run wrote, or a
 * different case's results unasked.
 */
public final class RunFolder implements OutputFolder, AutoCloseable {
  private static final String PARTIAL_FILE = ".kinetic-partial";

  /**
   * The names that runs write. A user's file of such a name is better found before the first step.
   */
  private static final Pattern USUAL_NAMES =
      Pattern.compile(
          "case\\.toml|summary\\.json|report\\.html|history\\.csv|journal\\.jsonl|frames\\.pvd|checkpoint-[0-9]+\\.bin"
              + "|(frame-[0-9]+|last-good|convergence|stability)\\.(csv|vti|nc|png)");

  private final Path path;
  private final Manifest manifest;
  private final Set<String> notYetOnDisk = new HashSet<>();

  private RunFolder(Path path, Manifest manifest) {
    this.path = path;
    this.manifest = manifest;
  }

  /**
   * Takes a folder, and changes none of its results.
   *
   * @throws BadInputException if another run has it, or a user's file is in the way
   */
  public static RunFolder lock(Path path) throws IOException {
    RunFolder folder;
    try {
      Optional<Manifest> manifest =
          Manifest.lock(Files.isDirectory(path) ? path : Files.createDirectories(path));
      folder =
          new RunFolder(
              path,
              manifest.orElseThrow(
                  () ->
                      refusal(
                          path,
                          "another run is writing there. Wait for it, or choose another --out")));
    } catch (FileAlreadyExistsException e) {
      throw refusal(path, "this is a file, not a folder. Choose another --out");
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
    return folder.orClose(folder::refuseForeignFiles);
  }

  /** Takes a folder and starts it afresh, as {@link #lock} and {@link #start} do. */
  public static RunFolder open(Path path, Claim claim) throws IOException {
    RunFolder folder = lock(path);
    return folder.orClose(() -> folder.start(claim));
  }

  private interface Action {
    void run() throws IOException;
  }

  private RunFolder orClose(Action action) throws IOException {
    try {
      action.run();
      return this;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void refuseForeignFiles() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      Optional<String> foreign =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(
                  name -> USUAL_NAMES.matcher(name).matches() && !manifest.names().contains(name))
              .sorted()
              .findFirst();
      if (foreign.isPresent()) {
        throw refusal(
            path,
            "it holds "
                + foreign.get()
                + ", which no run wrote. Move that, or choose another --out");
      }
    }
  }

  /**
   * Clears the folder of earlier results, and writes case.toml.
   *
   * @throws BadInputException if that would lose something
   */
  public void start(Claim claim) throws IOException {
    for (Path input : claim.inputs()) {
      if (path.toRealPath().equals(input.getParent())
          && manifest.names().contains(String.valueOf(input.getFileName()))) {
        throw refusal(
            path,
            "the case reads %s there, which the run would replace. Choose another --out"
                .formatted(input.getFileName()));
      }
    }
    if (!files(_ -> true).isEmpty() && !claim.overwrite()) {
      refuseOtherCase(claim.caseText());
    }
    if (!claim.overwrite() && claim.worthResuming().test(this)) {
      throw refusal(
          path,
          "it holds an unfinished run of this case. Go on with --resume, or start again with --overwrite");
    }
    // In this order, a folder that is left half cleared has no checkpoint without its frames, and
    // no results without their case.
    remove(name -> name.startsWith("summary") || name.startsWith("checkpoint"));
    remove(name -> !name.equals(CaseText.FILE));
    remove(CaseText.FILE::equals);
    manifest.clear();
    writeCase(claim.caseText().text());
  }

  private void refuseOtherCase(CaseText wanted) throws IOException {
    Optional<Set<String>> keys = wanted.otherDefaultsIn(path);
    if (!keys.equals(Optional.of(Set.of()))) {
      String difference =
          keys.map(
                  names ->
                      ", in which %s did not have today's default"
                          .formatted(Words.excerpt(String.join(", ", names))))
              .orElse("");
      throw refusal(
          path,
          "it holds the results of a different case%s. Choose another --out, or replace them with --overwrite"
              .formatted(difference));
    }
  }

  public void writeCase(String resolvedCase) throws IOException {
    write(CaseText.FILE, stream -> stream.write(resolvedCase.getBytes(StandardCharsets.UTF_8)));
  }

  /** Some of the files that runs have written here, and that still exist. */
  public List<String> files(Predicate<String> wanted) {
    return manifest.names().stream().filter(wanted).filter(this::holds).toList();
  }

  /** Whether a run has written this file, and it still exists. */
  public boolean holds(String name) {
    return manifest.names().contains(name) && Files.exists(path.resolve(name));
  }

  /** Removes some of the files that runs have written. */
  public void remove(Predicate<String> unwanted) throws IOException {
    remove(manifest.names().stream().filter(unwanted).toList());
  }

  /** Removes those of some files that runs have written. */
  public void remove(List<String> names) throws IOException {
    for (String name : names.stream().filter(manifest.names()::contains).toList()) {
      try {
        Files.deleteIfExists(path.resolve(name));
      } catch (IOException e) {
        throw cannotWrite(path.resolve(name), e);
      }
    }
  }

  @Override
  public void write(String name, Content content) throws IOException {
    write(name, content, false);
  }

  /** Writes a file that outlasts a power cut, as then do all that were written before it. */
  public void writeDurably(String name, Content content) throws IOException {
    write(name, content, true);
  }

  private void write(String name, Content content, boolean durably) throws IOException {
    if (!Manifest.isPlainName(name)) {
      throw new IOException(
          "A writer asks for the file \""
              + Words.excerpt(name)
              + "\". Names may hold letters, digits, and . _ - only.");
    }
    Path file = path.resolve(name);
    Path partial = path.resolve(PARTIAL_FILE);
    try {
      if (!manifest.names().contains(name) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new FileAlreadyExistsException(name);
      }
      Files.deleteIfExists(partial);
      content.writeToFile(partial);
      manifest.add(name);
      if (durably) {
        forceEarlierFiles();
        force(partial);
      } else {
        notYetOnDisk.add(name);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Adds to the end of a file that the folder {@link #holds}. A failure can leave part of it. */
  public void append(String name, byte[] bytes) throws IOException {
    try {
      Files.write(path.resolve(name), bytes, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
      notYetOnDisk.add(name);
    } catch (IOException e) {
      throw cannotWrite(path.resolve(name), e);
    }
  }

  /** Shortens a file that the folder {@link #holds}. */
  public void truncate(String name, long bytes) throws IOException {
    try (FileChannel file =
        FileChannel.open(path.resolve(name), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      file.truncate(bytes);
    } catch (IOException e) {
      throw cannotWrite(path.resolve(name), e);
    }
  }

  private void forceEarlierFiles() throws IOException {
    for (String name : notYetOnDisk) {
      force(path.resolve(name));
    }
    notYetOnDisk.clear();
    manifest.force();
  }

  private static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      channel.force(false);
    } catch (NoSuchFileException _) {
      // The user has moved a frame away, as they may.
    }
  }

  public Path path() {
    return path;
  }

  static BadInputException refusal(Path path, String reason) {
    return new BadInputException(Words.printable(path.toString()) + ": " + reason + ".");
  }

  private static IOException cannotWrite(Path path, IOException cause) {
    return new IOException(
        "Cannot write %s: %s. Check that the folder has room and may be written, or choose another --out."
            .formatted(Words.printable(path.toString()), Words.reason(cause)),
        cause);
  }

  @Override
  public void close() throws IOException {
    try (manifest) {
      Files.deleteIfExists(path.resolve(PARTIAL_FILE));
    }
  }
}

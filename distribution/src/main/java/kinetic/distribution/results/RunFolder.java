package kinetic.distribution.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.api.OutputFolder;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.text.Words;

/**
 * The folder of one run. It never replaces a file that no run wrote, or a different case's results
 * unasked.
 */
public final class RunFolder implements OutputFolder, AutoCloseable {
  private static final String CASE_FILE = "case.toml";
  private static final String PARTIAL_FILE = ".kinetic-partial";
  private static final int BUFFER = 1 << 16;

  private final Path path;
  private final Manifest manifest;

  private RunFolder(Path path, Manifest manifest) {
    this.path = path;
    this.manifest = manifest;
  }

  /**
   * Takes a folder for a case, clears it of earlier results, and writes case.toml.
   *
   * @throws BadInputException if that would lose something
   */
  public static RunFolder open(Path path, String resolvedCase, boolean overwrite)
      throws IOException {
    Manifest manifest;
    try {
      manifest =
          Manifest.lock(Files.isDirectory(path) ? path : Files.createDirectories(path))
              .orElseThrow(
                  () ->
                      refusal(
                          path,
                          "another run is writing there. Wait for it, or choose another --out"));
    } catch (FileAlreadyExistsException e) {
      throw refusal(path, "this is a file, not a folder. Choose another --out");
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
    RunFolder folder = new RunFolder(path, manifest);
    try {
      folder.claim(resolvedCase.getBytes(StandardCharsets.UTF_8), overwrite);
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** Opens {@code path}, or if that is refused the first of path-2, path-3, ... that is not. */
  public static RunFolder openFirstFree(Path path, String resolvedCase, boolean overwrite)
      throws IOException {
    Path parent = path.toAbsolutePath().getParent();
    for (int number = 1; ; number++) {
      Path candidate = number == 1 ? path : path.resolveSibling(path.getFileName() + "-" + number);
      try {
        return open(candidate, resolvedCase, overwrite && number == 1);
      } catch (BadInputException e) {
        if (parent == null || !Files.isDirectory(parent)) {
          throw e;
        }
      }
    }
  }

  private void claim(byte[] resolvedCase, boolean overwrite) throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      Optional<String> foreign =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(
                  name ->
                      name.equals(CASE_FILE)
                          || name.equals(Summary.FILE)
                          || name.matches("frame-[0-9]+\\.[a-z]+"))
              .filter(name -> !manifest.names().contains(name))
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
    Path earlier = path.resolve(CASE_FILE);
    boolean holdsResults =
        manifest.names().stream().anyMatch(name -> Files.exists(path.resolve(name)));
    if (holdsResults
        && !overwrite
        && !(Files.exists(earlier) && Arrays.equals(Files.readAllBytes(earlier), resolvedCase))) {
      throw refusal(
          path,
          "it holds the results of a different case. Choose another --out, or replace them with --overwrite");
    }
    for (String name : manifest.names()) {
      Files.deleteIfExists(path.resolve(name));
    }
    manifest.clear();
    write(CASE_FILE, stream -> stream.write(resolvedCase));
  }

  @Override
  public void write(String name, Content content) throws IOException {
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
      try (OutputStream stream =
          new BufferedOutputStream(
              Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), BUFFER)) {
        content.writeTo(stream);
      }
      manifest.add(name);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  public Path path() {
    return path;
  }

  private static BadInputException refusal(Path path, String reason) {
    return new BadInputException(Words.printable(path.toString()) + ": " + reason + ".");
  }

  private static IOException cannotWrite(Path path, IOException cause) {
    return new IOException(
        "Cannot write %s: %s. Make room there, or choose another --out."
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

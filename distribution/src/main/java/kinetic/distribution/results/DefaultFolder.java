package kinetic.distribution.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.distribution.failure.BadInputException;

/** Where results go without --out: out/NAME, or out/NAME-2 and so on if that is taken. */
public record DefaultFolder(String name) {
  private static final Path PARENT = Path.of("out");

  private Path candidate(int number) {
    return PARENT.resolve(number == 1 ? name : name + "-" + number);
  }

  /** Opens the first folder that does not refuse the claim. */
  public RunFolder open(Claim claim) throws IOException {
    for (int number = 1; ; number++) {
      try {
        return RunFolder.open(
            candidate(number), claim.overwriting(claim.overwrite() && number == 1));
      } catch (BadInputException e) {
        if (!Files.isDirectory(PARENT)) {
          throw e;
        }
      }
    }
  }

  /** The folder of this very case, or else the only one that there is. */
  public Path toResume(String resolvedCase) throws IOException {
    List<Path> folders =
        IntStream.iterate(1, number -> number + 1)
            .takeWhile(number -> number == 1 || Files.exists(candidate(number)))
            .mapToObj(this::candidate)
            .toList();
    for (Path folder : folders) {
      if (RunFolder.holdsCase(folder, resolvedCase)) {
        return folder;
      }
    }
    if (folders.size() > 1) {
      throw RunFolder.refusal(
          folders.getFirst(),
          "there are %s such folders, and none holds this very case. Name the one to resume with --out"
              .formatted(folders.size()));
    }
    return folders.getFirst();
  }
}

package kinetic.distribution.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  /**
   * The folder of this very case, or of this case under the defaults of its time, or else the only
   * one that there is.
   *
   * @param keeps the keys in which a folder's run would keep other values than today's defaults
   */
  public Path toResume(CaseText wanted, Function<Path, Set<String>> keeps) throws IOException {
    List<Path> folders =
        IntStream.iterate(1, number -> number + 1)
            .takeWhile(number -> number == 1 || Files.exists(candidate(number)))
            .mapToObj(this::candidate)
            .toList();
    if (folders.size() == 1) {
      return folders.getFirst();
    }
    Map<Path, Set<String>> alike = new LinkedHashMap<>();
    for (Path folder : folders) {
      Optional<Set<String>> keys = wanted.otherDefaultsIn(folder);
      if (keys.isPresent() && keys.get().isEmpty()) {
        return folder;
      }
      keys.ifPresent(found -> alike.put(folder, found));
    }
    alike.entrySet().removeIf(each -> !keeps.apply(each.getKey()).equals(each.getValue()));
    // A run with --set differs in the defaults that have changed since, and in more.
    List<Path> nearest =
        alike.entrySet().stream()
            .filter(
                each -> alike.values().stream().allMatch(keys -> keys.containsAll(each.getValue())))
            .map(Map.Entry::getKey)
            .toList();
    if (nearest.size() != 1) {
      throw RunFolder.refusal(
          folders.getFirst(),
          "there are %s such folders, and none holds this very case. Name the one to resume with --out"
              .formatted(folders.size()));
    }
    return nearest.getFirst();
  }
}

package kinetic.distribution.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the commit of a source tree, be it a clone or an archive. */
final class Commit {
  /** git archive writes the hash into this file, as .gitattributes tells it to. */
  private static final String IN_ARCHIVE = "tools/archived-commit";

  private Commit() {}

  /** The hash, with "-dirty" if the program's sources differ from it. */
  static Optional<String> of(Path tree) throws IOException {
    Path archived = tree.resolve(IN_ARCHIVE);
    String hash = Files.exists(archived) ? Files.readString(archived).strip() : "";
    if (hash.matches("[0-9a-f]{40,}")) {
      return Optional.of(hash);
    }
    return git(tree, "rev-parse", "--verify", "HEAD")
        .flatMap(
            head ->
                git(
                        tree,
                        "status",
                        "--porcelain",
                        "--untracked-files=all",
                        "--",
                        "*pom.xml",
                        "*/src/main/*",
                        ":!examples")
                    .map(changes -> changes.isEmpty() ? head : head + "-dirty"));
  }

  /** What git prints, unless it fails. It does not look in the folders above, which are others'. */
  private static Optional<String> git(Path tree, String... arguments) {
    ProcessBuilder command = new ProcessBuilder("git", "--git-dir=.git", "--no-optional-locks");
    command.command().addAll(List.of(arguments));
    try {
      Process git =
          command.directory(tree.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return git.onExit().join().exitValue() == 0 ? Optional.of(output.strip()) : Optional.empty();
    } catch (IOException _) {
      // This machine has no git.
      return Optional.empty();
    }
  }
}

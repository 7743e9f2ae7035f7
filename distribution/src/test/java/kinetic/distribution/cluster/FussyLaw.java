package kinetic.distribution.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kinetic.distribution.plugins.Sources;
import kinetic.distribution.support.Results;

/** A plugin whose flux throws once a source has raised u enough, at about t = 0.5. */
final class FussyLaw {
  private FussyLaw() {}

  /** Writes Law.java and a case into a folder, and returns the arguments that run them. */
  static List<String> run(Path folder, String whereItFails, Results results) throws IOException {
    return run(folder, "throw new IllegalStateException(\"big\");", whereItFails, results);
  }

  /** As above, with another statement in place of the throw. */
  static List<String> run(Path folder, String failure, String whereItFails, Results results)
      throws IOException {
    String flux = "if (u[0] > 1.5) " + failure + " flux[0] = 0;";
    Path law = Sources.write(folder.resolve("Law.java"), Sources.physics("", "fussy", flux));
    Path file =
        Files.writeString(
            folder.resolve("fussy.toml"),
            """
            physics.name = "fussy"
            grid = { lower = [0], upper = [1], cells = [60] }
            initial.u = 1
            source.u = "if(%s, 1, 0)"
            boundary.all = "outflow"
            time.end = 1
            output.checkpoint_every = 0.1
            """
                .formatted(whereItFails));
    return results.arguments(file, "--plugins=" + law);
  }
}

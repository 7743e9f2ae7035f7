package kinetic.distribution.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kinetic.engine.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of every command that reads a case. */
@Command
final class CaseOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets a key to a TOML value, such as grid.cells=[400,400].")
  private List<String> assignments = new ArrayList<>();

  Case read(Path file) {
    Case description = Case.read(file);
    for (String assignment : assignments) {
      description = description.withAssignment(assignment);
    }
    return description;
  }

  boolean setsKeys() {
    return !assignments.isEmpty();
  }

  /** The name of a case: that of its file, without the extension. */
  static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }
}

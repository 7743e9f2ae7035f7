package kinetic.distribution.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.results.CaseText;
import kinetic.distribution.results.Claim;
import kinetic.distribution.results.DefaultFolder;
import kinetic.distribution.results.RunFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of every command that writes results. */
@Command
final class FolderOptions {
  static final String OUT = "--out";
  static final String OVERWRITE = "--overwrite";

  @Option(
      names = OUT,
      paramLabel = "DIR",
      description = "Where to write. The default is a folder in out/, named after the case.")
  private @Nullable Path out;

  @Option(
      names = OVERWRITE,
      description = "Replaces the results of a different case in the folder.")
  private boolean overwrite;

  /** Takes the folder for new results. */
  RunFolder open(String name, Claim wanted) throws IOException {
    Claim claim = wanted.overwriting(overwrite);
    return out == null ? new DefaultFolder(name).open(claim) : RunFolder.open(out, claim);
  }

  /** Takes the folder of a run that is to go on. */
  RunFolder reopen(String name, CaseText wanted, Function<Path, Set<String>> keeps)
      throws IOException {
    if (overwrite) {
      throw new BadInputException(
          "--resume keeps results and --overwrite replaces them. Give one.");
    }
    return RunFolder.lock(out == null ? new DefaultFolder(name).toResume(wanted, keeps) : out);
  }

  boolean namesFolder() {
    return out != null;
  }
}

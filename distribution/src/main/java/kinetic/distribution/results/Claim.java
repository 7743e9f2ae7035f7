package kinetic.distribution.results;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a folder is wanted for.
 *
 * @param inputs the real paths of the files that the case reads
 * @param worthResuming whether a folder of this case holds an unfinished run that is dear to repeat
 * @param overwrite whether such a run, or a different case's results, may be replaced
 */
public record Claim(
    CaseText caseText, List<Path> inputs, Predicate<RunFolder> worthResuming, boolean overwrite) {
  /** The claim of a command that has no checkpoints. */
  public static Claim of(CaseText caseText, List<Path> inputs) {
    return new Claim(caseText, inputs, _ -> false, false);
  }

  public Claim overwriting(boolean allowed) {
    return new Claim(caseText, inputs, worthResuming, allowed);
  }
}

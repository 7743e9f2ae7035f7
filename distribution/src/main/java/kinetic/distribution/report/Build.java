package kinetic.distribution.report;

import java.util.Optional;

/**
 * One build of Kinetic.
 *
 * @param commit the hash of its source, with "-dirty" if that had changes; a copy without git has
 *     none
 */
public record Build(String version, Optional<String> commit) {
  private static final int SHOWN_DIGITS = 12;

  /** The version and the commit, for people. */
  public String describe() {
    return version + " (commit " + (commit.isEmpty() ? "unknown" : shortened(commit.get())) + ")";
  }

  private static String shortened(String commit) {
    int end = commit.contains("-") ? commit.indexOf('-') : commit.length();
    return commit.substring(0, Math.min(SHOWN_DIGITS, end)) + commit.substring(end);
  }
}

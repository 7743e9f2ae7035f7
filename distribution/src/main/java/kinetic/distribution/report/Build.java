package kinetic.distribution.report;

import java.util.Optional;

/**
 * One build of Kinetic.
 *
 * @param commit the hash of its source, with "-dirty" if that had changes; a copy without git has
 *     none
 */
public record Build(String version, Optional<String> commit) {
  /** The version and the commit, for people. */
  public String describe() {
    return "%s (commit %s)"
        .formatted(
            version,
            commit
                .map(hash -> hash.replaceFirst("^([0-9a-f]{12})[0-9a-f]*", "$1"))
                .orElse("unknown"));
  }
}

package kinetic.distribution.results;

import java.nio.file.Path;
import java.util.List;

/**
 * What a folder is wanted for.
 *
 * @param resolvedCase the text of case.toml, which tells one case's results from another's
 * @param inputs the real paths of the files that the case reads
 * @param overwrite whether a different case's results may be replaced
 */
public record Claim(String resolvedCase, List<Path> inputs, boolean overwrite) {}

package kinetic.engine.failure;

import java.util.List;
import java.util.Objects;

/** A case cannot be run as it stands. The message has a line for each mistake. */
public final class InvalidCaseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports mistakes, each of which names its place and its remedy on one line. */
  public InvalidCaseException(List<String> mistakes) {
    super(String.join("\n", mistakes));
  }

  /** Reports one mistake. */
  public InvalidCaseException(String mistake) {
    super(mistake);
  }

  /** The mistakes, in the order in which they were found. */
  public List<String> mistakes() {
    return Objects.requireNonNullElse(getMessage(), "").lines().toList();
  }
}

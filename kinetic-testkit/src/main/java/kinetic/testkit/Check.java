package kinetic.testkit;

import java.util.function.Supplier;

/**
 * One clause of a plugin's contract. Checks are independent, and give the same result each time.
 */
public final class Check {
  /**
   * What a check found, when it found no fault.
   *
   * @param applies false if there was nothing to check, as for a symmetry that is not claimed
   * @param note what was tried or measured, or why the check does not apply
   */
  public record Finding(boolean applies, String note) {}

  private final String name;
  private final Supplier<Finding> body;
  private final boolean required;

  Check(String name, Supplier<Finding> body) {
    this(name, body, true);
  }

  private Check(String name, Supplier<Finding> body, boolean required) {
    this.name = name;
    this.body = body;
    this.required = required;
  }

  static Check informative(String name, Supplier<Finding> body) {
    return new Check(name, body, false);
  }

  /**
   * False for a property that a sound plugin may lack, such as a convex flux. If it does, the
   * finding does not apply, and its note says where.
   */
  public boolean isRequired() {
    return required;
  }

  /** What is checked, in a word or two, such as "speed bound". */
  public String name() {
    return name;
  }

  /**
   * Runs the check. An exception in the plugin's code passes through.
   *
   * @throws AssertionError if the plugin breaks the clause; the message names the state that shows
   *     it
   */
  public Finding run() {
    return body.get();
  }

  @Override
  public String toString() {
    return name;
  }

  static Finding held(String note, Object... values) {
    return new Finding(true, Text.format(note, values));
  }

  static Finding skipped(String reason) {
    return new Finding(false, reason);
  }

  static AssertionError breach(String problem, Object... values) {
    return new AssertionError(Text.format(problem, values));
  }
}

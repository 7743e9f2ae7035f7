package kinetic.api;

import java.util.List;

/**
 * A named factory of one part of a run, found with {@link java.util.ServiceLoader}.
 *
 * <p>Implement the subinterface of the kind you add, in a public class with a public constructor
 * that takes no arguments. Its {@code create} method may be called many times. It throws {@link
 * IllegalArgumentException} to refuse a case; users read the message, so say what to change.
 */
public interface Plugin {
  /**
   * The name that a case file chooses this plugin by: letters, digits, hyphens and underscores,
   * unique within its kind.
   */
  String name();

  /** One line that tells a user what this plugin does. */
  String description();

  /** The options that a case may set. The engine refuses every other key. */
  default List<Option<?>> options() {
    return List.of();
  }
}

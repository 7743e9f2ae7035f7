package kinetic.api;

/** The checked values of a plugin's options, defaults included. Implemented by the engine. */
public interface Options {
  /**
   * Returns the value of an option.
   *
   * @throws IllegalArgumentException if the plugin did not declare the option
   */
  <T> T get(Option<T> option);

  /** Whether the case has a field of this name, which {@link Physics#fields()} may then list. */
  default boolean hasField(String name) {
    return false;
  }
}

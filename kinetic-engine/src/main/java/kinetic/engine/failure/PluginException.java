package kinetic.engine.failure;

import org.jspecify.annotations.Nullable;

/** A plugin cannot be loaded, or breaks its contract. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a fault, naming the plugin. */
  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

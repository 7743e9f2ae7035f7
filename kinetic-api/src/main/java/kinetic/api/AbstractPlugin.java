package kinetic.api;

import java.util.List;

/**
 * A plugin whose name, description and options are constants. Extend it, and implement the
 * interface of one kind, which leaves only {@code create} to write.
 */
public abstract class AbstractPlugin implements Plugin {
  private final String name;
  private final String description;
  private final List<Option<?>> options;

  /** Takes the values of {@link #name()}, {@link #description()} and {@link #options()}. */
  protected AbstractPlugin(String name, String description, Option<?>... options) {
    this.name = name;
    this.description = description;
    this.options = List.of(options);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }
}

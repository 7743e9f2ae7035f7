package kinetic.engine.setup.settings;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A plugin that a case has chosen, with checked options.
 *
 * @param <T> the part that it creates
 */
public final class Choice<T> {
  /** The value of an option for one thread. Formulas need the physics, and their own work space. */
  interface Binding {
    Object bind(Setup setup);
  }

  private record ThreadSetup(Grid grid, @Nullable Physics known) implements Setup {
    @Override
    public Physics physics() {
      if (known == null) {
        throw new IllegalArgumentException("a physics cannot have options that need a physics");
      }
      return known;
    }
  }

  private final String name;
  private final Entry entry;
  private final Grid grid;
  private final Set<String> fields;
  private final Map<String, Binding> values;
  private final Map<String, Object> resolved;
  private final BiFunction<Options, Setup, T> factory;

  Choice(
      String name,
      Entry entry,
      Grid grid,
      Set<String> fields,
      Map<String, Binding> values,
      Map<String, Object> resolved,
      BiFunction<Options, Setup, T> factory) {
    this.name = name;
    this.entry = entry;
    this.grid = grid;
    this.fields = fields;
    this.values = values;
    this.resolved = resolved;
    this.factory = factory;
  }

  static Options options(
      Map<String, Binding> values, Grid grid, Set<String> fields, @Nullable Physics physics) {
    return new Options() {
      @Override
      public boolean hasField(String name) {
        return fields.contains(name);
      }

      @Override
      @SuppressWarnings("unchecked") // The value was read as the option's own type.
      public <V> V get(Option<V> option) {
        Binding binding = values.get(option.name());
        if (binding == null) {
          throw new IllegalArgumentException(
              "the plugin reads the option " + option.name() + ", which it does not declare");
        }
        return (V) binding.bind(new ThreadSetup(grid, physics));
      }
    };
  }

  /** Creates the part for the thread that has this physics, or the physics itself. */
  public T create(@Nullable Physics physics) {
    return check(
        () ->
            factory.apply(options(values, grid, fields, physics), new ThreadSetup(grid, physics)));
  }

  /** Turns a refusal into a mistake at this choice's place in the case. */
  public <R> R check(Supplier<R> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw entry.mistake(
          Words.printable(String.valueOf(e.getMessage())).replaceFirst("\\.?$", "."));
    }
  }

  public String name() {
    return name;
  }

  public Entry entry() {
    return entry;
  }

  /** The table of the name and all options. */
  Map<String, Object> resolved() {
    return resolved;
  }

  /** The bare name where that says it all, and otherwise the table. */
  Object shortest() {
    return resolved.size() == 1 ? name : resolved;
  }
}

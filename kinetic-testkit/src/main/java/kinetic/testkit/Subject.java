package kinetic.testkit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import kinetic.api.Formula;
import kinetic.api.Grid;
import kinetic.api.Law;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.PartialState;
import kinetic.api.Plugin;
import kinetic.api.Points;
import kinetic.api.Range;
import kinetic.api.Source;
import kinetic.api.StateFunction;

/** The plugin under test, with the values of its options. */
record Subject(Plugin plugin, Map<String, ?> given) {
  Subject {
    for (String name : given.keySet()) {
      if (plugin.options().stream().noneMatch(option -> option.name().equals(name))) {
        throw new IllegalArgumentException(plugin.name() + " has no option " + name);
      }
    }
  }

  /** The unit box, with the same number of cells along each axis. */
  static Grid box(int dimensions, int cells) {
    return new Grid(
        new double[dimensions],
        Arrays.copyOf(new double[] {1, 1, 1}, dimensions),
        Arrays.copyOf(new int[] {cells, cells, cells}, dimensions));
  }

  Options options(Grid grid) {
    return new Options() {
      // So a physics is tried with all the fields that it can take.
      @Override
      public boolean hasField(String name) {
        return true;
      }

      @Override
      @SuppressWarnings("unchecked") // Each value is made for the option's own type.
      public <T> T get(Option<T> option) {
        if (plugin.options().stream().noneMatch(known -> known.name().equals(option.name()))) {
          throw Check.breach("it reads the option %s, which it does not declare", option.name());
        }
        Object value = given.get(option.name());
        if (value != null) {
          return (T) value;
        }
        return option
            .fallback()
            .map(fallback -> fallback.rule().apply(this, grid))
            .orElseGet(() -> (T) standIn(option, grid));
      }
    };
  }

  private static Object standIn(Option<?> option, Grid grid) {
    return switch (option.type()) {
      case INTEGER -> Integer.valueOf((int) inside(option.range()));
      case NUMBER -> Double.valueOf(inside(option.range()));
      case FLAG -> false;
      case CHOICE -> option.choices().getFirst();
      case VECTOR -> Collections.nCopies(grid.dimensions(), 1.0);
      case FORMULA -> (Formula) (_, values, from, to) -> Arrays.fill(values, from, to, 1);
      case LAW -> new ConstantLaw(inside(option.range()));
      case STATE ->
          (StateFunction)
              (_, rows, from, to) ->
                  Arrays.stream(rows).forEach(row -> Arrays.fill(row, from, to, 1));
      case PARTIAL_STATE, WHOLE_OR_PARTIAL_STATE ->
          new PartialState() {
            @Override
            public boolean gives(int variable) {
              return variable == 0;
            }

            @Override
            public void evaluate(Points points, double[][] variables, int from, int to) {
              Arrays.fill(variables[0], from, to, 1);
            }
          };
      case RATES -> (Source) (_, _, _, _, _) -> {};
      case TEXT, FILE, NUMBERS, NUMBER_TABLE, TEXT_TABLE, EQUATIONS ->
          throw new IllegalArgumentException("the option " + option.name() + " needs a value");
    };
  }

  private record ConstantLaw(double value) implements Law {
    @Override
    public void evaluate(double[] arguments, double[] values, int from, int to) {
      Arrays.fill(values, from, to, value);
    }

    @Override
    public OptionalDouble constant() {
      return OptionalDouble.of(value);
    }
  }

  private static double inside(Range range) {
    return DoubleStream.of(1, (range.lowest() + range.highest()) / 2, range.lowest() + 1)
        .filter(range::contains)
        .findFirst()
        .orElse(range.highest());
  }

  Check.Finding checkDeclaration() {
    if (plugin.description().isBlank() || plugin.description().lines().count() > 1) {
      throw Check.breach("the description has to be one line");
    }
    List<String> names = plugin.options().stream().map(Option::name).toList();
    for (Option<?> option : plugin.options()) {
      if (Collections.frequency(names, option.name()) > 1 || option.name().equals("name")) {
        throw Check.breach("the key %s is taken, so an option cannot have it", option.name());
      }
      if (option.fallback().isPresent() && !option.isOptional()) {
        Object value = options(box(2, 8)).get(option);
        if ((value instanceof Number number && !option.range().contains(number.doubleValue()))
            || (option.type() == Option.Type.CHOICE
                && !option.choices().contains(String.valueOf(value)))) {
          throw Check.breach("the option %s does not accept its value %s", option.name(), value);
        }
      }
    }
    return Check.held(names.isEmpty() ? "no options" : "options: %s", String.join(", ", names));
  }
}

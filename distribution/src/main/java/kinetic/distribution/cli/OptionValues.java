package kinetic.distribution.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kinetic.api.Option;
import kinetic.api.Plugin;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.text.Words;

/** Reads the values of a plugin's options from the command line, where there is no case. */
final class OptionValues {
  private OptionValues() {}

  static Map<String, Object> of(Plugin plugin, Map<String, String> texts) {
    Map<String, Object> values = new HashMap<>();
    for (Option<?> option : plugin.options()) {
      String text = texts.get(option.name());
      if (text != null) {
        Object value = read(option, text);
        values.put(option.name(), option.isOptional() ? Optional.of(value) : value);
      } else if (option.fallback().isEmpty()
          && (option.type() == Option.Type.TEXT || option.type() == Option.Type.FILE)) {
        throw new BadInputException(
            Words.printable(
                "%s needs a value for %s. Add --option %2$s=VALUE."
                    .formatted(plugin.name(), option.name())));
      }
    }
    return values;
  }

  private static Object read(Option<?> option, String text) {
    Object value;
    try {
      value =
          switch (option.type()) {
            case INTEGER -> Integer.valueOf(text);
            case NUMBER -> Double.valueOf(text);
            case FLAG -> text.matches("true|false") ? Boolean.valueOf(text) : null;
            case CHOICE -> option.choices().contains(text) ? text : null;
            case TEXT -> text;
            case FILE -> Path.of(text).toAbsolutePath();
            case VECTOR,
                NUMBERS,
                NUMBER_TABLE,
                TEXT_TABLE,
                FORMULA,
                STATE,
                PARTIAL_STATE,
                WHOLE_OR_PARTIAL_STATE,
                RATES,
                EQUATIONS,
                LAW ->
                throw new BadInputException(
                    "--option %s: a list, a table or a formula cannot be set here. Call the test kit from Java."
                        .formatted(Words.excerpt(option.name())));
          };
    } catch (IllegalArgumentException e) {
      value = null;
    }
    if (value == null
        || (value instanceof Number number && !option.range().contains(number.doubleValue()))) {
      throw new BadInputException(
          Words.printable(
              "--option %s=%s: it takes: %s."
                  .formatted(option.name(), Words.excerpt(text), PluginsCommand.accepted(option))));
    }
    return value;
  }
}

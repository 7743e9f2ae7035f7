package kinetic.distribution.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;

/** Builds JSON trees, in which a number that is not finite is null. */
final class Json {
  private Json() {}

  static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  static JsonArray numbers(double... values) {
    JsonArray array = new JsonArray();
    for (double value : values) {
      array.add(number(value));
    }
    return array;
  }

  static double[] toNumbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .mapToDouble(item -> item.isJsonNull() ? Double.NaN : item.getAsDouble())
        .toArray();
  }

  static JsonArray texts(Collection<String> texts) {
    return array(texts, JsonPrimitive::new);
  }

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  static <T> JsonObject object(Map<String, T> values, Function<T, JsonElement> convert) {
    JsonObject object = new JsonObject();
    values.forEach((name, value) -> object.add(name, convert.apply(value)));
    return object;
  }

  static String indented(JsonElement tree) {
    return new GsonBuilder()
        .serializeNulls()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create()
        .toJson(tree);
  }

  /** The text for a script element. A "<" can only be in a string, where it is escaped. */
  static String forPage(JsonElement tree) {
    return tree.toString().replace("<", "\\u003c");
  }
}

package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.api.VectorVariable;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.equations.EquationKeys;
import kinetic.engine.setup.formula.Scope;
import kinetic.engine.text.Words;

/** Reads what the equations of a case call their variables, and which of those form vectors. */
record EquationNames(Section section, Mistakes mistakes) {
  private static final List<String> KEYS_BESIDE_VARIABLES = List.of("name", "where", "file");

  List<String> variables(String key, Entry list) {
    List<String> names = namesIn(list);
    mistakes.attemptEach(list.asList(), EquationNames::usable);
    for (String name : names) {
      if (Collections.frequency(names, name) > 1) {
        throw list.mistake(name + " is listed twice. Give each variable a name of its own.");
      }
    }
    return section.resolve(key, names);
  }

  private static List<String> namesIn(Entry list) {
    if (list.asList().isEmpty()) {
      throw list.mistake("this is empty. List the names, in quotes.");
    }
    return list.asList().stream().map(EquationNames::text).toList();
  }

  private static String text(Entry item) {
    if (item.value() instanceof Entry.Scalar(String name)) {
      return name;
    }
    throw item.mistake("this has to be a list of names in quotes, such as [\"h\", \"hu\"].");
  }

  private static String usable(Entry item) {
    String name = text(item);
    if (!Scope.NAME.matcher(name).matches()
        || Scope.RESERVED.contains(name)
        || KEYS_BESIDE_VARIABLES.contains(name)) {
      throw item.mistake(
          "a variable cannot have this name. Use letters, digits and underscores, and none of %s, %s."
              .formatted(
                  String.join(", ", Scope.RESERVED), String.join(", ", KEYS_BESIDE_VARIABLES)));
    }
    return name;
  }

  /** A vector's components may be named as conserved variables, or as those that users see. */
  List<VectorVariable> vectors(List<String> conserved, List<String> shown) {
    List<VectorVariable> vectors = new ArrayList<>();
    for (String key : List.of(EquationKeys.VECTORS, EquationKeys.AXIAL_VECTORS)) {
      Optional<Entry> table = section.find(key);
      if (table.isEmpty()) {
        continue;
      }
      if (!(table.get().value() instanceof Entry.Table(Map<String, Entry> entries))) {
        throw table
            .get()
            .mistake(
                "this has to be a table that names each vector, as in { momentum = [\"mx\", \"my\"] }.");
      }
      Map<String, List<String>> resolved = new LinkedHashMap<>();
      entries.forEach(
          (name, list) -> {
            List<String> components = namesIn(list);
            int first = position(list, conserved.containsAll(components) ? conserved : shown);
            VectorVariable vector =
                new VectorVariable(
                    name, first, components.size(), key.equals(EquationKeys.AXIAL_VECTORS));
            requireApart(list, vector, vectors, shown);
            vectors.add(vector);
            resolved.put(name, components);
          });
      if (!resolved.isEmpty()) {
        section.resolve(key, resolved);
      }
    }
    return vectors;
  }

  private static int position(Entry list, List<String> variables) {
    List<String> components = namesIn(list);
    for (String name : components) {
      if (!variables.contains(name)) {
        throw list.mistake(
            "there is no variable %s. %s"
                .formatted(Words.excerpt(name), Words.remedyFor(name, variables)));
      }
    }
    int first = Collections.indexOfSubList(variables, components);
    if (first < 0 || components.size() > 3) {
      throw list.mistake(
          "a vector has one to three components, which follow each other among the variables in the order x, y, z. Reorder the variables, or this list.");
    }
    return first;
  }

  private static void requireApart(
      Entry list, VectorVariable vector, List<VectorVariable> earlier, List<String> shown) {
    String name = vector.name();
    if (!Scope.NAME.matcher(name).matches()
        || (shown.contains(name) && !vector.contains(shown.indexOf(name)))
        || earlier.stream().anyMatch(other -> other.name().equals(name))) {
      throw list.mistake(
          "a vector needs a name of its own, of letters, digits and underscores. Rename it.");
    }
    for (VectorVariable other : earlier) {
      if (other.contains(vector.first()) || vector.contains(other.first())) {
        throw list.mistake(
            "it shares a component with the vector " + other.name() + ". Remove one of the two.");
      }
    }
  }
}

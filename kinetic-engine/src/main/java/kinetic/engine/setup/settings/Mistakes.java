package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import kinetic.engine.failure.InvalidCaseException;

/** Collects the mistakes of a case, so that they can be reported together. */
final class Mistakes {
  private static final int MOST_REPORTED = 20;

  private final Set<String> found = new LinkedHashSet<>();

  /** Abandons a part of the case whose mistake is on the list already. */
  static InvalidCaseException alreadyNoted() {
    return new InvalidCaseException(List.of());
  }

  void note(String mistake) {
    found.add(mistake);
  }

  /** Reads a part of the case, or notes why it cannot be read. */
  <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InvalidCaseException e) {
      found.addAll(e.mistakes());
      return Optional.empty();
    }
  }

  /** Reads every item, and abandons the whole if any has a mistake. */
  <S, T> List<T> attemptEach(Collection<S> items, Function<S, T> reading) {
    List<Optional<T>> results =
        items.stream().map(item -> attempt(() -> reading.apply(item))).toList();
    return results.stream().map(Mistakes::need).toList();
  }

  /** The result of an attempt, without which the caller cannot go on. */
  static <T> T need(Optional<T> result) {
    return result.orElseThrow(Mistakes::alreadyNoted);
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      List<String> shown = new ArrayList<>(found.stream().limit(MOST_REPORTED).toList());
      if (found.size() > MOST_REPORTED) {
        shown.add("There are " + (found.size() - MOST_REPORTED) + " more mistakes.");
      }
      throw new InvalidCaseException(shown);
    }
  }
}

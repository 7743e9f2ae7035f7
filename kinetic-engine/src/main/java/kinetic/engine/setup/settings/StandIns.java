package kinetic.engine.setup.settings;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/** Guesses what a faulty table was meant to say, only so that the others can be checked too. */
final class StandIns {
  private StandIns() {}

  /** A grid of one cell, with as many dimensions as most of the lists agree on. */
  static Optional<Grid> grid(Section section) {
    List<Integer> sizes =
        Stream.of("lower", "upper", "cells")
            .flatMap(key -> section.find(key).stream())
            .map(list -> list.asList().size())
            .toList();
    return sizes.stream()
        .filter(size -> size >= 1 && size <= 3)
        .filter(size -> 2 * Collections.frequency(sizes, size) > sizes.size())
        .findFirst()
        .map(
            dimensions ->
                new Grid(
                    new double[dimensions],
                    Arrays.copyOf(new double[] {1, 1, 1}, dimensions),
                    Arrays.copyOf(new int[] {1, 1, 1}, dimensions)));
  }

  /** The table with the nearest plugin's name, and then that plugin with its defaults. */
  static List<Entry> physics(Entry written, Collection<String> plugins) {
    Entry name = written.asPluginTable().get(ChoiceReader.NAME);
    if (name == null || !(name.value() instanceof Entry.Scalar(String typed))) {
      return List.of();
    }
    return Words.nearest(typed, plugins)
        .map(
            meant ->
                List.of(
                    written.with(List.of(ChoiceReader.NAME), name.origin(), meant),
                    Entry.of(written.key(), written.origin(), Map.of(ChoiceReader.NAME, meant))))
        .orElse(List.of());
  }
}

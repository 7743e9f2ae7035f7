package kinetic.engine;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Split;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.setup.input.FileState;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.setup.wiring.Wiring;

/** A checked case, and how its grid is split. Every rank comes to the same by itself. */
record Plan(Settings settings, Split split) {
  static Plan of(Case description, Plugins plugins, Ranks ranks) {
    if (ranks.size() == 1) {
      Settings settings = description.check(plugins);
      return new Plan(settings, Split.whole(settings.grid()));
    }
    // Which cells of a file this rank needs is known only once the case has been checked.
    FileState files = FileState.deferred();
    Settings settings = description.check(plugins.replacing(files));
    Split split = splitOf(settings, ranks.size());
    files.restrictTo(split.blockOf(ranks.rank()));
    return new Plan(settings, split);
  }

  private static Split splitOf(Settings settings, int ranks) {
    int thinnest = Wiring.ghostCells(settings);
    IntFunction<Optional<Split>> best =
        count -> Split.best(settings.grid(), count, thinnest, settings::isPeriodic);
    return best.apply(ranks)
        .orElseThrow(
            () -> {
              int fewer =
                  IntStream.iterate(ranks - 1, count -> count - 1)
                      .filter(count -> best.apply(count).isPresent())
                      .findFirst()
                      .orElseThrow();
              return settings
                  .cells()
                  .mistake(
                      "this grid cannot be split between %s ranks, since this scheme needs blocks that are at least %s cells thick. Use %s, or more cells."
                          .formatted(ranks, thinnest, fewer == 1 ? "1 rank" : fewer + " ranks"));
            });
  }
}

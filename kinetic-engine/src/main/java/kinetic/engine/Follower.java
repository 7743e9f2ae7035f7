package kinetic.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kinetic.engine.io.frame.RowBatch;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.job.Agreement;
import kinetic.engine.parallel.job.Request;
import kinetic.engine.parallel.job.Requests;
import kinetic.engine.setup.casefile.TomlText;
import kinetic.engine.setup.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link Leader}'s orders on another rank. */
final class Follower {
  /** Neither a path nor TOML can hold this character. */
  private static final String SEPARATOR = "\0";

  private final Ranks ranks;
  private final Agreement agreement;
  private final Requests orders;
  private final Supplier<Plugins> ownPlugins;
  private @Nullable Plugins plugins;
  private @Nullable Subdomain part;

  Follower(Ranks ranks, Agreement agreement, Requests orders, Supplier<Plugins> ownPlugins) {
    this.ranks = ranks;
    this.agreement = agreement;
    this.orders = orders;
    this.ownPlugins = ownPlugins;
  }

  /** The text of the order to open a case: the paths of plugins, and then the resolved case. */
  static String describe(Settings settings, Plugins plugins) {
    return plugins.paths().stream().map(path -> path + SEPARATOR).collect(Collectors.joining())
        + TomlText.write(settings.resolved());
  }

  /** Returns when it is told to leave, and throws the failures that the leader does not know of. */
  void serve(BooleanSupplier wantsToStop) throws IOException {
    try {
      for (Request order = orders.take(wantsToStop.getAsBoolean());
          order != Request.LEAVE;
          order = orders.take(wantsToStop.getAsBoolean())) {
        try {
          carryOut(order);
        } catch (IOException | RuntimeException | Error failure) {
          if (!agreement.isCommon(failure)) {
            throw failure;
          }
        }
      }
    } finally {
      drop();
    }
  }

  private void carryOut(Request order) throws IOException {
    switch (order) {
      case OPEN -> open();
      case STEP -> part().step(orders.real(0));
      case NEXT_LAMBDA -> part().solver.nextLambda();
      case TOTALS -> part().totals();
      case ERRORS -> part().errors();
      case EXTREMA -> part().cells().extrema();
      case ACTIVITY -> part().activity();
      case SEND_ROWS ->
          part().send(RowBatch.of(number(0), number(1), number(2), number(3), number(4)));
      case WRITE_IMAGE -> part().writeImage(file());
      case SAVE -> part().save(file(), number(0));
      case VERIFY -> part().verify(file(), number(0), number(1));
      case RESTORE ->
          part()
              .restore(
                  file(),
                  new Subdomain.Saved(
                      number(0), number(1), orders.real(2), number(3), number(4), orders.real(5)));
      case LEAVE -> drop();
    }
  }

  private void open() {
    drop();
    OptionalInt threads = number(0) == 0 ? OptionalInt.empty() : OptionalInt.of((int) number(0));
    List<String> words = Arrays.asList(orders.text().split(SEPARATOR, -1));
    List<Path> paths = words.subList(0, words.size() - 1).stream().map(Path::of).toList();
    Plan plan = agreement.on(() -> Plan.of(Case.parse(words.getLast()), pluginsWith(paths), ranks));
    part = Subdomain.open(plan, threads, ranks, agreement);
  }

  private Plugins pluginsWith(List<Path> paths) {
    Plugins found = plugins;
    if (found == null || !found.paths().equals(paths)) {
      found = ownPlugins.get();
      for (Path path : paths) {
        found = found.paths().contains(path) ? found : found.load(path);
      }
      plugins = found;
    }
    return found;
  }

  private void drop() {
    if (part != null) {
      part.run.team().close();
      part = null;
    }
  }

  private Subdomain part() {
    return Objects.requireNonNull(part);
  }

  private Path file() {
    return Path.of(orders.text());
  }

  private long number(int position) {
    return orders.number(position);
  }
}

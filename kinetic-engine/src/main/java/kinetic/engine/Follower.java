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
import kinetic.engine.io.frame.Image;
import kinetic.engine.io.frame.RowBatch;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.job.Agreement;
import kinetic.engine.parallel.job.Request;
import kinetic.engine.parallel.job.Requests;
import kinetic.engine.setup.casefile.TomlText;
import kinetic.engine.setup.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link Leader}'s requests on another rank. */
final class Follower {
  /** Neither a path nor TOML can hold this character. */
  private static final String SEPARATOR = "\0";

  private final Ranks ranks;
  private final Agreement agreement;
  private final Requests requests;
  private final Supplier<Plugins> ownPlugins;
  private @Nullable Plugins plugins;
  private @Nullable Subdomain subdomain;

  Follower(Ranks ranks, Agreement agreement, Requests requests, Supplier<Plugins> ownPlugins) {
    this.ranks = ranks;
    this.agreement = agreement;
    this.requests = requests;
    this.ownPlugins = ownPlugins;
  }

  /**
   * The text of the request to open a case: the paths of plugins, the hashes, and then the resolved
   * case.
   */
  static String describe(Settings settings, Plugins plugins) {
    return plugins.paths().stream().map(path -> path + SEPARATOR).collect(Collectors.joining())
        + Sameness.describe(settings)
        + SEPARATOR
        + TomlText.write(settings.resolved());
  }

  /** Returns when it is told to leave, and throws the failures that the leader does not know of. */
  void serve(BooleanSupplier wantsToStop) throws IOException {
    try {
      for (Request request = requests.take(wantsToStop.getAsBoolean());
          request != Request.LEAVE;
          request = requests.take(wantsToStop.getAsBoolean())) {
        try {
          carryOut(request);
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

  private void carryOut(Request request) throws IOException {
    switch (request) {
      case OPEN -> open();
      case STEP -> subdomain().solver.step(requests.real(0));
      case FORESEE -> subdomain().solver.foresee();
      case MEASURE -> subdomain().run.measurer().contribute(requests.text());
      case SEND_ROWS ->
          subdomain().send(RowBatch.of(number(0), number(1), number(2), number(3), number(4)));
      case WRITE_IMAGE -> subdomain().writeImage(Image.Format.ALL.get((int) number(0)), file());
      case SAVE -> subdomain().save(file(), number(0));
      case VERIFY -> subdomain().verify(file(), number(0), number(1));
      case RESTORE ->
          subdomain()
              .restore(
                  file(),
                  new Subdomain.Saved(
                      number(0),
                      number(1),
                      requests.real(2),
                      number(3),
                      number(4),
                      requests.real(5)));
      case LEAVE -> drop();
    }
  }

  private void open() {
    drop();
    OptionalInt threads = number(0) == 0 ? OptionalInt.empty() : OptionalInt.of((int) number(0));
    List<String> words = Arrays.asList(requests.text().split(SEPARATOR, -1));
    List<Path> paths = words.subList(0, words.size() - 2).stream().map(Path::of).toList();
    Plan plan =
        agreement.on(
            () -> {
              Plan own = Plan.of(Case.parse(words.getLast()), pluginsWith(paths), ranks);
              Sameness.require(words.get(words.size() - 2), own.settings(), ranks.rank());
              return own;
            });
    subdomain = Subdomain.open(plan, threads, ranks, agreement);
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
    if (subdomain != null) {
      subdomain.run.team().close();
      subdomain = null;
    }
  }

  private Subdomain subdomain() {
    return Objects.requireNonNull(subdomain);
  }

  private Path file() {
    return Path.of(requests.text());
  }

  private long number(int position) {
    return requests.number(position);
  }
}

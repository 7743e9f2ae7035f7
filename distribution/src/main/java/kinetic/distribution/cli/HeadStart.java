package kinetic.distribution.cli;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import org.slf4j.LoggerFactory;

/**
 * Checks a small case on another core while the command line is parsed, so that the code which
 * reads the user's case is loaded by then. The command waits for it, so the two never meet.
 */
final class HeadStart {
  private static final Set<String> COMMANDS = Set.of("run", "check", "converge");

  private static final String TUBE =
      """
      physics = { name = "euler", gamma = 1.4 }
      [grid]
      lower = [0]
      upper = [1]
      cells = [16]
      [initial]
      rho = "if(x < 0.5, 1, 0.125)"
      p = 1
      [boundary]
      all = "outflow"
      [time]
      end = 1
      """;

  private static CompletableFuture<?> work = CompletableFuture.completedFuture(null);

  private HeadStart() {}

  static void begin(String[] arguments) {
    if (arguments.length > 1
        && COMMANDS.contains(arguments[0])
        && Runtime.getRuntime().availableProcessors() > 1) {
      work = CompletableFuture.runAsync(HeadStart::rehearse, Thread.ofPlatform().daemon()::start);
    }
  }

  private static void rehearse() {
    LoggerFactory.getILoggerFactory();
    Case.parse(TUBE).grid(Plugins.installed());
  }

  /** A distribution may lack that case's plugins. Any other fault shows again in the command. */
  static void finish() {
    work.exceptionally(_ -> null).join();
  }
}

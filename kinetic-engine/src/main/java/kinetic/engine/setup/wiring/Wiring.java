package kinetic.engine.setup.wiring;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.util.OptionalInt;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.mesh.Split;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.text.MemoryLimit;
import kinetic.engine.text.Words;

/** Builds a run with Guice, and lets failures through as they were thrown. */
public final class Wiring {
  static {
    // Guice's generated classes need sun.misc.Unsafe, for which the JVM prints a warning.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    // Line numbers are only for Guice's own messages, and reading them slows start-up.
    System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
  }

  private Wiring() {}

  /** Wires this rank's subdomain on the given number of threads, or else on as many as pay. */
  public static Run wire(Settings settings, Split split, Ranks ranks, OptionalInt threads) {
    RunModule module = new RunModule(settings, split, ranks, threads);
    double bytes = Memory.neededBy(module);
    if (bytes > Memory.available()) {
      throw tooLarge(settings, ranks, "needs " + Words.gigabytes(bytes));
    }
    try {
      return Guice.createInjector(module).getInstance(Run.class);
    } catch (ProvisionException e) {
      // Each provider that the failure has passed has wrapped it again.
      Throwable cause = e.getCause();
      while (cause instanceof ProvisionException) {
        cause = cause.getCause();
      }
      throw switch (cause) {
        case OutOfMemoryError _ -> tooLarge(settings, ranks, "and its work rows do not fit");
        case RuntimeException thrown -> thrown;
        case null, default -> e;
      };
    }
  }

  /** The layers of ghost cells that a case's method needs. */
  public static int ghostCells(Settings settings) {
    return MethodModule.of(settings).ghostCells();
  }

  /** An estimate of the memory that this rank takes for a run. */
  public static double bytesOf(Settings settings, Split split, Run run) {
    RunModule module =
        new RunModule(settings, split, run.ranks(), OptionalInt.of(run.team().size()));
    return Memory.takenBy(module, run.layout());
  }

  private static InvalidCaseException tooLarge(Settings settings, Ranks ranks, String need) {
    boolean alone = ranks.size() == 1;
    return settings
        .cells()
        .mistake(
            "%s %s, and %s of memory are available%s. Use fewer cells%s."
                .formatted(
                    alone ? "this grid" : "a rank's part of this grid",
                    need,
                    Words.gigabytes(Memory.available()),
                    MemoryLimit.note(),
                    alone ? "" : " or more nodes"));
  }
}

package kinetic.distribution.bench;

import java.util.Locale;
import kinetic.engine.Traffic;

/** What rank 0 has spent on the others between two moments, in some steps that took some time. */
public record Exchanges(Traffic before, Traffic after, long steps, double seconds) {
  public String describe() {
    double bytes = (double) (after.bytes() - before.bytes());
    double copying = after.copyingSeconds() - before.copyingSeconds();
    return String.format(
        Locale.ROOT,
        "a step sends %.2f MB in %.0f messages, and has %.0f reductions; "
            + "copying takes %.1f%% (%.2f GB/s), waiting %.1f%%",
        bytes / 1e6 / (double) steps,
        (double) (after.messages() - before.messages()) / (double) steps,
        (double) (after.reductions() - before.reductions()) / (double) steps,
        100 * copying / seconds,
        bytes / 1e9 / copying,
        100 * (after.waitingSeconds() - before.waitingSeconds()) / seconds);
  }
}

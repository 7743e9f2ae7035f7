package kinetic.engine.audit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A state shows that a physics breaks a clause. */
public final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A function of a physics. */
  public enum Part {
    CONVERSION,
    FLUX,
    SPEED,
    SLOWEST,
    FASTEST
  }

  private final Part part;
  private final int axis;

  Breach(Part part, int axis, String problem, Object... values) {
    super(
        String.format(
            Locale.ROOT,
            problem,
            Arrays.stream(values).map(v -> v instanceof Double d ? number(d) : v).toArray()));
    this.part = part;
    this.axis = axis;
  }

  /** Runs a check, and returns what it finds. */
  public static Optional<Breach> of(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (Breach breach) {
      return Optional.of(breach);
    }
  }

  /** Keeps all digits, so that a state can be tried again. */
  static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  /** The function that is most likely at fault. */
  public Part part() {
    return part;
  }

  public int axis() {
    return axis;
  }
}

package kinetic.api;

import java.math.BigDecimal;

/**
 * The finite numbers that an option accepts.
 *
 * @param lowest the lower end, or negative infinity
 * @param includesLowest whether the lower end itself is accepted
 * @param highest the largest accepted value, or positive infinity
 */
public record Range(double lowest, boolean includesLowest, double highest) {
  /** Every finite number. */
  public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);

  /** The numbers from {@code lowest} to {@code highest}, both included. */
  public static Range between(double lowest, double highest) {
    return new Range(lowest, true, highest);
  }

  /** The numbers from {@code lowest} up. */
  public static Range atLeast(double lowest) {
    return new Range(lowest, true, Double.POSITIVE_INFINITY);
  }

  /** The numbers greater than {@code bound}. */
  public static Range above(double bound) {
    return new Range(bound, false, Double.POSITIVE_INFINITY);
  }

  /** Whether {@code value} is finite and inside. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && (includesLowest ? value >= lowest : value > lowest)
        && value <= highest;
  }

  /** The range in words, such as "from 1 to 9"; empty if it has no ends. */
  public String describe() {
    String upper = highest == Double.POSITIVE_INFINITY ? "" : plain(highest);
    if (lowest == Double.NEGATIVE_INFINITY) {
      return upper.isEmpty() ? "" : "up to " + upper;
    }
    String lower = (includesLowest ? "from " : "above ") + plain(lowest);
    if (upper.isEmpty()) {
      return includesLowest ? lower + " up" : lower;
    }
    return lower + (includesLowest ? " to " : " and up to ") + upper;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

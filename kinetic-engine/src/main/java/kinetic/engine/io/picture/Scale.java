package kinetic.engine.io.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The range of an axis or a colour bar, and the round numbers in it. */
public record Scale(String label, double low, double high, boolean logarithmic) {
  /** A range that is narrower than this share of its values holds only rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double LARGEST = Double.MAX_VALUE / 4;
  private static final double LARGEST_POWER = 1e130;

  record Tick(double value, String text) {}

  /** A linear scale. A range that is empty or not finite is replaced by one that can be drawn. */
  public static Scale linear(String label, double low, double high) {
    if (!(low <= high)) {
      return new Scale(label, 0, 1, false);
    }
    double from = Math.clamp(low, -LARGEST, LARGEST);
    double to = Math.clamp(high, -LARGEST, LARGEST);
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (size < Double.MIN_NORMAL / ROUNDING) {
      return new Scale(label, -1, 1, false);
    }
    double margin = to - from <= ROUNDING * size ? size / 10 : 0;
    return new Scale(label, from - margin, to + margin, false);
  }

  /** A logarithmic scale for positive values. Its ends are kept where their ratio is finite. */
  public static Scale logarithmic(String label, double low, double high) {
    double from = Math.clamp(low, 1 / LARGEST_POWER, LARGEST_POWER);
    double to = Math.clamp(high, 1 / LARGEST_POWER, LARGEST_POWER);
    return to - from > ROUNDING * to
        ? new Scale(label, from, to, true)
        : new Scale(label, from / 2, from * 2, true);
  }

  /** This scale with room at both ends, so that a curve keeps off the frame. */
  public Scale padded() {
    if (logarithmic) {
      double factor = StrictMath.pow(high / low, 0.06);
      return new Scale(label, low / factor, high * factor, true);
    }
    return new Scale(label, low - (high - low) * 0.06, high + (high - low) * 0.06, false);
  }

  public double clamp(double value) {
    return Math.clamp(value, low, high);
  }

  /** Where a value lies: 0 at the low end and 1 at the high one. */
  public double share(double value) {
    return logarithmic
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  /** Round numbers, at most {@code intervals} steps apart from end to end. */
  List<Tick> ticks(int intervals) {
    // Within a factor of two, a logarithmic scale is nearly even, and may hold no whole digit.
    return logarithmic && high >= 2 * low
        ? decades(Math.max(1, intervals))
        : multiples(Math.max(1, intervals));
  }

  private List<Tick> multiples(int intervals) {
    BigDecimal least = BigDecimal.valueOf((high - low) / intervals * (1 - 1e-9));
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
    double digits = least.divide(unit).doubleValue();
    BigDecimal step = unit.multiply(BigDecimal.valueOf(digits <= 2 ? 2 : digits <= 5 ? 5 : 10));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value =
            BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.doubleValue() <= high;
        value = value.add(step)) {
      ticks.add(tick(value));
    }
    return ticks;
  }

  private List<Tick> decades(int intervals) {
    double span = StrictMath.log10(high / low);
    int stride = (int) Math.ceil(span / intervals);
    int[] digits =
        span < 1 ? new int[] {1, 2, 3, 4, 6, 8} : span < 2.5 ? new int[] {1, 2, 5} : new int[] {1};
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(StrictMath.log10(low));
        power <= StrictMath.log10(high);
        power += stride) {
      for (int digit : digits) {
        Tick tick = tick(BigDecimal.valueOf(digit).scaleByPowerOfTen(power));
        if (tick.value() >= low && tick.value() <= high) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  private Tick tick(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    double size = Math.max(Math.abs(low), Math.abs(high));
    boolean moderate = size >= 1e-3 && size < 1e6 && !(logarithmic && low < 1e-3);
    String text =
        moderate || bare.signum() == 0
            ? bare.toPlainString()
            : String.format(Locale.ROOT, "%." + (bare.precision() - 1) + "e", bare)
                .replaceFirst("e\\+?(-?)0*(?=[0-9])", "e$1");
    return new Tick(value.doubleValue(), text.replaceFirst("^-", "\u2212"));
  }
}

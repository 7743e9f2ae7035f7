package kinetic.engine.solver;

import java.math.BigInteger;
import java.util.stream.Stream;
import kinetic.engine.parallel.Ranks;

/**
 * Adds doubles with no rounding until the end, so neither their order nor their split between ranks
 * shows. The sum is one long fixed-point number, whose digits have room to put carries off.
 */
final class ExactSum {
  private static final int DIGIT = 32;
  private static final long DIGIT_MASK = (1L << DIGIT) - 1;
  private static final int FRACTION = 52;
  private static final int NOT_FINITE = 0x7FF;

  /** The lowest digit counts units of 2^-1074, the smallest double. */
  private static final int UNIT = 1074;

  private static final int DIGITS = NOT_FINITE / DIGIT + 4;
  private static final int MOST_TERMS_BEFORE_CARRY = 1 << 30;

  private final long[] digits = new long[DIGITS];
  private double notFinite;
  private int terms;

  static ExactSum[] several(int count) {
    return Stream.generate(ExactSum::new).limit(count).toArray(ExactSum[]::new);
  }

  void add(double term) {
    long bits = Double.doubleToRawLongBits(term);
    int exponent = (int) (bits >>> FRACTION) & NOT_FINITE;
    if (exponent == NOT_FINITE) {
      notFinite += term;
      return;
    }
    long mantissa = (bits & ((1L << FRACTION) - 1)) | (exponent == 0 ? 0 : 1L << FRACTION);
    int position = Math.max(exponent - 1, 0);
    int shift = position % DIGIT;
    long sign = (bits >> 63) | 1;
    long upper = mantissa >>> (DIGIT - shift);
    digits[position / DIGIT] += sign * ((mantissa << shift) & DIGIT_MASK);
    digits[position / DIGIT + 1] += sign * (upper & DIGIT_MASK);
    digits[position / DIGIT + 2] += sign * (upper >>> DIGIT);
    if (++terms == MOST_TERMS_BEFORE_CARRY) {
      carry();
    }
  }

  private void carry() {
    for (int n = 0; n < DIGITS - 1; n++) {
      digits[n + 1] += digits[n] >> DIGIT;
      digits[n] &= DIGIT_MASK;
    }
    terms = 0;
  }

  /** The double nearest to the sum of the terms of all ranks. */
  double over(Ranks ranks) {
    carry();
    long[] all = digits.clone();
    ranks.sum(all);
    double[] infinities = {notFinite, -notFinite};
    ranks.max(infinities);
    if (!(infinities[0] <= 0 && infinities[1] <= 0)) {
      return Math.max(infinities[0], 0) - Math.max(infinities[1], 0);
    }
    BigInteger units = BigInteger.ZERO;
    for (int n = DIGITS - 1; n >= 0; n--) {
      units = units.shiftLeft(DIGIT).add(BigInteger.valueOf(all[n]));
    }
    return nearest(units);
  }

  /** Rounds once: a sum too small for a normal double has few enough bits to be exact. */
  private static double nearest(BigInteger units) {
    BigInteger size = units.abs();
    int dropped = Math.max(0, size.bitLength() - (Long.SIZE - 2));
    long sticky = dropped > 0 && size.getLowestSetBit() < dropped ? 1 : 0;
    long kept = size.shiftRight(dropped).longValueExact() | sticky;
    return units.signum() * Math.scalb((double) kept, dropped - UNIT);
  }
}

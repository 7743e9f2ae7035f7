package kinetic.engine.diagnostic;

import java.math.BigInteger;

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

  /** After the digits come the counts of the terms that were infinite or NaN. */
  private static final int ABOVE_ALL = DIGITS;

  private static final int BELOW_ALL = DIGITS + 1;
  static final int WORDS = DIGITS + 2;

  private final long[] digits = new long[WORDS];
  private int terms;

  void add(double term) {
    long bits = Double.doubleToRawLongBits(term);
    int exponent = (int) (bits >>> FRACTION) & NOT_FINITE;
    if (exponent == NOT_FINITE) {
      digits[ABOVE_ALL] += term < 0 ? 0 : 1;
      digits[BELOW_ALL] += term > 0 ? 0 : 1;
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

  void add(ExactSum other) {
    other.carry();
    for (int n = 0; n < WORDS; n++) {
      digits[n] += other.digits[n];
    }
    carry();
  }

  /** Adds the sum that {@link #writeTo} has written. */
  void addWords(long[] words, int at) {
    for (int n = 0; n < WORDS; n++) {
      digits[n] += words[at + n];
    }
    carry();
  }

  private void carry() {
    for (int n = 0; n < DIGITS - 1; n++) {
      digits[n + 1] += digits[n] >> DIGIT;
      digits[n] &= DIGIT_MASK;
    }
    terms = 0;
  }

  /** Writes the sum as {@link #WORDS} integers, to which those of other ranks can be added. */
  void writeTo(long[] words, int at) {
    carry();
    System.arraycopy(digits, 0, words, at, WORDS);
  }

  /** The double nearest to the sum that such integers stand for. */
  static double valueOf(long[] words, int at) {
    if (words[at + ABOVE_ALL] + words[at + BELOW_ALL] > 0) {
      return (words[at + ABOVE_ALL] > 0 ? Double.POSITIVE_INFINITY : 0)
          + (words[at + BELOW_ALL] > 0 ? Double.NEGATIVE_INFINITY : 0);
    }
    BigInteger units = BigInteger.ZERO;
    for (int n = DIGITS - 1; n >= 0; n--) {
      units = units.shiftLeft(DIGIT).add(BigInteger.valueOf(words[at + n]));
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

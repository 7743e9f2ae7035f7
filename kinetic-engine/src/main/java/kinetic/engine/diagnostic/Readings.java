package kinetic.engine.diagnostic;

import java.util.Arrays;
import java.util.stream.Stream;
import kinetic.engine.parallel.Ranks;

/** Numbered sums, counts and maxima. They join over ranks exactly, so no split shows in them. */
public final class Readings {
  private final ExactSum[] sums;
  private final int firstCount;

  /** The digits of the sums once they are joined, and then the counts. */
  private final long[] words;

  private final double[] maxima;

  public Readings(int sums, int counts, int maxima) {
    this.sums = Stream.generate(ExactSum::new).limit(sums).toArray(ExactSum[]::new);
    firstCount = sums * ExactSum.WORDS;
    words = new long[firstCount + counts];
    this.maxima = new double[maxima];
    Arrays.fill(this.maxima, Double.NEGATIVE_INFINITY);
  }

  public void add(int sum, double term) {
    sums[sum].add(term);
  }

  void addSumsOf(Readings other) {
    for (int n = 0; n < sums.length; n++) {
      sums[n].add(other.sums[n]);
    }
  }

  /** The sums of joined readings without rounding, in a form that does not show the split. */
  long[] digits() {
    long[] digits = new long[firstCount];
    for (int at = 0; at < firstCount; at += ExactSum.WORDS) {
      ExactSum sum = new ExactSum();
      sum.addWords(words, at);
      sum.writeTo(digits, at);
    }
    return digits;
  }

  /** Adds the {@link #digits} of as many sums. */
  void addDigits(long[] digits) {
    for (int n = 0; n < Math.min(sums.length, digits.length / ExactSum.WORDS); n++) {
      sums[n].addWords(digits, n * ExactSum.WORDS);
    }
  }

  public void increase(int count, long amount) {
    words[firstCount + count] += amount;
  }

  /** Raises a maximum to a value. NaN wins. */
  public void raise(int maximum, double value) {
    maxima[maximum] = Math.max(maxima[maximum], value);
  }

  Readings joinedOver(Ranks ranks) {
    for (int n = 0; n < sums.length; n++) {
      sums[n].writeTo(words, n * ExactSum.WORDS);
    }
    if (words.length > 0) {
      ranks.sum(words);
    }
    if (maxima.length > 0) {
      ranks.max(maxima);
    }
    return this;
  }

  public double sum(int sum) {
    return ExactSum.valueOf(words, sum * ExactSum.WORDS);
  }

  public long count(int count) {
    return words[firstCount + count];
  }

  public double maximum(int maximum) {
    return maxima[maximum];
  }
}

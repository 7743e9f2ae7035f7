package kinetic.engine.setup.formula;

import kinetic.engine.mesh.Timing;

/**
 * Bounds on a term of a formula while the time runs through an interval, with {@link Timing}'s
 * marks for what samples of it could miss. A mark starts at the operator that causes it, so a short
 * pulse shows on any background. It ends where the term cannot matter, as in a branch not taken.
 */
final class Interval {
  /** A power up to this one is a polynomial that samples follow. */
  private static final double MILD_POWER = 4;

  /** How far an exponent may move in an interval. Simpson's rule then has a Gaussian to 0.2%. */
  private static final double RESOLUTION = 0.25;

  /** A denominator beyond this is far down the tail of a pulse, such as 1 / cosh. */
  private static final double VAST = 1e12;

  double low;
  double high;
  int marks;

  private int jump;

  void set(double low, double high) {
    this.low = low;
    this.high = high;
    marks = 0;
  }

  /** A term that is NaN throughout does not vary either. */
  boolean varies() {
    return low < high;
  }

  /**
   * Becomes the result of an operator.
   *
   * @param jump the mark for a jump or a kink in this term
   */
  void apply(Operator operator, Interval a, Interval b, Interval c, int jump) {
    this.jump = jump;

    marks = a.marks | b.marks | c.marks;
    if (a.varies() || b.varies() || c.varies()) {
      bound(operator, a, b, c);
    } else {
      low = operator.apply(a.low, b.low, c.low);
      high = low;
    }
    if (!varies()) {
      marks &= ~Timing.SHARP;
    }
  }

  private void bound(Operator operator, Interval a, Interval b, Interval c) {
    switch (operator) {
      case ADD -> span(a.low + b.low, a.high + b.high);
      case SUBTRACT -> span(a.low - b.high, a.high - b.low);
      case MULTIPLY -> multiply(a, b);
      case DIVIDE -> divide(a, b);
      case LESS, AT_MOST, GREATER, AT_LEAST -> compare(operator, a, b);
      case EQUAL, UNEQUAL ->
          decide(a.high < b.low || b.high < a.low, operator == Operator.EQUAL ? 0 : 1);
      case AND -> decide(a.isZero() || b.isZero() || (a.isTrue() && b.isTrue()), operator, a, b);
      case OR -> decide(a.isTrue() || b.isTrue() || (a.isZero() && b.isZero()), operator, a, b);
      case NOT -> decide(a.isTrue(), 0);
      case IF -> choose(a, b, c);
      case ABS -> {
        span(a.least(), a.most());
        marks |= a.isTrue() ? 0 : jump;
      }
      case SIGN, FLOOR, CEIL, ROUND -> {
        monotone(operator, a.low, a.high);
        marks = varies() ? marks | jump : 0;
      }
      case MIN, MAX -> extreme(operator, a, b);
      case MOD -> remainder(a, b);
      case NEGATE, CBRT -> monotone(operator, a.low, a.high);
      case SQRT, LOG, LN, LOG10 -> within(operator, a, 0, Double.POSITIVE_INFINITY);
      case ASIN, ACOS -> within(operator, a, -1, 1);
      case POWER -> power(a, b);
      case HYPOT ->
          span(StrictMath.hypot(a.least(), b.least()), StrictMath.hypot(a.most(), b.most()));
      case EXP -> {
        monotone(operator, a.low, a.high);
        // Far down its tail, a pulse may be followed more loosely.
        sharpIf(a.width(), 1 + Math.max(0, -a.high) / 2);
      }
      case SINH -> {
        monotone(operator, a.low, a.high);
        sharpIf(a.width(), 1);
      }
      case COSH -> {
        monotone(operator, a.least(), a.most());
        sharpIf(a.width(), 1 + a.least() / 2);
      }
      case TANH, ATAN -> {
        monotone(operator, a.low, a.high);
        sharpIf(a.width(), 1 + a.least() / 2);
      }
      case SIN -> wave(operator, a, Math.PI / 2);
      case COS -> wave(operator, a, 0);
      case TAN -> tangent(a);
      case ATAN2 -> angle(a, b);
      case RANDOM -> span(0, 1);
    }
  }

  private void multiply(Interval a, Interval b) {
    if (a.isZero() || b.isZero()) {
      set(0, 0);
    } else {
      corners(Operator.MULTIPLY, a, b);
    }
  }

  private void divide(Interval a, Interval b) {
    if (a.isZero()) {
      set(0, 0);
      return;
    }
    if (b.isTrue()) {
      corners(Operator.DIVIDE, a, b);
    } else {
      span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    sharpIf(b.width(), b.least() * Math.max(1, Math.sqrt(b.least() / VAST)));
  }

  private void compare(Operator operator, Interval a, Interval b) {
    double one = operator.apply(a.low, b.high, 0), other = operator.apply(a.high, b.low, 0);
    decide(one == other, one);
  }

  private void decide(boolean certain, Operator operator, Interval a, Interval b) {
    decide(certain, operator.apply(a.low, b.low, 0));
  }

  private void decide(boolean certain, double truth) {
    if (certain) {
      set(truth, truth);
    } else {
      span(0, 1);
      marks |= jump;
    }
  }

  private void choose(Interval condition, Interval then, Interval otherwise) {
    if (!condition.varies() || condition.isTrue()) {
      take(condition.isZero() ? otherwise : then);
    } else {
      span(Math.min(then.low, otherwise.low), Math.max(then.high, otherwise.high));
      boolean explained = (condition.marks & (Timing.SWITCH | Timing.FRONT)) != 0;
      marks = !varies() ? 0 : explained ? marks : marks | jump;
    }
  }

  private void extreme(Operator operator, Interval a, Interval b) {
    if (a.high < b.low || b.high < a.low) {
      take((a.high < b.low) == (operator == Operator.MIN) ? a : b);
    } else {
      span(operator.apply(a.low, b.low, 0), operator.apply(a.high, b.high, 0));
      marks |= jump;
    }
  }

  private void remainder(Interval a, Interval b) {
    corners(Operator.DIVIDE, a, b);
    if (b.isTrue() && Math.floor(low) == Math.floor(high)) {
      corners(Operator.MOD, a, b);
    } else {
      span(Math.min(0, b.low), Math.max(0, b.high));
      marks |= jump;
    }
  }

  private void power(Interval base, Interval exponent) {
    boolean whole = !exponent.varies() && exponent.low == Math.rint(exponent.low);
    if (whole || base.low >= 0) {
      corners(Operator.POWER, base, exponent);
    } else {
      corners(Operator.POWER, Math.min(0, base.high), base.high, exponent);
    }
    if (!base.isTrue()) {
      include(Operator.POWER.apply(0, exponent.low, 0));
      include(exponent.low < 0 ? Double.NEGATIVE_INFINITY : low);
    }
    if (exponent.low < 0) {
      sharpIf(base.width() * exponent.most(), base.least());
    } else if (exponent.high > MILD_POWER) {
      sharpIf(base.width() * exponent.high, Math.max(1, base.least()));
    }
    if (exponent.varies() && base.low > 0) {
      double top = StrictMath.log(high);
      sharpIf(exponent.width() * Math.abs(StrictMath.log(base.low)), 1 + Math.max(0, -top) / 2);
    }
  }

  private void wave(Operator operator, Interval phase, double crest) {
    monotone(operator, phase.low, phase.high);
    high = phase.passes(crest, 2 * Math.PI) ? 1 : high;
    low = phase.passes(crest + Math.PI, 2 * Math.PI) ? -1 : low;
    // A wave has no peak narrower than a radian.
    sharpIf(phase.width(), 1 / RESOLUTION);
  }

  private void tangent(Interval phase) {
    if (phase.passes(Math.PI / 2, Math.PI)) {
      span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      marks |= jump;
    } else {
      monotone(Operator.TAN, phase.low, phase.high);
    }
    sharpIf(phase.width(), 1);
  }

  private void angle(Interval y, Interval x) {
    if (y.low <= 0 && y.high >= 0 && x.low <= 0 && (y.varies() || x.high >= 0)) {
      span(-Math.PI, Math.PI);
      marks |= jump;
    } else {
      corners(Operator.ATAN2, y, x);
      sharpIf(width(), 1);
    }
  }

  private void within(Operator operator, Interval a, double least, double most) {
    if (a.high < least || a.low > most) {
      set(Double.NaN, Double.NaN);
    } else {
      monotone(operator, Math.max(a.low, least), Math.min(a.high, most));
    }
  }

  private void monotone(Operator operator, double from, double to) {
    double one = operator.apply(from, from, from), other = operator.apply(to, to, to);
    span(Math.min(one, other), Math.max(one, other));
  }

  private void corners(Operator operator, Interval a, Interval b) {
    corners(operator, a.low, a.high, b);
  }

  private void corners(Operator operator, double from, double to, Interval b) {
    double p = operator.apply(from, b.low, 0), q = operator.apply(from, b.high, 0);
    double r = operator.apply(to, b.low, 0), s = operator.apply(to, b.high, 0);
    span(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private void span(double least, double most) {
    low = Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
    high = Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
  }

  private void include(double value) {
    span(Math.min(low, value), Math.max(high, value));
  }

  private void take(Interval other) {
    low = other.low;
    high = other.high;
    marks = other.marks;
  }

  /** What a jump explains is not sharp, since no shorter interval would cure it. */
  private void sharpIf(double change, double scale) {
    if (change > RESOLUTION * scale && (marks & (Timing.SWITCH | Timing.FRONT)) == 0) {
      marks |= Timing.SHARP;
    }
  }

  private boolean passes(double point, double period) {
    return !(Math.ceil((low - point) / period) > Math.floor((high - point) / period));
  }

  private boolean isZero() {
    return low == 0 && high == 0;
  }

  private boolean isTrue() {
    return !(low <= 0 && high >= 0);
  }

  private double width() {
    return high - low;
  }

  /** The least absolute value. */
  private double least() {
    return Math.max(0, Math.max(low, -high));
  }

  private double most() {
    return Math.max(-low, high);
  }
}

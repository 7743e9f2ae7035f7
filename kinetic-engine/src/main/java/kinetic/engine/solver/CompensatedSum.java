package kinetic.engine.solver;

import java.util.stream.Stream;

/** Neumaier's summation, whose error does not grow with the number of terms. */
final class CompensatedSum {
  private double sum;
  private double lost;

  static CompensatedSum[] several(int count) {
    return Stream.generate(CompensatedSum::new).limit(count).toArray(CompensatedSum[]::new);
  }

  void add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
  }

  double value() {
    return sum + lost;
  }
}

package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.engine.solver.Method;

/** For each stabiliser, the face values that it has limited and the points that it has flagged. */
public final class Interventions implements Measurement<long[][]> {
  private final Method method;

  @Inject
  Interventions(Method method) {
    this.method = method;
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(0, 2 * method.stabiliserCount(), 0);
    for (int n = 0; n < method.stabiliserCount(); n++) {
      readings.increase(2 * n, method.limitedValues(n));
      readings.increase(2 * n + 1, method.flaggedPoints(n));
    }
    return readings;
  }

  @Override
  public long[][] conclude(Readings all) {
    return IntStream.range(0, method.stabiliserCount())
        .mapToObj(n -> new long[] {all.count(2 * n), all.count(2 * n + 1)})
        .toArray(long[][]::new);
  }
}

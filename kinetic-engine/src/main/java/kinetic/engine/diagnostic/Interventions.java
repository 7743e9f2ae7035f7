package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.List;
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
    List<Method.Activity> own = method.activity();
    Readings readings = new Readings(0, 2 * own.size(), 0);
    for (int n = 0; n < own.size(); n++) {
      readings.increase(2 * n, own.get(n).limitedValues());
      readings.increase(2 * n + 1, own.get(n).flaggedPoints());
    }
    return readings;
  }

  @Override
  public long[][] conclude(Readings all) {
    return IntStream.range(0, method.activity().size())
        .mapToObj(n -> new long[] {all.count(2 * n), all.count(2 * n + 1)})
        .toArray(long[][]::new);
  }
}

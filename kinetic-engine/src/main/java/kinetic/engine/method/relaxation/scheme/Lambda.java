package kinetic.engine.method.relaxation.scheme;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.OptionalDouble;
import kinetic.engine.mesh.ActiveAxes;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The speed of the waves: given, or else the least that keeps every Maxwellian monotone. */
@Singleton
public final class Lambda {
  private static final Logger LOG = LoggerFactory.getLogger(Lambda.class);

  /** Stands in for lambda = 0 where nothing moves, since the Maxwellians divide by it. */
  private static final double SLOWEST = 1e-100;

  /** Lambda may fall short by this factor before it is worth a warning. */
  private static final double TOLERANCE = 1.01;

  private final double overSpeed;
  private final ActiveAxes axes;
  private OptionalDouble fixed;
  private boolean outgrown;

  @Inject
  Lambda(Scheme scheme, ActiveAxes axes) {
    this.axes = axes;
    overSpeed = scheme.waves().lambdaOverSpeed();
    fixed = scheme.lambda();
  }

  public double at(Speeds speeds) {
    return fixed.orElse(Math.max(neededAt(speeds), SLOWEST));
  }

  public double neededAt(Speeds speeds) {
    return overSpeed * axes.largestOf(speeds);
  }

  public void fix(double lambda) {
    fixed = OptionalDouble.of(lambda);
  }

  /** The speed of stored waves. Until the initial state has fixed it, any will do. */
  public double ofStoredWaves() {
    return fixed.orElse(1);
  }

  public void warnIfOutgrown(Speeds speeds, double time) {
    if (!outgrown && neededAt(speeds) > at(speeds) * TOLERANCE) {
      outgrown = true;
      LOG.warn(
          "At t = {} the state needs lambda = {}, but lambda is fixed at {}. The run may become unstable; raise scheme.lambda.",
          Words.number(time),
          Words.number(neededAt(speeds)),
          Words.number(at(speeds)));
    }
  }

  public boolean wasOutgrown() {
    return outgrown;
  }
}

import kinetic.api.*;

/**
 * Keeps the first conserved variable between two bounds. A point that leaves them gets first-order
 * fluxes through its faces. For a scalar law at cfl up to 1, that makes it a mean of old values.
 */
public final class Bounds extends AbstractPlugin implements StabiliserPlugin {
  private static final Option<Double> LOWER =
      Option.number("lower", "The least value", Range.ANY).orElse(0.0);
  private static final Option<Double> UPPER =
      Option.number("upper", "The largest value", Range.ANY).orElse(1.0);

  public Bounds() {
    super("bounds", "Keeps the first conserved variable between two bounds", LOWER, UPPER);
  }

  @Override
  public Stabiliser create(Options options, Setup setup) {
    if (options.get(LOWER) >= options.get(UPPER)) {
      throw new IllegalArgumentException("lower has to be below upper");
    }
    return new Guard(options.get(LOWER), options.get(UPPER));
  }

  private record Guard(double lower, double upper) implements StepGuard {
    @Override
    public int reach() {
      return 0;
    }

    @Override
    public Repair repair() {
      return Repair.REPLACE_FLUX;
    }

    @Override
    public void inspect(Outcome outcome, Inspection row, int from, int to) {
      double[] u = row.after(0, 0)[0];
      for (int i = from; i < to; i++) {
        if (!(u[i] >= lower && u[i] <= upper)) {
          row.suspect(i);
        }
      }
    }

    @Override
    public Verdict decide(Round round) {
      return round.newlyFlagged() > 0 ? Verdict.REPAIR : Verdict.FINISH;
    }
  }
}

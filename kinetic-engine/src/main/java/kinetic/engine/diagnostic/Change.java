package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.Solver;

/**
 * How fast the solution changes: the largest change of a conserved variable in the last step, per
 * unit of time and relative to that variable's {@link Scales#size}.
 *
 * <p>A method whose steps alternate between two forms settles on two states in turn. For it, the
 * change over the last two steps counts if that is less.
 */
@Singleton
public final class Change implements Measurement<Double> {
  /** Rounding can hide a relative change as small as this. */
  private static final double HIDDEN = 1e-15;

  private final Solver solver;

  private final PerThread<Share> shares;
  private final Scales scales;
  private final Team team;
  private final Ranks ranks;
  private final int variables;

  /** For each variable the largest magnitude, then the changes in one step, then those in two. */
  private final double[] maxima;

  private final IntConsumer compare;
  private Field before;
  private Field after;
  private double length = Double.NaN;

  /** NaN unless the state before the last two steps is known. */
  private double lengthOfTwo = Double.NaN;

  private boolean alternates;
  private boolean settled;
  private boolean tooShort;

  @Inject
  Change(
      Solver solver,
      PerThread<Share> shares,
      Scales scales,
      Physics physics,
      Team team,
      Ranks ranks) {
    this.solver = solver;

    this.shares = shares;
    this.scales = scales;
    this.team = team;
    this.ranks = ranks;
    variables = Passengers.of(physics).evolved();
    maxima = new double[3 * variables];
    before = solver.state().conserved();
    after = before;
    compare = thread -> shares.get(thread).compare(before, after, alternates);
  }

  /** Compares every step from now on with a tolerance. */
  public void watch(double tolerance, boolean stepsAlternate) {
    alternates = stepsAlternate;
    solver.watch(
        (old, fresh, step) -> {
          gather(old, fresh, step);
          settled = anyIsBelow(tolerance) && rateOf(fresh) < tolerance;
          tooShort = tolerance * step < HIDDEN;
        });
  }

  /** Whether the last step was below the tolerance, and not for being cut too short to tell. */
  public boolean hasSettled(boolean wasCut) {
    return settled && !(wasCut && tooShort);
  }

  private void gather(State old, State fresh, double step) {
    before = old.conserved();
    after = fresh.conserved();
    lengthOfTwo = alternates ? length + step : Double.NaN;
    length = step;
    team.run(compare);
    Arrays.fill(maxima, 0);
    for (int thread = 0; thread < shares.size(); thread++) {
      for (int n = 0; n < maxima.length; n++) {
        maxima[n] = Math.max(maxima[n], shares.get(thread).maxima[n]);
      }
    }
    ranks.max(maxima);
  }

  /** The sizes need the fluxes, which are dear, and matter only once some variable has settled. */
  private boolean anyIsBelow(double tolerance) {
    boolean allZero = true;
    for (int v = 0; v < variables; v++) {
      if (speedOf(v) / maxima[v] < tolerance) {
        return true;
      }
      allZero &= speedOf(v) == 0;
    }
    return allZero;
  }

  private double rateOf(State fresh) {
    scales.survey(fresh);
    double largest = 0;
    for (int v = 0; v < variables; v++) {
      largest = Math.max(largest, speedOf(v) == 0 ? 0 : speedOf(v) / scales.size(v));
    }
    return largest;
  }

  private double speedOf(int variable) {
    double inOne = maxima[variables + variable] / length;
    double inTwo = maxima[2 * variables + variable] / lengthOfTwo;
    return inTwo < inOne ? inTwo : inOne;
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(0, 0, 1);
    readings.raise(0, rateOf(solver.state()));
    return readings;
  }

  @Override
  public Double conclude(Readings all) {
    return all.maximum(0);
  }

  /** One thread's maxima. */
  static final class Share {
    final double[] maxima;
    private final Layout layout;
    private final Kernels kernels;
    private final Tile[] tiles;
    private final int variables;
    private final double[] change;

    /** The rows of the state before the last step, in the order of their visits. */
    private final List<double[]> earlier = new ArrayList<>();

    @Inject
    Share(Layout layout, Member member, Physics physics, Kernels kernels) {
      this.layout = layout;
      this.kernels = kernels;
      tiles = Tile.shareOf(layout, member, Tile.WIDE);
      variables = Passengers.of(physics).evolved();
      maxima = new double[3 * variables];
      change = layout.newRow();
    }

    void compare(Field before, Field after, boolean alsoEarlier) {
      Arrays.fill(maxima, 0);
      int visit = 0;
      for (Tile tile : tiles) {
        for (int n = 0; n < tile.rowCount(); n++) {
          for (int v = 0; v < variables; v++) {
            double[] old = before.row(tile.row(layout, n))[v];
            double[] fresh = after.row(tile.row(layout, n))[v];
            raise(v, fresh, tile);
            raiseByChange(variables + v, old, tile.from(), fresh, tile);
            if (alsoEarlier) {
              if (visit == earlier.size()) {
                earlier.add(new double[tile.width()]);
              }
              double[] kept = earlier.get(visit++);
              raiseByChange(2 * variables + v, kept, 0, fresh, tile);
              System.arraycopy(old, tile.from(), kept, 0, tile.width());
            }
          }
        }
      }
    }

    private void raiseByChange(int maximum, double[] old, int start, double[] fresh, Tile tile) {
      int shift = start - tile.from();
      for (int i = tile.from(); i < tile.to(); i++) {
        change[i] = fresh[i] - old[i + shift];
      }
      raise(maximum, change, tile);
    }

    private void raise(int maximum, double[] values, Tile tile) {
      double above = kernels.largest(1, values, tile.from(), tile.to());
      double below = kernels.largest(-1, values, tile.from(), tile.to());
      maxima[maximum] = Math.max(maxima[maximum], Math.max(above, below));
    }
  }
}

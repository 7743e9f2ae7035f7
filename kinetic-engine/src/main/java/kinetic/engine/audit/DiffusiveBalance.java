package kinetic.engine.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Grid;
import kinetic.api.VectorVariable;
import kinetic.engine.audit.Balance.Spot;
import kinetic.engine.mesh.boundary.NoSlip;
import kinetic.engine.mesh.ghost.SideConditions;

/**
 * What diffusion does to a state that is meant to be steady: in the open, at jumps and at walls.
 */
final class DiffusiveBalance {
  /** The way of a difference in cells, unless the values exist only on the grid. */
  private static final double SHORT_WAY = 1e-2;

  /** What may be left over of a term: with formulas, and with files. */
  private static final double EXACT = 1e-5, TABULATED = 1e-2;

  /**
   * What those shares have to cover of a second difference: rounding, and the loss of six digits.
   */
  private static final double ROUNDING = 1e-9, SIX_DIGITS = 1e-3;

  private static final int HALVINGS = 12;

  /** How far beside a stretch its fluxes are taken, as a share of it. */
  private static final double BESIDE = 1e-3;

  private final Balance balance;
  private final Grid grid;
  private final PointDiffusion point;
  private final Diffusion diffusion;
  private final PointCurvature curvature;

  DiffusiveBalance(Balance balance, Grid grid) {
    this.balance = balance;
    this.grid = grid;
    point = new PointDiffusion(balance.probe);
    diffusion = point.diffusion();
    curvature = new PointCurvature(point, balance.probe.physics().vectors(), grid);
  }

  /** Adds div G at a spot. Second differences take longer ways than those of the fluxes. */
  void addRates(Spot middle, double[] leastWays, Balance.Terms terms) {
    double[] ways = new double[leastWays.length];
    Arrays.setAll(
        ways,
        axis ->
            leastWays[axis] == 0 ? 0 : Math.max(leastWays[axis], SHORT_WAY * grid.spacing(axis)));
    double bound = point.bound(middle.state());
    for (int axis = 0; axis < ways.length; axis++) {
      double way = ways[axis];
      if (way > 0) {
        double[] below = flux(balance.at(middle.place(), axis, -way), middle, axis, ways);
        double[] above = flux(middle, balance.at(middle.place(), axis, way), axis, ways);
        double noise = (way < grid.spacing(axis) ? ROUNDING : SIX_DIGITS) * bound / (way * way);
        for (int v = 0; v < balance.evolved; v++) {
          terms.add(v, (above[v] - below[v]) / way);
          terms.size()[v] +=
              Math.abs(above[v]) / length(axis) + noise * Math.abs(middle.state()[v]);
        }
        if (axis == grid.radialAxis() && middle.place()[axis] > 0) {
          addGeometricTerm(middle, ways, terms);
        }
      }
    }
  }

  private void addGeometricTerm(Spot middle, double[] ways, Balance.Terms terms) {
    int axis = grid.radialAxis();
    Spot below = balance.at(middle.place(), axis, -ways[axis] / 2);
    Spot above = balance.at(middle.place(), axis, ways[axis] / 2);
    double[] term =
        curvature.term(
            between(below, above), gradients(below, above, axis, ways), middle.place()[axis]);
    for (int v = 0; v < balance.evolved; v++) {
      terms.add(v, term[v]);
    }
  }

  private double length(int axis) {
    return grid.upper(axis) - grid.lower(axis);
  }

  private double[] flux(Spot one, Spot other, int axis, double[] ways) {
    return point.flux(axis, between(one, other), gradients(one, other, axis, ways));
  }

  private double[] between(Spot one, Spot other) {
    return Probe.between(point.quantities(one.state()), point.quantities(other.state()), 0.5);
  }

  /** Halfway between two spots on an axis. */
  private double[][] gradients(Spot one, Spot other, int axis, double[] ways) {
    double[][] gradients = new double[3][point.count()];
    for (int d = 0; d < ways.length; d++) {
      for (Spot spot : d == axis || ways[d] == 0 ? List.<Spot>of() : List.of(one, other)) {
        double[] slope =
            slope(balance.at(spot.place(), d, -ways[d]), balance.at(spot.place(), d, ways[d]), d);
        gradients[d] = Probe.plus(gradients[d], 0.5, slope);
      }
    }
    gradients[axis] = slope(one, other, axis);
    return curvature.bent(between(one, other), gradients, one.place(), other.place());
  }

  private double[] slope(Spot one, Spot other, int axis) {
    double[] rise = Probe.plus(point.quantities(other.state()), -1, point.quantities(one.state()));
    return Probe.plus(new double[rise.length], 1 / (other.place()[axis] - one.place()[axis]), rise);
  }

  private double[] waysOf(double cells) {
    return IntStream.range(0, grid.dimensions())
        .mapToDouble(axis -> cells * grid.spacing(axis))
        .toArray();
  }

  /** A flux of each variable that is too small to matter at a spot, along an axis. */
  private double[] negligible(Spot spot, int axis, double share) {
    double[] sizes = Arrays.stream(spot.state()).limit(balance.evolved).map(Math::abs).toArray();
    double[] least = Probe.plus(new double[sizes.length], 1e-9, balance.scale(spot));
    return Probe.plus(least, share * point.bound(spot.state()) / length(axis), sizes);
  }

  /** The first variable whose flux exceeds what is allowed, or -1. */
  private static int firstAbove(double[] flux, double[] allowed) {
    return IntStream.range(0, allowed.length)
        .filter(v -> Math.abs(flux[v]) > allowed[v])
        .findFirst()
        .orElse(-1);
  }

  private String nameOf(int variable) {
    return balance.probe.physics().conservedVariables().get(variable);
  }

  /** A jump or a kink between two spots. Halving the way to one does not halve what it drives. */
  Optional<String> breakBetween(Spot first, Spot last, int axis) {
    Spot below = first, above = last;
    double[] allowed = Probe.plus(negligible(first, axis, EXACT), 1, negligible(last, axis, EXACT));
    double[] driven = driven(below, above, axis);
    for (int halving = 0; halving < HALVINGS; halving++) {
      double whole = excess(driven, allowed);
      if (!(whole > 1)) {
        return Optional.empty();
      }
      Spot middle =
          balance.at(below.place(), axis, (above.place()[axis] - below.place()[axis]) / 2);
      double[] lower = driven(below, middle, axis), upper = driven(middle, above, axis);
      boolean inLower = excess(lower, allowed) > excess(upper, allowed);
      driven = inLower ? lower : upper;
      below = inLower ? below : middle;
      above = inLower ? middle : above;
      if (halving > 1 && excess(driven, allowed) < 0.6 * whole) {
        return Optional.empty();
      }
    }
    int v = firstAbove(driven, allowed);
    return v < 0
        ? Optional.empty()
        : Optional.of(
            "it has a jump or a kink at %s, where %s would diffuse. Give a smooth one"
                .formatted(balance.describe(Sample.rounded(above.place(), 4)), nameOf(v)));
  }

  private static double excess(double[] flux, double[] allowed) {
    return IntStream.range(0, allowed.length)
        .filter(v -> flux[v] > 0)
        .mapToDouble(v -> flux[v] / allowed[v])
        .max()
        .orElse(0);
  }

  /**
   * The change of G from one spot to the other, and the G that their difference drives over a cell.
   */
  private double[] driven(Spot below, Spot above, int axis) {
    double way = above.place()[axis] - below.place()[axis];
    double[] before = fluxBeside(below, axis, -BESIDE * way),
        after = fluxBeside(above, axis, BESIDE * way);
    double[] across = flux(below, above, axis, waysOf(0));
    double[] driven = new double[balance.evolved];
    Arrays.setAll(
        driven,
        v -> Math.abs(after[v] - before[v]) + Math.abs(across[v]) * way / grid.spacing(axis));
    return driven;
  }

  /** The spot itself is left out, since a field may jump exactly there. */
  private double[] fluxBeside(Spot spot, int axis, double way) {
    return flux(
        balance.at(spot.place(), axis, way),
        balance.at(spot.place(), axis, 2 * way),
        axis,
        waysOf(0));
  }

  /** Whatever diffuses at a spot. */
  Optional<String> flowAt(Spot spot, int axis, boolean tabulated) {
    double[] ways = waysOf(tabulated ? 1 : SHORT_WAY);
    double[] flux = flux(spot, balance.at(spot.place(), axis, ways[axis]), axis, ways);
    int v = firstAbove(flux, negligible(spot, axis, tabulated ? TABULATED : EXACT));
    return v < 0
        ? Optional.empty()
        : Optional.of(
            "%s diffuses at %s, and the obstacles would disturb that. Give one in which nothing does"
                .formatted(nameOf(v), balance.describe(spot.place())));
  }

  /** How the state misses what a wall holds, or sends through it what the wall stops. */
  Optional<String> faultAtWall(double[] place, int side, SideConditions wall, boolean tabulated) {
    int axis = side / 2;
    double[] ways = waysOf(tabulated ? 1 : SHORT_WAY);
    double inward = side % 2 == 0 ? ways[axis] : -ways[axis];
    Spot[] spots = new Spot[3];
    Arrays.setAll(spots, n -> balance.at(place, axis, (n + 0.5) * inward));
    double[] near = point.quantities(spots[0].state()), next = point.quantities(spots[1].state());
    double[] onWall = Probe.between(near, next, -0.5), held = heldBy(wall);
    double[] bend =
        Probe.plus(Probe.between(next, point.quantities(spots[2].state()), -1), -1, near);
    double share = tabulated ? TABULATED : EXACT;
    for (int q = 0; q < held.length; q++) {
      double slack =
          2 * Math.abs(bend[q]) + share * (Math.abs(near[q]) + Math.abs(next[q] - near[q]));
      if (Math.abs(onWall[q] - held[q]) > slack) {
        return Optional.of(
            "at %s it has %s = %s, but the wall holds %s. Make them agree at t = 0"
                .formatted(
                    balance.describe(place),
                    diffusion.quantities().get(q),
                    Steadiness.rough(onWall[q]),
                    Steadiness.rough(held[q])));
      }
    }
    double[] stopped = stopped(spots[0], spots[1], axis, ways, held);
    double[] inner = stopped(spots[1], spots[2], axis, ways, held);
    double[] allowed = negligible(spots[0], axis, share), flux = Probe.between(stopped, inner, -1);
    Arrays.setAll(allowed, v -> allowed[v] + Math.abs(inner[v] - stopped[v]));
    int v = firstAbove(flux, allowed);
    return v < 0
        ? Optional.empty()
        : Optional.of(
            "at %s, %s diffuses with a flux of %s, which the wall stops. Make the wall a no-slip that holds the state's velocity and temperature"
                .formatted(
                    balance.describe(place), nameOf(v), Steadiness.rough(Math.abs(flux[v]))));
  }

  /** By quantity, with NaN for those that are free. */
  private double[] heldBy(SideConditions wall) {
    double[] held = new double[point.count()];
    Arrays.fill(held, Double.NaN);
    if (wall.kind(0) == SideConditions.Kind.STICK) {
      VectorVariable velocity = diffusion.vectors().getFirst();
      for (int d = 0; d < velocity.components(); d++) {
        held[velocity.first() + d] = wall.velocity()[d][0];
      }
      if (NoSlip.temperatureOf(diffusion) >= 0) {
        held[NoSlip.temperatureOf(diffusion)] = wall.temperature()[0];
      }
    }
    return held;
  }

  /** The part of G that comes from the slopes of what a wall mirrors. */
  private double[] stopped(Spot one, Spot other, int axis, double[] ways, double[] held) {
    double[] q = between(one, other);
    double[][] gradients = gradients(one, other, axis, ways);
    double[] whole = point.flux(axis, q, gradients);
    for (int n = 0; n < held.length; n++) {
      int quantity = n;
      if (Double.isNaN(held[n])
          && diffusion.vectors().stream().noneMatch(vector -> vector.flips(quantity, axis))) {
        gradients[axis][n] = 0;
      }
    }
    return Probe.plus(whole, -1, point.flux(axis, q, gradients));
  }
}

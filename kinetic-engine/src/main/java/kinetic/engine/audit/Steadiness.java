package kinetic.engine.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Source;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.ghost.SideConditions;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.text.Words;

/**
 * Looks for a place at which a case's equilibrium is not steady. The scheme would keep it there all
 * the same, and so solve other equations.
 *
 * <p>It follows some lines of cells along each axis. Formulas are differenced over a tiny way, so
 * the grid does not matter, and their jumps are found by halving. Values from files exist only on
 * the grid, and may miss the balance by what differences over one and two cells disagree on.
 */
public final class Steadiness {
  /** Tells whether a side reflects the flow at a point. */
  public interface Walls {
    boolean reflect(int side, Points point);
  }

  /** Tells what the diffusion meets at the foot of a ghost point. */
  public interface Conditions {
    SideConditions at(int side, Points point);
  }

  /** By dimensions: the most lines across each other axis, and the most stretches of a line. */
  private static final int[] LINES = {1, 16, 5}, STRETCHES = {2048, 96, 32};

  private static final int MOST_CELLS_OF_LINE = 4096;

  /** The way of a difference, as a share of a stretch. */
  private static final double TINY = 1e-4;

  /** A place lies on a kink or a jump by chance, and two of these offsets do not. */
  private static final double[] OFFSETS = {0.1372, -0.2913};

  /** The share of the terms that may be left over: with formulas, and with files. */
  private static final double EXACT = 1e-5, TABULATED = 1e-2;

  /** Across a jump of a field, what its slope does depends on the path through the jump. */
  private static final double AMBIGUOUS = 0.1;

  /** The share of a flux that is rounding, that six digits lose, and that does not matter. */
  private static final double ROUNDING = 1e-13, SIX_DIGITS = 2e-6, NEGLIGIBLE = 1e-7;

  private static final int HALVINGS = 24;

  /** The middle of a stretch, as a share of it. */
  private static final double SAMPLE = 1.0 / 64;

  private static final String REMEDY =
      "Give a state whose fluxes cancel the sources, and put the rest into [initial] alone.";

  private final Balance balance;
  private final Grid grid;
  private final boolean tabulated;
  private final boolean hasBodies;
  private final Walls walls;
  private final Conditions conditions;
  private final List<String> names;
  private Optional<String> fault = Optional.empty();
  private double worstShare;
  private double worstRest;

  /** With {@code tabulated}, the equilibrium or a field comes from a file. */
  public Steadiness(
      Physics own,
      Grid grid,
      Medium medium,
      List<Source> sources,
      Walls walls,
      Conditions conditions,
      boolean tabulated,
      boolean hasBodies) {
    this.grid = grid;
    this.walls = walls;
    this.conditions = conditions;
    this.tabulated = tabulated;
    this.hasBodies = hasBodies;
    balance = new Balance(own, grid, medium, sources);
    names = own.conservedVariables();
  }

  /** The worst fault, as a sentence with its place, its size and a remedy. */
  public Optional<String> fault() {
    int most = LINES[grid.dimensions() - 1];
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      int across = Layout.across(axis), beyond = Layout.beyond(axis);
      for (int second : spread(grid.cells(beyond), most)) {
        for (int first : spread(grid.cells(across), most)) {
          int[] cell = new int[3];
          cell[across] = first;
          cell[beyond] = second;
          followLine(axis, cell);
        }
      }
    }
    if (fault.isEmpty() && grid.dimensions() > 1) {
      followRoughestCells();
    }
    return fault;
  }

  /** A small patch may lie between the even lines. */
  private void followRoughestCells() {
    int[][] lattice = new int[3][];
    Arrays.setAll(lattice, axis -> spread(grid.cells(axis), STRETCHES[grid.dimensions() - 1]));
    for (int[] cell :
        RoughestCells.of(lattice, names.size(), at -> balance.at(centre(at)).state())) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        followLine(axis, cell.clone());
      }
    }
  }

  /** At most so many of some cells, evenly apart. */
  private static int[] spread(int cells, int most) {
    int count = Math.min(cells, most);
    return IntStream.range(0, count).map(n -> (int) ((n + 0.5) * cells / count)).toArray();
  }

  private double[] centre(int[] cell) {
    return IntStream.range(0, grid.dimensions())
        .mapToDouble(axis -> grid.centre(axis, cell[axis]))
        .toArray();
  }

  private void followLine(int axis, int[] cell) {
    int cells = grid.cells(axis);
    cell[axis] = balance.isPeriodic(axis) ? -1 : 0;
    Balance.Spot last = balance.at(centre(cell));
    for (int index :
        spread(cells, tabulated ? MOST_CELLS_OF_LINE : STRETCHES[grid.dimensions() - 1])) {
      cell[axis] = index;
      Balance.Spot spot = balance.at(centre(cell));
      Optional<String> defect = balance.probe.defect(spot.state());
      if (defect.isPresent()) {
        note(
            Double.POSITIVE_INFINITY,
            0,
            () ->
                "this state is not admissible: it has %s at %s. Change it there."
                    .formatted(defect.get(), balance.describe(spot.place())));
        return;
      }
      if (tabulated) {
        checkOnGrid(cell);
      } else {
        checkClosely(spot);
        checkJump(last, spot, axis);
      }
      if (hasBodies) {
        checkAtRest(spot, axis);
      }
      checkDiffusion(last, spot, axis);
      last = spot;
    }
    cell[axis] = cells - 1;
    if (!tabulated) {
      checkJump(last, balance.at(centre(cell)), axis);
    }
    checkWall(axis, cell, false);
    checkWall(axis, cell, true);
  }

  private void checkClosely(Balance.Spot near) {
    double[] ways = new double[grid.dimensions()];
    Arrays.setAll(ways, axis -> TINY * Math.max(grid.spacing(axis), length(axis) / STRETCHES[0]));
    double noise = ROUNDING / Arrays.stream(ways).min().orElseThrow() + NEGLIGIBLE / extent();
    for (int n = 0; n < OFFSETS.length; n++) {
      double[] place = near.place().clone();
      double offset = OFFSETS[n];
      Arrays.setAll(place, axis -> place[axis] + offset * grid.spacing(axis) / (1 + axis));
      Balance.Spot spot = balance.at(place);
      Balance.Terms rates = balance.rates(spot, ways);
      double[] scale = balance.scale(spot);
      int v = worstOf(rates, each -> EXACT * rates.size()[each] + noise * scale[each]);
      if (v < 0) {
        return;
      }
      if (n == OFFSETS.length - 1) {
        noteRate(near.place(), balance.rates(near, ways), rates, v);
      }
    }
  }

  private void checkOnGrid(int[] near) {
    int[] cell = near.clone();
    double[] ways = new double[grid.dimensions()];
    double noise = 0;
    for (int axis = 0; axis < ways.length; axis++) {
      if (balance.isPeriodic(axis) || grid.cells(axis) > 4) {
        cell[axis] =
            balance.isPeriodic(axis) ? cell[axis] : Math.clamp(cell[axis], 2, grid.cells(axis) - 3);
        ways[axis] = grid.spacing(axis);
        noise += SIX_DIGITS / ways[axis];
      }
    }
    Balance.Spot spot = balance.at(centre(cell));
    Balance.Terms fine = balance.rates(spot, ways);
    double[] floor = Probe.plus(new double[names.size()], noise, balance.scale(spot));
    IntToDoubleFunction least = v -> TABULATED * fine.size()[v] + floor[v];
    if (worstOf(fine, least) >= 0) {
      // An error of differencing is four times as large over two cells, and a jump half as large.
      Balance.Terms coarse = balance.rates(spot, Arrays.stream(ways).map(way -> 2 * way).toArray());
      int v =
          worstOf(
              fine,
              each ->
                  least.applyAsDouble(each) + Math.abs(coarse.rest()[each] - fine.rest()[each]));
      if (v >= 0) {
        noteRate(spot.place(), fine, fine, v);
      }
    }
  }

  /** Follows the half with the larger {@link #surprise}, which only a jump keeps up. */
  private void checkJump(Balance.Spot first, Balance.Spot last, int axis) {
    if (first.place()[axis] == last.place()[axis]) {
      return;
    }
    double[] one = balance.scale(first),
        other = balance.scale(last),
        scale = new double[one.length];
    Arrays.setAll(scale, v -> Math.max(one[v], other[v]));
    Balance.Spot below = first, above = last;
    double surprise = surprise(below, above, axis, scale);
    for (int halving = 0; halving < HALVINGS; halving++) {
      if (!(surprise > EXACT)) {
        return;
      }
      Balance.Spot middle = balance.at(below.place(), axis, way(below, above, axis) / 2);
      double lower = surprise(below, middle, axis, scale),
          upper = surprise(middle, above, axis, scale);
      below = lower > upper ? below : middle;
      above = lower > upper ? middle : above;
      surprise = Math.max(lower, upper);
    }
    double leap = Probe.largest(Probe.plus(above.fields(), -1, below.fields()));
    double leeway = leap > EXACT * Probe.largest(above.fields()) ? AMBIGUOUS : EXACT;
    Balance.Terms found = balance.between(below, above, axis);
    int v = worstOf(found, each -> leeway * found.size()[each] + EXACT * scale[each]);
    double[] place = Sample.rounded(above.place(), 6);
    if (v >= 0) {
      note(
          Math.abs(found.rest()[v]) / found.size()[v],
          Double.POSITIVE_INFINITY,
          () ->
              "this state is not steady: it jumps at %s, where the flux of %s along %s is out of balance by %s. %s"
                  .formatted(
                      balance.describe(place),
                      names.get(v),
                      Grid.axisName(axis),
                      rough(Math.abs(found.rest()[v])),
                      REMEDY));
    }
  }

  private static double way(Balance.Spot below, Balance.Spot above, int axis) {
    return above.place()[axis] - below.place()[axis];
  }

  /**
   * What gathers between two spots, beyond what their middle foretells, as a share of the fluxes.
   */
  private double surprise(Balance.Spot below, Balance.Spot above, int axis, double[] scale) {
    double way = way(below, above, axis);
    Balance.Spot before = balance.at(below.place(), axis, way * (1 - SAMPLE) / 2);
    Balance.Spot after = balance.at(below.place(), axis, way * (1 + SAMPLE) / 2);
    double[] rest =
        Probe.plus(
            balance.between(below, above, axis).rest(),
            -1 / SAMPLE,
            balance.between(before, after, axis).rest());
    return IntStream.range(0, scale.length)
        .filter(v -> scale[v] > 0)
        .mapToDouble(v -> Math.abs(rest[v]) / scale[v])
        .max()
        .orElse(0);
  }

  /** Nothing that a mirror leaves alone may pass a wall. */
  private void checkWall(int axis, int[] line, boolean upper) {
    int[] cell = line.clone();
    cell[axis] = upper ? grid.cells(axis) : -1;
    Places ghost = new Places(grid.dimensions(), 1);
    double[] place = centre(cell);
    IntStream.range(0, place.length).forEach(each -> ghost.coordinate(each)[0] = place[each]);
    if (!walls.reflect(2 * axis + (upper ? 1 : 0), ghost)) {
      return;
    }
    place[axis] = upper ? grid.upper(axis) : grid.lower(axis);
    int side = 2 * axis + (upper ? 1 : 0);
    noteDiffusion(
        diffusion -> diffusion.faultAtWall(place, side, conditions.at(side, ghost), tabulated));
    double inward = (upper ? -1 : 1) * grid.spacing(axis);
    Balance.Spot wall = balance.at(place), inside = balance.at(place, axis, 1.5 * inward);
    double[] flux = balance.probe.flux(axis, wall.state()),
        next = balance.probe.flux(axis, inside.state());
    double[] scale = balance.scale(inside);
    for (int v = 0; v < names.size(); v++) {
      double leeway = EXACT * scale[v] + (tabulated ? Math.abs(next[v] - flux[v]) : 0);
      if (!flips(v, axis) && Math.abs(flux[v]) > leeway) {
        noteLeak(wall, v, flux[v], "through the wall", "Give one that does not cross it");
      }
    }
  }

  private void checkDiffusion(Balance.Spot last, Balance.Spot spot, int axis) {
    if (last.place()[axis] == spot.place()[axis]) {
      return;
    }
    if (hasBodies) {
      noteDiffusion(diffusion -> diffusion.flowAt(last, axis, tabulated));
    }
    if (!tabulated) {
      noteDiffusion(diffusion -> diffusion.breakBetween(last, spot, axis));
    }
  }

  private void noteDiffusion(Function<DiffusiveBalance, Optional<String>> check) {
    balance
        .diffusion
        .flatMap(check)
        .ifPresent(
            found ->
                note(
                    1,
                    0,
                    () -> "this state is not steady: " + found + ", or remove [equilibrium]."));
  }

  private void checkAtRest(Balance.Spot spot, int axis) {
    double[] flux = balance.probe.flux(axis, spot.state()), scale = balance.scale(spot);
    for (int v = 0; v < names.size(); v++) {
      if (!flips(v, axis) && Math.abs(flux[v]) > NEGLIGIBLE * scale[v]) {
        noteLeak(
            spot, v, flux[v], "that would pass through the obstacles", "Give one that is at rest");
      }
    }
  }

  private boolean flips(int variable, int axis) {
    return balance.probe.physics().vectors().stream()
        .anyMatch(vector -> vector.flips(variable, axis));
  }

  private void noteLeak(Balance.Spot spot, int v, double flux, String where, String remedy) {
    note(
        1,
        Math.abs(flux),
        () ->
            "this state is not steady: at %s, %s has a flux of %s %s. %s, or remove [equilibrium]."
                .formatted(
                    balance.describe(spot.place()), names.get(v), rough(flux), where, remedy));
  }

  /** Tells the rate at a cell's centre, unless that misses what was found beside it. */
  private void noteRate(double[] place, Balance.Terms there, Balance.Terms beside, int v) {
    Balance.Terms rates =
        Math.abs(there.rest()[v]) > Math.abs(beside.rest()[v]) / 2 ? there : beside;
    double rest = rates.rest()[v], share = Math.abs(rest) / rates.size()[v];
    note(
        Double.isNaN(share) ? 1 : share,
        Math.abs(rest),
        () ->
            "this state is not steady: at %s, %s would change at the rate %s, which is %s%% of the terms that have to cancel. %s"
                .formatted(
                    balance.describe(place),
                    names.get(v),
                    rough(rest),
                    rough(100 * share),
                    REMEDY));
  }

  /** Of faults whose shares are about the same, the larger one is told. */
  private void note(double share, double rest, Supplier<String> message) {
    if (fault.isEmpty() || share > 2 * worstShare || (share > worstShare / 2 && rest > worstRest)) {
      fault = Optional.of(message.get());
      worstShare = Math.max(worstShare, share);
      worstRest = rest;
    }
  }

  /** The variable whose rest exceeds what is allowed by most, or -1 if none does. */
  private static int worstOf(Balance.Terms terms, IntToDoubleFunction allowed) {
    int worst = -1;
    double most = 1;
    for (int v = 0; v < terms.rest().length; v++) {
      double excess =
          terms.rest()[v] == 0 ? 0 : Math.abs(terms.rest()[v]) / allowed.applyAsDouble(v);
      if (!(excess <= most)) {
        worst = v;
        most = excess;
      }
    }
    return worst;
  }

  private double length(int axis) {
    return grid.upper(axis) - grid.lower(axis);
  }

  private double extent() {
    return IntStream.range(0, grid.dimensions()).mapToDouble(this::length).max().orElseThrow();
  }

  static String rough(double value) {
    return Words.number(Sample.rounded(new double[] {value}, 3)[0]);
  }
}

package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.geometry.Shells;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.ghost.SideReading;
import kinetic.engine.mesh.ghost.SideTask;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns when much has entered through sides that repeat their cells. Nothing outside holds such a
 * side back, so an inflow that the run itself has started there feeds on itself.
 *
 * <p>It follows the first conserved variable that has a floor, such as a mass or a depth.
 */
final class Backflow {
  private static final Logger LOG = LoggerFactory.getLogger(Backflow.class);

  /** The steps between two looks at the sides. */
  private static final int EVERY = 8;

  /** The share of what is on the grid that may have entered so. */
  private static final double MUCH = 0.5;

  /** Sums the flux into the grid over the points of each side that repeat their cells. */
  static final class Meter implements SideTask {
    private final Physics physics;
    private final Grid grid;
    private final SideReading reading;
    private final double[][] conserved;
    private final double[][] flux;
    private final double[] inflows;
    private int variable;
    private double time;

    @Inject
    Meter(Layout layout, Physics physics, SideReading reading) {
      this.physics = physics;
      this.reading = reading;
      grid = layout.grid();
      conserved = new double[physics.variables().size()][layout.longestLine()];
      flux = new double[conserved.length][layout.longestLine()];
      inflows = new double[2 * layout.dimensions()];
    }

    @Override
    public void visit(Boundary.Rule rule, GhostPoints ghosts, int from, int to) {
      reading.read(rule, ghosts, time, false, from, to);
      boolean known = false;
      for (int i = from; i < to; i++) {
        if (reading.action(i) == SideReading.Action.REPEAT) {
          if (!known) {
            physics.toConserved(ghosts.edge(from, to), conserved, from, to);
            physics.flux(ghosts.axis(), conserved, flux, from, to);
            known = true;
          }
          inflows[2 * ghosts.axis() + (ghosts.upper() ? 1 : 0)] +=
              (ghosts.upper() ? -flux[variable][i] : flux[variable][i]) * girth(ghosts, i);
        }
      }
    }

    private double girth(GhostPoints ghosts, int i) {
      int radial = grid.radialAxis();
      return radial < 0 ? 1 : grid.circumference(ghosts.coordinate(radial)[i]);
    }
  }

  private final Layout layout;
  private final Shells shells;
  private final GhostFiller ghosts;
  private final PerThread<Meter> meters;
  private final Ranks ranks;
  private final int variable;
  private final String name;
  private final int[] rows;

  /** By side, in the units of a sum over cells, and on this rank. */
  private final double[] rates;

  private final double[] initialRates;
  private final double[] entered;
  private final long[] sum = new long[1];
  private double lastTime = Double.NaN;
  private boolean watching;

  @Inject
  Backflow(
      Layout layout,
      Physics physics,
      Boundaries boundaries,
      GhostFiller ghosts,
      PerThread<Meter> meters,
      Ranks ranks) {
    this.layout = layout;
    shells = new Shells(layout);
    this.ghosts = ghosts;
    this.meters = meters;
    this.ranks = ranks;
    List<String> names = physics.conservedVariables();
    name = names.stream().filter(physics.positiveQuantities()::contains).findFirst().orElse("");
    variable = names.indexOf(name);
    rows = layout.cellRows();
    rates = new double[2 * layout.dimensions()];
    initialRates = new double[rates.length];
    entered = new double[rates.length];
    watching =
        variable >= 0 && boundaries.sides().stream().anyMatch(Boundary.Rule.class::isInstance);
  }

  /** What flows in from the start is the user's own state, and does not count. */
  void start(State initial) {
    if (watching) {
      measure(initial, 0);
      for (int side = 0; side < rates.length; side++) {
        initialRates[side] = total(rates[side]) > 0 ? rates[side] : 0;
      }
    }
  }

  void review(State state, Step step, double time, boolean last) {
    lastTime = Double.isNaN(lastTime) ? step.time() : lastTime;
    if (!watching || (step.number() % EVERY != EVERY - 1 && !last)) {
      return;
    }
    measure(state, time);
    double own = 0;
    for (int side = 0; side < rates.length; side++) {
      entered[side] += (rates[side] - initialRates[side]) * (time - lastTime);
      own += entered[side];
    }
    lastTime = time;
    if (step.number() % (EVERY * EVERY) == EVERY * EVERY - 1 || last) {
      double net = total(own);
      double share = net > 0 ? net / total(amount(state)) : 0;
      if (share > MUCH) {
        warn(share, time);
      }
    }
  }

  private void warn(double share, double time) {
    watching = false;
    int widest = 0;
    for (int side = 1; side < entered.length; side++) {
      widest = total(entered[side]) > total(entered[widest]) ? side : widest;
    }
    LOG.warn(
        "By t = {}, about {}% of the {} on the grid has entered through outflow sides, most through {}. Such a side repeats its cells, so it feeds whatever flows in. Make it a wall, hold a state there with \"fixed\", or move it farther away.",
        Words.number(time),
        Math.min(100, Math.round(100 * share)),
        name,
        Grid.axisName(widest / 2) + (widest % 2 == 0 ? "_lower" : "_upper"));
  }

  private void measure(State state, double time) {
    for (int thread = 0; thread < meters.size(); thread++) {
      meters.get(thread).variable = variable;
      meters.get(thread).time = time;
      Arrays.fill(meters.get(thread).inflows, 0);
    }
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      ghosts.visit(state, axis, 1, meters);
    }
    Arrays.fill(rates, 0);
    for (int thread = 0; thread < meters.size(); thread++) {
      for (int side = 0; side < rates.length; side++) {
        rates[side] += meters.get(thread).inflows[side] / layout.grid().spacing(side / 2);
      }
    }
  }

  private double amount(State state) {
    double amount = 0;
    for (int row : rows) {
      double[] values = state.conserved().row(row)[variable];
      for (int i = layout.first(); i < layout.end(row); i++) {
        amount += values[i] * shells.weight(row, i);
      }
    }
    return amount;
  }

  /** The sum over the ranks, to as many digits as a warning needs. */
  private double total(double own) {
    double unit = 0x1p-32 * ranks.max(Math.abs(own));
    sum[0] = Math.round(own / unit);
    ranks.sum(sum);
    return (double) sum[0] * unit;
  }
}

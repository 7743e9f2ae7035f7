package kinetic.engine.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.api.Formula;
import kinetic.api.Geometry;
import kinetic.api.Grid;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.api.Source;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.floor.Sizes;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.mesh.medium.Beyond;
import kinetic.engine.mesh.medium.Boarding;
import kinetic.engine.mesh.medium.FieldPhysics;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.mesh.medium.Profile;
import org.jspecify.annotations.Nullable;

/** Evaluates a state that is meant to be steady at any place, and what acts on it there. */
final class Balance {
  /**
   * The state at one place.
   *
   * @param state the conserved variables, and the physics' fields
   * @param fields all fields of the case
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Spot(double[] place, double[] state, double[] fields) {}

  /** For each conserved variable: what is left of some terms, and the sum of their sizes. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Terms(double[] rest, double[] size) {
    Terms(int variables) {
      this(new double[variables], new double[variables]);
    }

    void add(int v, double term) {
      rest[v] += term;
      size[v] += Math.abs(term);
    }
  }

  /** One point, at which the fields have the gradients that the caller wants. */
  private final class Point extends Places implements Profile.Known {
    final Map<Profile, double[]> slopes = new HashMap<>();

    Point() {
      super(grid.dimensions(), 1);
    }

    @Override
    public double @Nullable [] valuesOf(Profile profile) {
      return slopes.get(profile);
    }
  }

  final Probe probe;
  final int evolved;
  final Optional<DiffusiveBalance> diffusion;
  private final Grid grid;
  private final Medium medium;
  private final List<Profile> fields;
  private final List<Formula> formulas;
  private final StateFunction equilibrium;
  private final Boarding boarding;
  private final List<Source> sources;
  private final boolean readsSlopes;
  private final Optional<HoopFlux> hoop;
  private final Point point;

  Balance(Physics own, Grid grid, Medium medium, List<Source> sources) {
    this.grid = grid;
    this.medium = medium;
    this.sources = sources;
    probe =
        new Probe(
            FlooredPhysics.of(FieldPhysics.of(own), grid.dimensions(), new Sizes(false)),
            grid.dimensions());
    evolved = own.variables().size();
    fields = List.copyOf(medium.fields().values());
    formulas = fields.stream().map(Profile::newFormula).toList();
    equilibrium = medium.equilibrium().orElseThrow().apply(own);
    boarding = new Boarding(medium, probe.physics());
    readsSlopes = medium.hasSlopes();
    hoop = grid.radialAxis() < 0 ? Optional.empty() : Optional.of(Hoop.of(probe.physics(), grid));
    point = new Point();
    diffusion = own.diffusion().map(_ -> new DiffusiveBalance(this, grid));
  }

  /** The spot some way along an axis from a place. */
  Spot at(double[] place, int axis, double way) {
    double[] moved = place.clone();
    moved[axis] += way;
    return at(moved);
  }

  Spot at(double[] place) {
    moveTo(place);
    point.slopes.clear();
    double[][] variables = new double[evolved][1];
    equilibrium.evaluate(point, variables, 0, 1);
    double[][] values = new double[fields.size()][1];
    for (int n = 0; n < values.length; n++) {
      formulas.get(n).evaluate(point, values[n], 0, 1);
    }
    return new Spot(
        place, probe.conserved(column(boarding.complete(point, variables, 0, 1))), column(values));
  }

  private void moveTo(double[] place) {
    for (int axis = 0; axis < place.length; axis++) {
      double length = grid.upper(axis) - grid.lower(axis);
      double turns = isPeriodic(axis) ? Math.floor((place[axis] - grid.lower(axis)) / length) : 0;
      point.coordinate(axis)[0] = place[axis] - turns * length;
    }
  }

  boolean isPeriodic(int axis) {
    return medium.sides().get(2 * axis) == Beyond.OPPOSITE_SIDE;
  }

  String describe(double[] place) {
    moveTo(place);
    return Violation.place(point, place.length, 0);
  }

  private static double[] column(double[][] rows) {
    double[] column = new double[rows.length];
    Arrays.setAll(column, n -> rows[n][0]);
    return column;
  }

  /** The rates of change at a spot, from differences over some way to either side on each axis. */
  Terms rates(Spot middle, double[] ways) {
    Terms terms = new Terms(evolved);
    double[][] slopes = new double[ways.length][fields.size()];
    for (int axis = 0; axis < ways.length; axis++) {
      if (ways[axis] > 0) {
        Spot below = at(middle.place, axis, -ways[axis]),
            above = at(middle.place, axis, ways[axis]);
        for (Terms half : List.of(between(below, middle, axis), between(middle, above, axis))) {
          for (int v = 0; v < evolved; v++) {
            terms.rest[v] += half.rest[v] / (2 * ways[axis]);
            terms.size[v] += half.size[v] / (2 * ways[axis]);
          }
        }
        slopes[axis] = slopesBetween(below, above, axis);
      }
    }
    // What the slope along one axis does by itself has been counted between the spots.
    double[] rest = source(middle, slopes);
    for (int axis = 0; readsSlopes && axis < ways.length; axis++) {
      rest = Probe.plus(rest, -1, sourceOfSlope(middle, axis, slopes[axis]));
    }
    for (int v = 0; v < evolved; v++) {
      terms.add(v, rest[v]);
    }
    diffusion.ifPresent(diffusive -> diffusive.addRates(middle, ways, terms));
    addGeometricTerm(middle, terms);
    return terms;
  }

  /** {@code -m (A - H) / r}, on a radial grid. */
  private void addGeometricTerm(Spot spot, Terms terms) {
    int axis = grid.radialAxis();
    if (axis < 0 || !(spot.place[axis] > 0)) {
      return;
    }
    double[][] state = new double[spot.state.length][], round = new double[state.length][1];
    Arrays.setAll(state, v -> new double[] {spot.state[v]});
    hoop.orElseThrow().write(state, round, 0, 1);
    double[] flux = probe.flux(axis, spot.state);
    double curvature = (grid.geometry() == Geometry.SPHERICAL ? 2 : 1) / spot.place[axis];
    for (int v = 0; v < evolved; v++) {
      terms.add(v, curvature * (round[v][0] - flux[v]));
    }
  }

  /**
   * What gathers between two spots on an axis in unit time, from their fluxes and from the slopes
   * of the fields. It is exactly zero for a lake over any bed.
   */
  Terms between(Spot below, Spot above, int axis) {
    double[] inflow = Probe.plus(probe.flux(axis, below.state), -1, probe.flux(axis, above.state));
    double[] slopes = slopesBetween(below, above, axis);
    double[] pushed =
        Probe.between(sourceOfSlope(below, axis, slopes), sourceOfSlope(above, axis, slopes), 0.5);
    Terms terms = new Terms(evolved);
    for (int v = 0; v < evolved; v++) {
      double push = pushed[v] * (above.place[axis] - below.place[axis]);
      // A bank may be higher than the water.
      boolean dammed = isEmpty(below) != isEmpty(above) && inflow[v] * push < 0;
      terms.add(v, inflow[v]);
      terms.add(v, dammed && Math.abs(push) > Math.abs(inflow[v]) ? -inflow[v] : push);
    }
    return terms;
  }

  private boolean isEmpty(Spot spot) {
    return Arrays.stream(probe.nonNegatives(spot.state)).anyMatch(amount -> amount <= 0);
  }

  private double[] slopesBetween(Spot below, Spot above, int axis) {
    double way = above.place[axis] - below.place[axis];
    return Arrays.stream(Probe.plus(above.fields, -1, below.fields))
        .map(rise -> rise / way)
        .toArray();
  }

  private double[] sourceOfSlope(Spot spot, int axis, double[] along) {
    if (!readsSlopes || Probe.largest(along) == 0) {
      return new double[evolved];
    }
    double[][] slopes = new double[grid.dimensions()][fields.size()];
    double[] level = source(spot, slopes);
    slopes[axis] = along;
    return Probe.plus(source(spot, slopes), -1, level);
  }

  private double[] source(Spot spot, double[][] slopes) {
    moveTo(spot.place);
    for (int n = 0; n < fields.size(); n++) {
      point.slopes.put(fields.get(n), new double[] {spot.fields[n]});
      for (int axis = 0; axis < slopes.length; axis++) {
        point.slopes.put(fields.get(n).gradient().get(axis), new double[] {slopes[axis][n]});
      }
    }
    double[][] state = new double[spot.state.length][], rates = new double[evolved][1];
    Arrays.setAll(state, v -> new double[] {spot.state[v]});
    sources.forEach(source -> source.add(point, state, rates, 0, 1));
    FlooredPhysics.emptyCellsOf(probe.physics())
        .ifPresent(empty -> empty.quiet(state, rates, 0, 1));
    return column(rates);
  }

  /** For each variable, how large a flux of it could be at a spot. */
  double[] scale(Spot spot) {
    double[] scale = new double[evolved];
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double[] flux = probe.flux(axis, spot.state);
      double speed = probe.speed(axis, spot.state);
      Arrays.setAll(
          scale,
          v -> Math.max(scale[v], Math.max(Math.abs(flux[v]), speed * Math.abs(spot.state[v]))));
    }
    return scale;
  }
}

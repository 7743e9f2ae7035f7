package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.medium.Beyond;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.solver.source.SourceTerm;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns if a source pushes against a wall, and the scheme's error there will show. The mirror image
 * of a pressure that rises toward a wall has a kink. That moves the cells beside it, at a Mach
 * number of about the share by which the pressure changes over a cell. An {@code [equilibrium]}
 * removes it.
 */
final class WallLoads {
  private static final Logger LOG = LoggerFactory.getLogger(WallLoads.class);

  /** The Mach number of the error from which it shows in any flow. */
  private static final double LARGE = 0.02;

  /** In a flow that is in balance at the wall, it shows from this share of the largest one. */
  private static final double OF_FLOW = 0.2;

  /** The share of the push that the pressure may miss in a balance. */
  private static final double LOOSE = 0.25;

  /**
   * The maxima: the error, that in a balance, the flow, 1 / pressure, and the pressure at a wall.
   */
  private static final int ANY = 0, BALANCED = 1, FLOW = 2, THINNEST = 3, PRESSURE = 4;

  private final Layout layout;
  private final Physics physics;
  private final Medium medium;
  private final SourceTerm source;
  private final Ranks ranks;
  private final double[][] flux;
  private final double[] speed;
  private final double[] found = new double[5];

  @Inject
  WallLoads(Layout layout, Physics physics, Medium medium, SourceTerm source, Ranks ranks) {
    this.layout = layout;
    this.physics = physics;
    this.medium = medium;
    this.source = source;
    this.ranks = ranks;
    flux = layout.newRows(physics.variables().size());
    speed = layout.newRow();
  }

  /** Looks at the initial state. All ranks call it together. */
  void review(State state) {
    if (medium.equilibrium().isPresent() || physics.vectors().isEmpty()) {
      return;
    }
    VectorVariable momentum = physics.vectors().getFirst();
    for (int side = 0; side < 2 * Math.min(layout.dimensions(), momentum.components()); side++) {
      if (medium.sides().get(side) == Beyond.MIRROR_IMAGE && layout.grid().cells(side / 2) > 2) {
        double error = errorAt(state, side / 2, side % 2 == 1, momentum);
        if (error > 0) {
          LOG.warn(
              "A source pushes against the wall at {}_{}, which will stir the flow at a Mach number of the order of {}, even if it should stay at rest. Name the steady state under [equilibrium], or use more cells.",
              Grid.axisName(side / 2),
              side % 2 == 0 ? "lower" : "upper",
              Words.number(new BigDecimal(Math.min(1, error), new MathContext(1)).doubleValue()));
          return;
        }
      }
    }
  }

  /** The Mach number of the error if it shows, and else 0. */
  private double errorAt(State state, int axis, boolean upper, VectorVariable momentum) {
    Arrays.fill(found, 0);
    if (!layout.block().isShared(axis, upper)) {
      for (Tile edge : Tile.layers(layout, axis, upper, 1, false)) {
        for (int n = 0; n < edge.rowCount(); n++) {
          weigh(state, axis, upper ? -1 : 1, momentum.first() + axis, edge.row(layout, n), edge);
        }
      }
    }
    for (int row : layout.cellRows()) {
      survey(state.conserved().row(row), axis, momentum, layout.first(), layout.end(row));
    }
    ranks.max(found);
    // Sound that climbs into thinner gas grows. It does not in a layer that may end at a shore.
    double growth =
        physics.nonNegativeQuantities().isEmpty()
            ? Math.sqrt(found[PRESSURE] * found[THINNEST])
            : 1;
    double inBalance = found[BALANCED] * Math.max(1, growth);
    return inBalance > Math.min(LARGE, OF_FLOW * found[FLOW])
        ? inBalance
        : found[ANY] > LARGE ? found[ANY] : 0;
  }

  /** Takes the second cell from the wall, since the slope of a field is mirrored in the first. */
  private void weigh(State state, int axis, int inward, int normal, int edgeRow, Tile edge) {
    int rowStep = inward * layout.rowStep(axis), indexStep = inward * Layout.indexStep(axis);
    int from = edge.from() + indexStep, to = edge.to() + indexStep, row = edgeRow + rowStep;
    double[] rates = source.evaluate(state, row, 0, from, to)[normal];
    physics.flux(axis, state.conserved().row(edgeRow), flux, edge.from(), edge.to());
    System.arraycopy(flux[normal], edge.from(), speed, from, to - from);
    physics.flux(axis, state.conserved().row(row), flux, from, to);
    for (int i = from; i < to; i++) {
      double push = rates[i] * layout.grid().spacing(axis), pressure = Math.abs(flux[normal][i]);
      double error = Math.abs(push) / pressure / 2;
      if (error > 0 && error < Double.POSITIVE_INFINITY) {
        raise(ANY, error);
        if (Math.abs(inward * (flux[normal][i] - speed[i]) - push) < LOOSE * Math.abs(push)) {
          raise(BALANCED, error);
          raise(PRESSURE, pressure);
        }
      }
    }
  }

  private void survey(double[][] states, int axis, VectorVariable momentum, int from, int to) {
    physics.flux(axis, states, flux, from, to);
    physics.speed(axis, states, speed, from, to);
    for (int i = from; i < to; i++) {
      double pressure = Math.abs(flux[momentum.first() + axis][i]);
      raise(THINNEST, 1 / pressure);
      for (int d = 0; d < momentum.components(); d++) {
        raise(FLOW, Math.abs(states[momentum.first() + d][i]) * speed[i] / pressure);
      }
    }
  }

  private void raise(int maximum, double value) {
    found[maximum] = Double.isFinite(value) ? Math.max(found[maximum], value) : found[maximum];
  }
}

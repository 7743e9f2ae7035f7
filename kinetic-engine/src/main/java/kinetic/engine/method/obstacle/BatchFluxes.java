package kinetic.engine.method.obstacle;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Turns;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.mesh.obstacle.Mirror;
import kinetic.engine.mesh.obstacle.Ray;
import kinetic.engine.method.shock.TwoWaveFlux;
import org.jspecify.annotations.Nullable;

/**
 * One thread's work on the belt: the two-wave flux between the edges of limited straight lines.
 *
 * <p>At a wall, the outer state comes from the ray through the wall's centre, which lies at the
 * height s above the true surface. With the variables w extrapolated along the ray to that centre,
 * those of its clear point at the distance d, and the part P that a mirror flips:
 *
 * <pre>
 * outer = w + 2 P (s / d clear - w)
 * </pre>
 *
 * So the normal velocity falls linearly to zero on the true surface, and the two states of a smooth
 * flow differ in second order only, whatever the curvature. Where the surface is the face itself,
 * the outer state is the mirror image of the inner one, and nothing passes.
 */
final class BatchFluxes {
  /** A state whose positive quantities differ from its cell's by this factor is not trusted. */
  private static final double TRUSTED = 2;

  private final Physics physics;
  private final TwoWaveFlux twoWaves;
  private final Turns turns;
  private final @Nullable HoopFlux hoop;
  private final ScratchRows hoopRows;
  private final Mirror mirror;
  private final Sticking sticking;
  private final int quantities;

  /** Without a vector, nothing stops the flow out of a wall, and its slope would run away. */
  private final boolean extrapolates;

  private final ScratchRows sampleRows;
  private final ScratchRows variableRows;
  private final ScratchRows edgeRows;
  private final ScratchRows workRows;
  private final ScratchRows quantityRows = new ScratchRows(2);
  private final boolean[] isLevel = new boolean[2 * Batch.FACES];
  private final double[] state;
  private final double[] defect;
  private final double[] clear;

  @Inject
  BatchFluxes(
      Layout layout, Physics physics, TwoWaveFlux twoWaves, Turns turns, Sticking sticking) {
    this.sticking = sticking;
    this.physics = FlooredPhysics.forEdges(physics);
    this.twoWaves = twoWaves;
    this.turns = turns;
    mirror = new Mirror(physics.vectors());
    quantities = physics.positiveQuantities().size();
    extrapolates = !physics.vectors().isEmpty();
    int variables = physics.variables().size();
    hoop = layout.grid().radialAxis() < 0 ? null : Hoop.of(physics, layout.grid());
    hoopRows = new ScratchRows(variables);
    sampleRows = new ScratchRows(variables);
    variableRows = new ScratchRows(variables);
    edgeRows = new ScratchRows(variables);
    workRows = new ScratchRows(variables);
    state = new double[variables];
    defect = new double[variables];
    clear = new double[variables];
  }

  /**
   * Writes the fluxes of a batch under their numbers.
   *
   * @param k the fluxes are those at the middle of a pass with k = dt / h
   * @param passed a bit for each axis whose pass came before
   */
  void compute(
      Batch batch,
      Field field,
      double time,
      boolean firstOrder,
      double k,
      int passed,
      double[][] fluxes) {
    int states = 2 * batch.cells + batch.sides.length, faces = batch.left.length;
    double[][] cells = sampleRows.get(batch.samples.count()), edges = edgeRows.get(states);
    double[][] work = workRows.get(Math.max(states, 2 * faces) + Layout.LINE);
    batch.samples.gather(field, cells);
    // A slope could sharpen a jump across a turn of a flux that is not convex.
    boolean level = firstOrder || turns.lieAlong(batch.axis);
    Arrays.fill(isLevel, level);
    if (!level) {
      sticking.begin(batch, time);
      reconstruct(batch, passed, cells, work);
      physics.toConserved(work, edges, 0, states);
      if (k > 0) {
        moveHalfStep(batch, k, cells, edges, work);
      }
      findUntrusted(batch, cells, edges);
    }
    levelAndMirror(batch, cells, edges);
    for (int v = 0; v < edges.length; v++) {
      for (int n = 0; n < faces; n++) {
        work[v][n] = edges[v][batch.left[n]];
        work[v][faces + n] = edges[v][batch.right[n]];
      }
    }
    twoWaves.between(batch.axis, work, 0, faces, faces, fluxes, batch.first);
  }

  /** Writes the variables of all states. */
  private void reconstruct(Batch batch, int passed, double[][] cells, double[][] states) {
    int samples = batch.samples.count(), count = batch.cells;
    double[][] variables = variableRows.get(samples + batch.sides.length);
    physics.toVariables(cells, variables, 0, samples);
    for (int n = 0; n < batch.sides.length; n++) {
      readRay(batch, n, passed, variables, states);
    }
    for (int v = 0; v < variables.length; v++) {
      double[] values = variables[v], edges = states[v];
      for (int n = 0; n < count; n++) {
        double own = values[n];
        double rise = halfSlope(own - values[batch.below[n]], values[batch.above[n]] - own);
        edges[n] = own - rise;
        edges[count + n] = own + rise;
      }
    }
    for (int n = 0; n < batch.sides.length; n++) {
      Batch.Side side = batch.sides[n];
      if (sticking.holds(side)) {
        sticking.match(side, states, batch.edgeAt(side), 2 * count + n);
      }
    }
  }

  /** Van Leer's monotonised central limiter. */
  private static double halfSlope(double below, double above) {
    double central = (below + above) / 4;
    return Math.max(Math.min(Math.min(below, above), central), 0)
        + Math.min(Math.max(Math.max(below, above), central), 0);
  }

  /** Writes the outer state of a wall, and the neighbour that its cell's slope sees there. */
  private void readRay(Batch batch, int wall, int passed, double[][] variables, double[][] states) {
    Batch.Side side = batch.sides[wall];
    Drift drift = batch.drift;
    int neighbour = batch.samples.count() + wall, outer = 2 * batch.cells + wall;
    Ray ray = side.ray();
    double share = ray.tangent().height() / ray.clearance();
    for (int v = 0; v < state.length; v++) {
      state[v] = extrapolates ? ray.extrapolated(variables[v]) : ray.first(variables[v]);
      double onWall = drift == null ? 0 : drift.after(passed, wall, v);
      clear[v] = ray.clear(variables[v]);
      defect[v] = onWall + share * (clear[v] - onWall) - state[v];
      states[v][outer] = state[v];
    }
    mirror.addLeaning(ray.tangent().normal(), side.lean(), clear, defect);
    mirror.addFlipped(ray.tangent().normal(), 1, defect, state);
    if (sticking.holds(side)) {
      sticking.slow(side, wall, share, clear, state);
    }
    for (int v = 0; v < state.length; v++) {
      // By the middle of its pass, the wall has given way by half.
      double yielded = drift == null ? 0 : drift.changes[batch.axis][wall][v];
      states[v][outer] = 2 * state[v] - states[v][outer] + yielded;
      variables[v][neighbour] = 2 * state[v] - variables[v][side.cell()];
    }
  }

  /** Hancock's predictor. An outer state changes as the mirror image of its cell. */
  private void moveHalfStep(
      Batch batch, double k, double[][] cells, double[][] edges, double[][] changes) {
    int count = batch.cells;
    physics.flux(batch.axis, edges, changes, 0, 2 * count);
    double[][] hoops = hoopRows.get(count);
    if (hoop != null && batch.widening.length > 0) {
      hoop.write(cells, hoops, 0, count);
    }
    for (int v = 0; v < edges.length; v++) {
      double[] change = changes[v], values = edges[v];
      for (int n = 0; n < count; n++) {
        double lower = change[n], upper = change[count + n];
        double spread =
            batch.widening.length == 0
                ? 0
                : batch.widening[n] * ((lower + upper) / 2 - hoops[v][n]);
        change[n] = k / 2 * (lower - upper - spread);
        values[n] += change[n];
        values[count + n] += change[n];
      }
    }
    for (int n = 0; n < batch.sides.length; n++) {
      reflect(batch.sides[n], changes, batch.sides[n].cell());
      for (int v = 0; v < edges.length; v++) {
        edges[v][2 * count + n] += state[v];
      }
    }
  }

  private void findUntrusted(Batch batch, double[][] cells, double[][] edges) {
    int count = batch.cells, states = 2 * count + batch.sides.length;
    double[] own = quantityRows.get(states)[0], values = quantityRows.get(states)[1];
    for (int quantity = 0; quantity < quantities; quantity++) {
      physics.positiveQuantity(quantity, cells, own, 0, count);
      physics.positiveQuantity(quantity, edges, values, 0, states);
      for (int n = 0; n < count; n++) {
        isLevel[n] |= !(TRUSTED * values[n] > own[n] && TRUSTED * values[count + n] > own[n]);
      }
      for (int n = 0; n < batch.sides.length; n++) {
        int cell = batch.sides[n].cell();
        double outer = values[2 * count + n];
        isLevel[cell] |= !(TRUSTED * outer > own[cell] && outer < TRUSTED * own[cell]);
      }
    }
  }

  private void levelAndMirror(Batch batch, double[][] cells, double[][] edges) {
    int count = batch.cells;
    for (int n = 0; n < count; n++) {
      for (int v = 0; isLevel[n] && v < edges.length; v++) {
        edges[v][n] = cells[v][n];
        edges[v][count + n] = cells[v][n];
      }
    }
    for (int n = 0; n < batch.sides.length; n++) {
      Batch.Side side = batch.sides[n];
      if (isLevel[side.cell()] || side.ray().tangent().isFace(batch.axis)) {
        reflect(side, edges, batch.edgeAt(side));
        for (int v = 0; v < edges.length; v++) {
          edges[v][2 * count + n] = state[v];
        }
      }
    }
  }

  /** Leaves the mirror image of a state in {@link #state}. */
  private void reflect(Batch.Side side, double[][] states, int at) {
    for (int v = 0; v < state.length; v++) {
      state[v] = states[v][at];
    }
    mirror.reflect(side.ray().tangent().normal(), state);
  }
}

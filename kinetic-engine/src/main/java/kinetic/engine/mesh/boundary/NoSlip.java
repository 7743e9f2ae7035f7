package kinetic.engine.mesh.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kinetic.api.Diffusion;
import kinetic.api.Formula;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Range;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideConditions;
import kinetic.engine.mesh.ghost.WallPoints;
import kinetic.engine.mesh.medium.FieldPhysics;

/**
 * A wall that holds the flow to its own velocity, and perhaps to its temperature.
 *
 * <p>Only the diffusion sees the temperature. The transport gets the mirror image of the cells, so
 * no mass passes. Its velocity along the wall is reversed about the wall's, since a kink there
 * would be smoothed by the scheme's own dissipation.
 */
public final class NoSlip implements Reflecting {
  static final List<String> COMPONENTS = List.of("vx", "vy", "vz");

  /** What a formula that is zero on the wall may leave by rounding. */
  private static final Range STILL = Range.between(-1e-12, 1e-12);

  private final Physics physics;
  private final VectorVariable vector;
  private final List<Optional<Formula>> velocity;
  private final Optional<Formula> temperature;
  private final boolean slides;
  private final Range temperatures;
  private final Feet feet;
  private final ScratchRows velocityRows = new ScratchRows(COMPONENTS.size());
  private final ScratchRows temperatureRow = new ScratchRows(1);
  private final ScratchRows variableRows;
  private final WallPoints.Drag drag;

  NoSlip(
      Grid grid, Physics physics, List<Optional<Formula>> velocity, Optional<Formula> temperature) {
    this.physics = FieldPhysics.of(physics);
    this.velocity = velocity;
    this.temperature = temperature;
    vector = vectorOf(physics);
    slides = velocity.stream().anyMatch(Optional::isPresent);
    boolean hasAnySign =
        physics.variables().contains(Diffusion.TEMPERATURE)
            && !physics.positiveQuantities().contains(Diffusion.TEMPERATURE);
    temperatures = hasAnySign ? Range.ANY : Range.above(0);
    feet = new Feet(grid);
    variableRows = new ScratchRows(this.physics.variables().size());
    // Beside a second vector, such as a magnetic field, the reversal is no symmetry.
    drag = physics.vectors().size() > 1 ? (_, _, _, _) -> {} : slides ? this::slide : this::reverse;
  }

  /** The vector among the variables that such a wall holds. */
  public static VectorVariable vectorOf(Physics physics) {
    return physics.vectors().getFirst();
  }

  /** The position of the temperature among the quantities, or -1. */
  public static int temperatureOf(Diffusion diffusion) {
    return diffusion.quantities().indexOf(Diffusion.TEMPERATURE);
  }

  /** The temperatures that a wall may have. */
  public Range temperatures() {
    return temperatures;
  }

  /** Writes the three components of the wall's velocity at points of its surface. */
  public void velocity(Points surface, double[][] components, int from, int to) {
    for (int axis = 0; axis < velocity.size(); axis++) {
      if (velocity.get(axis).isPresent()) {
        velocity.get(axis).get().evaluate(surface, components[axis], from, to);
      } else {
        Arrays.fill(components[axis], from, to, 0);
      }
    }
  }

  /** Writes the wall's temperature at points of its surface, or returns false if it has none. */
  public boolean temperature(Points surface, double[] values, int from, int to) {
    if (temperature.isPresent()) {
      temperature.get().evaluate(surface, values, from, to);
    }
    return temperature.isPresent();
  }

  @Override
  public void fill(GhostPoints ghosts, int from, int to) {
    ghosts.mirror(from, to);
    double[][] wall = velocityRows.get(to);
    double[] held = temperatureRow.get(to)[0];
    if (ghosts instanceof WallPoints points) {
      Points surface = feet.of(ghosts, 2 * ghosts.axis() + (ghosts.upper() ? 1 : 0), from, to);
      if (slides) {
        velocity(surface, wall, from, to);
      }
      if (points.isChecking()) {
        check(points, wall, temperature(surface, held, from, to), from, to);
      }
      points.drag(drag, from, to);
    } else {
      // Whoever only watches the rule learns how its formulas depend on the time.
      velocity(ghosts, wall, from, to);
      temperature(ghosts, held, from, to);
    }
  }

  private void check(WallPoints points, double[][] wall, boolean isothermal, int from, int to) {
    double[] held = temperatureRow.get(to)[0];
    for (int i = from; (slides || isothermal) && i < to; i++) {
      if (points.isCorner(i)) {
        continue;
      }
      for (int axis = 0; axis < wall.length; axis++) {
        if (!(axis == points.axis() ? STILL : Range.ANY).contains(wall[axis][i])) {
          throw points.refusal(
              COMPONENTS.get(axis), wall[axis][i], "0, since no mass passes a no-slip wall", i);
        }
      }
      if (isothermal && !temperatures.contains(held[i])) {
        throw points.refusal("temperature", held[i], "positive", i);
      }
    }
  }

  private void reverse(double[][] conserved, int axis, int from, int to) {
    for (int along = 0; along < vector.components(); along++) {
      double[] component = conserved[vector.first() + along];
      for (int i = from; along != axis && i < to; i++) {
        component[i] = -component[i];
      }
    }
  }

  private void slide(double[][] conserved, int axis, int from, int to) {
    double[][] variables = variableRows.get(to), wall = velocityRows.get(to);
    physics.toVariables(conserved, variables, from, to);
    for (int along = 0; along < vector.components(); along++) {
      double[] component = variables[vector.first() + along];
      for (int i = from; along != axis && i < to; i++) {
        component[i] = 2 * wall[along][i] - component[i];
      }
    }
    physics.toConserved(variables, conserved, from, to);
  }

  @Override
  public void describe(Points ghosts, int side, SideConditions conditions, int from, int to) {
    Points surface = feet.of(ghosts, side, from, to);
    conditions.set(SideConditions.Kind.STICK, from, to);
    velocity(surface, conditions.velocity(), from, to);
    Arrays.fill(conditions.velocity()[side / 2], from, to, 0);
    if (!temperature(surface, conditions.temperature(), from, to)) {
      Arrays.fill(conditions.temperature(), from, to, Double.NaN);
    }
  }

  @Override
  public boolean mayStick() {
    return true;
  }
}

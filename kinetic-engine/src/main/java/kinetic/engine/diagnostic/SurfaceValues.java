package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.diffusion.WallDiffusion;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.medium.BalancedPhysics;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.Mirror;
import kinetic.engine.mesh.obstacle.Ray;
import kinetic.engine.mesh.obstacle.RemoteCells;
import kinetic.engine.mesh.obstacle.Samples;
import kinetic.engine.mesh.obstacle.Tangent;
import kinetic.engine.mesh.obstacle.Wall;
import kinetic.engine.mesh.obstacle.Walls;
import kinetic.engine.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The flow on this rank's elements of the obstacles' surface. There is one wherever the line
 * between a fluid cell and a solid one crosses it. Seen along that line, it has the area of a
 * cell's face, so the elements of a closed body feel no net force from a uniform pressure.
 */
@Singleton
public final class SurfaceValues {
  /**
   * An element. Its wall orders it among those of all ranks.
   *
   * @param plane its point, its normal into the fluid, and its body
   * @param shadow its area as seen along its wall's axis
   */
  public record Element(Wall wall, Tangent plane, double shadow) {
    /** Its share of the surface, which the lines along all axes divide between them. */
    public double area() {
      return shadow * Math.abs(plane.normal()[wall.axis()]);
    }
  }

  /** An extrapolated state is not trusted if it has lost this share of a positive quantity. */
  private static final double MOST_LOSS = 0.5;

  private final Solver solver;
  private final Physics physics;
  private final Physics ofEdges;
  private final Mirror mirror;
  private final RemoteCells remote;
  private final Samples samples;
  private final List<Element> elements;
  private final Ray[] rays;
  private final int dimensions;

  private final double[][] cells;
  private final double[][] cellVariables;

  /** The extrapolated states of the elements, and after them those of their rays' first points. */
  private final double[][] variables;

  private final double[][] conserved;
  private final double[][] flux;
  private final double[] state;
  private final double[] pressure;
  private final double[][] shear;
  private final WallDiffusion diffusion;
  private WallDiffusion.@Nullable Result friction;

  @Inject
  SurfaceValues(
      Solver solver,
      Physics physics,
      Layout layout,
      Walls walls,
      CellMask mask,
      RemoteCells remote,
      WallDiffusion diffusion) {
    this.diffusion = diffusion;
    this.solver = solver;
    this.physics = physics;
    this.remote = remote;
    ofEdges = FlooredPhysics.forEdges(physics);
    mirror = new Mirror(physics.vectors());
    dimensions = layout.dimensions();
    elements = walls.own().stream().map(wall -> elementOf(wall, walls)).toList();
    Samples.Builder list = new Samples.Builder(remote);
    rays =
        elements.stream()
            .map(
                each ->
                    new Ray(
                        each.wall, offsetOf(each, walls, layout.grid()), each.plane, mask, list))
            .toArray(Ray[]::new);
    samples = list.build();
    int size = physics.variables().size();
    cells = new double[size][samples.count()];
    cellVariables = new double[size][samples.count()];
    variables = new double[size][2 * rays.length];
    conserved = new double[size][2 * rays.length];
    flux = new double[size][2 * rays.length];
    state = new double[size];
    pressure = new double[rays.length];
    shear = new double[dimensions][rays.length];
  }

  private static Element elementOf(Wall wall, Walls walls) {
    Tangent plane = walls.onLine(wall);
    double[] onLine = walls.centre(wall);
    onLine[wall.axis()] = plane.foot()[wall.axis()];
    return new Element(wall, plane, walls.area(wall, onLine));
  }

  private static double[] offsetOf(Element element, Walls walls, Grid grid) {
    Wall wall = element.wall;
    double[] offset = walls.centre(wall);
    for (int axis = 0; axis < offset.length; axis++) {
      offset[axis] = element.plane.foot()[axis] - offset[axis];
    }
    offset[wall.axis()] += wall.side() * grid.spacing(wall.axis()) / 2;
    return offset;
  }

  public List<Element> elements() {
    return elements;
  }

  /** Reads the present solution. All ranks call this together. */
  public void update() {
    Field field = solver.state().conserved();
    remote.fetch(field);
    samples.gather(field, cells);
    ofEdges.toVariables(cells, cellVariables, 0, samples.count());
    for (int n = 0; n < rays.length; n++) {
      read(n, true, n);
      read(n, false, rays.length + n);
    }
    ofEdges.toConserved(variables, conserved, 0, 2 * rays.length);
    dropUntrusted();
    physics.toVariables(conserved, variables, 0, rays.length);
    friction = diffusion.measure(solver.state(), solver.time());
    if (!physics.vectors().isEmpty()) {
      findStresses(physics.vectors().getFirst());
      showSticking(physics.vectors().getFirst(), friction.velocity);
    }
  }

  /** A no-slip surface has its own velocity. */
  private void showSticking(VectorVariable vector, double[][] velocity) {
    for (int d = 0; d < Math.min(vector.components(), velocity.length); d++) {
      for (int n = 0; n < rays.length; n++) {
        if (!Double.isNaN(velocity[d][n])) {
          variables[vector.first() + d][n] = velocity[d][n];
        }
      }
    }
  }

  private void read(int n, boolean extrapolated, int at) {
    for (int v = 0; v < state.length; v++) {
      state[v] =
          extrapolated ? rays[n].extrapolated(cellVariables[v]) : rays[n].first(cellVariables[v]);
    }
    mirror.addFlipped(rays[n].tangent().normal(), -1, state, state);
    for (int v = 0; v < state.length; v++) {
      variables[v][at] = state[v];
    }
  }

  private void dropUntrusted() {
    double[] values = flux[0];
    for (int quantity = 0; quantity < physics.positiveQuantities().size(); quantity++) {
      physics.positiveQuantity(quantity, conserved, values, 0, 2 * rays.length);
      for (int n = 0; n < rays.length; n++) {
        boolean trusted = values[n] > (1 - MOST_LOSS) * values[rays.length + n];
        for (int v = 0; !trusted && v < conserved.length; v++) {
          conserved[v][n] = conserved[v][rays.length + n];
        }
      }
    }
  }

  /** The flux of momentum through the surface, split into its normal part and the rest. */
  private void findStresses(VectorVariable momentum) {
    int components = Math.min(dimensions, momentum.components());
    for (int axis = 0; axis < dimensions; axis++) {
      BalancedPhysics.plain(physics).flux(axis, conserved, flux, 0, rays.length);
      for (int d = 0; d < components; d++) {
        for (int n = 0; n < rays.length; n++) {
          double push = -flux[momentum.first() + d][n] * rays[n].tangent().normal()[axis];
          shear[d][n] = axis == 0 ? push : shear[d][n] + push;
        }
      }
    }
    for (int n = 0; n < rays.length; n++) {
      double[] normal = rays[n].tangent().normal();
      pressure[n] = 0;
      for (int d = 0; d < components; d++) {
        pressure[n] -= shear[d][n] * normal[d];
      }
      for (int d = 0; d < components; d++) {
        shear[d][n] += pressure[n] * normal[d];
      }
    }
  }

  /** One of the physics' variables on an element. */
  public double variable(int variable, int element) {
    return variables[variable][element];
  }

  /** The flux of normal momentum into an element, which for a gas is its pressure. */
  public double pressure(int element) {
    return pressure[element];
  }

  /** The force of friction on a unit of an element's area. */
  public double friction(int axis, int element) {
    return Objects.requireNonNull(friction).traction[axis][element];
  }

  /** The force on an element from the flux without diffusion. */
  double forceOfPressure(int axis, int element) {
    Element own = elements.get(element);
    double push = axis == own.wall.axis() ? own.wall.side() * own.shadow * pressure[element] : 0;
    return push + shear[axis][element] * own.area();
  }

  /** What the diffusion takes from the fluid's momentum through an element's wall. */
  double forceOfFriction(int axis, int element) {
    if (physics.vectors().isEmpty() || axis >= physics.vectors().getFirst().components()) {
      return 0;
    }
    Element own = elements.get(element);
    double[] fluxes =
        Objects.requireNonNull(friction).fluxes[physics.vectors().getFirst().first() + axis];
    return -own.wall.side() * own.shadow * fluxes[element];
  }
}

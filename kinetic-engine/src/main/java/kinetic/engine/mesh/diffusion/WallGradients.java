package kinetic.engine.mesh.diffusion;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Diffusion;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.boundary.NoSlip;
import kinetic.engine.mesh.obstacle.Mirror;
import kinetic.engine.mesh.obstacle.Ray;
import kinetic.engine.mesh.obstacle.Surfaces;

/**
 * One thread's work on the diffusion through walls. What the surface holds varies linearly along
 * its normal n, up to the ray's clear point at the distance d, and the rest has no gradient:
 *
 * <pre>
 * flux = G(q(wall), n (q(clear) - q(wall)) / d + its own slope along the surface)
 * </pre>
 *
 * So a wall at rest does no work, and an adiabatic one conducts nothing, at any angle.
 */
final class WallGradients {
  /** Each wall is there twice: as it is, and with its cell in place of the clear point. */
  private static final int LENGTH = 2 * WallBatch.MOST;

  private final int dimensions;
  private final Diffusion diffusion;
  private final Surfaces surfaces;
  private final SurfaceSlopes slopes;
  private final Mirror mirror;
  private final VectorVariable velocity;
  private final int momentum;
  private final int temperature;
  private final ScratchRows cellRows;
  private final ScratchRows quantityRows;
  private final double[][] values;
  private final double[][][] gradients;
  private final double[][] flux;
  private final double[][] wallVelocity = new double[3][WallBatch.MOST];
  private final double[] wallTemperature = new double[WallBatch.MOST];
  private final double[] clear;
  private final double[] onWall;
  private boolean sticks;
  private boolean isothermal;

  @Inject
  WallGradients(Layout layout, Physics physics, Surfaces surfaces) {
    this.surfaces = surfaces;
    dimensions = layout.dimensions();
    diffusion = physics.diffusion().orElseThrow();
    slopes = new SurfaceSlopes(layout.grid());
    mirror = new Mirror(diffusion.vectors());
    velocity = diffusion.vectors().stream().findFirst().orElse(new VectorVariable("none", 0, 0));
    momentum = physics.vectors().isEmpty() ? -1 : physics.vectors().getFirst().first();
    temperature = NoSlip.temperatureOf(diffusion);
    int count = diffusion.quantities().size();
    cellRows = new ScratchRows(physics.variables().size());
    quantityRows = new ScratchRows(count);
    values = new double[count][LENGTH];
    gradients = new double[3][count][LENGTH];
    flux = new double[physics.variables().size()][LENGTH];
    clear = new double[count];
    onWall = new double[count];
  }

  void compute(WallBatch batch, Field field, WallDiffusion.Result result) {
    int count = batch.numbers.length;
    double[][] cells = cellRows.get(batch.samples.count());
    double[][] quantities = quantityRows.get(batch.samples.count());
    batch.samples.gather(field, cells);
    diffusion.toQuantities(cells, quantities, 0, batch.samples.count());
    readSurface(batch, result.asked);
    for (int n = 0; n < count; n++) {
      for (int q = 0; q < clear.length; q++) {
        clear[q] = quantities[q][batch.cells[n]];
      }
      describe(batch.rays[n], n, count + n);
      for (int q = 0; q < clear.length; q++) {
        clear[q] = batch.rays[n].clear(quantities[q]);
      }
      describe(batch.rays[n], n, n);
      for (int d = 0; d < wallVelocity.length; d++) {
        result.velocity[d][batch.numbers[n]] = sticks ? wallVelocity[d][n] : Double.NaN;
      }
    }
    for (int axis = 0; axis < dimensions; axis++) {
      diffusion.flux(axis, values, gradients, flux, 0, 2 * count);
      store(batch, axis, result);
    }
  }

  /** A surface cannot move, so of its velocity only the part along it counts. */
  private void readSurface(WallBatch batch, double[][] asked) {
    int count = batch.numbers.length;
    sticks = false;
    isothermal = false;
    if (surfaces.rules().get(batch.body) instanceof NoSlip rule) {
      sticks = true;
      isothermal = rule.temperature(batch, wallTemperature, 0, count) && temperature >= 0;
      rule.velocity(batch, wallVelocity, 0, count);
      slopes.find(rule, batch);
    }
    for (int n = 0; sticks && n < count; n++) {
      double[] normal = batch.rays[n].tangent().normal();
      double across = 0;
      for (int d = 0; d < dimensions; d++) {
        across += wallVelocity[d][n] * normal[d];
      }
      double square = 0;
      for (double[] component : wallVelocity) {
        square += component[n] * component[n];
      }
      asked[0][batch.numbers[n]] = Math.sqrt(square);
      asked[1][batch.numbers[n]] = Math.abs(across);
      asked[2][batch.numbers[n]] = isothermal ? wallTemperature[n] : 1;
      for (int d = 0; d < dimensions; d++) {
        wallVelocity[d][n] -= across * normal[d];
      }
    }
  }

  /** Writes the values and the gradients that go with {@link #clear}. */
  private void describe(Ray ray, int wall, int at) {
    double[] normal = ray.tangent().normal();
    System.arraycopy(clear, 0, onWall, 0, clear.length);
    mirror.addFlipped(normal, -1, clear, onWall);
    for (int d = 0; sticks && d < velocity.components(); d++) {
      onWall[velocity.first() + d] = wallVelocity[d][wall];
    }
    if (isothermal) {
      onWall[temperature] = wallTemperature[wall];
    }
    for (int q = 0; q < clear.length; q++) {
      values[q][at] = onWall[q];
      double slope = (clear[q] - onWall[q]) / ray.clearance();
      for (int d = 0; d < dimensions; d++) {
        gradients[d][q][at] = slope * normal[d];
      }
    }
    for (int d = 0; sticks && d < dimensions; d++) {
      for (int component = 0; component < velocity.components(); component++) {
        gradients[d][velocity.first() + component][at] += slopes.of(d, component, wall);
      }
      if (isothermal) {
        gradients[d][temperature][at] += slopes.of(d, SurfaceSlopes.TEMPERATURE, wall);
      }
    }
  }

  private void store(WallBatch batch, int axis, WallDiffusion.Result result) {
    int count = batch.numbers.length;
    for (int v = 0; v < flux.length; v++) {
      if (!diffusion.changes(v)) {
        Arrays.fill(flux[v], 0, 2 * count, 0);
      }
      for (int n = 0; n < count; n++) {
        if (batch.axes[n] == axis) {
          result.fluxes[v][batch.numbers[n]] = flux[v][n];
          result.safeFluxes[v][batch.numbers[n]] = flux[v][count + n];
        }
      }
    }
    for (int d = 0; momentum >= 0 && d < dimensions; d++) {
      for (int n = 0; n < count; n++) {
        double pull = flux[momentum + d][n] * batch.rays[n].tangent().normal()[axis];
        result.traction[d][batch.numbers[n]] =
            axis == 0 ? pull : result.traction[d][batch.numbers[n]] + pull;
      }
    }
  }
}

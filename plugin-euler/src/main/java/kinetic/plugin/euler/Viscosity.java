package kinetic.plugin.euler;

import static kinetic.plugin.euler.Euler.DENSITY;
import static kinetic.plugin.euler.Euler.MOMENTUM;

import java.util.Arrays;
import java.util.List;
import kinetic.api.Diffusion;
import kinetic.api.Law;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;

/**
 * Newton's stress without bulk viscosity, and Fourier's law at a constant Prandtl number:
 *
 * <pre>
 * G(m) = tau = mu (grad v + grad v^T - 2/3 div v I)
 * G(E) = tau v + mu c_p / Pr grad T                    c_p = gamma R / (gamma - 1)
 * </pre>
 *
 * The velocity has three components on any grid, since on a radial one the missing ones have
 * gradients.
 */
sealed class Viscosity implements Diffusion permits VectorViscosity {
  static final int T = 3;
  static final double TWO_THIRDS = 2.0 / 3;

  final int dimensions;
  final int energy;

  /** T over the internal energy of a unit of mass. */
  final double overHeatCapacity;

  /** The conductivity over the viscosity. */
  final double conduction;

  /** The larger diffusivity, of compression or of heat, over the kinematic viscosity. */
  final double fastest;

  private final Law law;
  private final boolean varies;
  private final ScratchRows quantityRows = new ScratchRows(T + 1);
  private double[] viscosities = {};

  Viscosity(double gamma, int dimensions, double gasConstant, Law law, double prandtl) {
    this.dimensions = dimensions;
    this.law = law;
    varies = law.constant().isEmpty();
    energy = MOMENTUM + dimensions;
    overHeatCapacity = (gamma - 1) / gasConstant;
    conduction = gamma / (overHeatCapacity * prandtl);
    fastest = Math.max(2 * TWO_THIRDS, gamma / prandtl);
  }

  @Override
  public final List<String> quantities() {
    return List.of("vx", "vy", "vz", TEMPERATURE);
  }

  @Override
  public final List<VectorVariable> vectors() {
    return List.of(new VectorVariable("velocity", 0, 3));
  }

  @Override
  public final boolean readsValue(int quantity) {
    return quantity == T ? varies : quantity < dimensions;
  }

  @Override
  public final boolean readsGradient(int axis, int direction, int quantity) {
    if (quantity == T || quantity == direction) {
      return quantity == direction || direction == axis;
    }
    return (direction == axis && quantity < dimensions)
        || (quantity == axis && direction < dimensions);
  }

  @Override
  public final boolean changes(int variable) {
    return variable != DENSITY;
  }

  @Override
  public final void toQuantities(double[][] u, double[][] q, int from, int to) {
    for (int d = dimensions; d < T; d++) {
      Arrays.fill(q[d], from, to, 0);
    }
    velocityAndTemperature(u, q, from, to);
  }

  void velocityAndTemperature(double[][] u, double[][] q, int from, int to) {
    for (int i = from; i < to; i++) {
      double volume = 1 / u[DENSITY][i];
      double square = 0;
      for (int d = 0; d < dimensions; d++) {
        q[d][i] = u[MOMENTUM + d][i] * volume;
        square += q[d][i] * q[d][i];
      }
      q[T][i] = (u[energy][i] * volume - square * 0.5) * overHeatCapacity;
    }
  }

  @Override
  public final void flux(
      int axis, double[][] q, double[][][] gradients, double[][] flux, int from, int to) {
    stress(axis, viscosityAt(q[T], from, to), q, gradients, flux, from, to);
  }

  /** The two other directions are added to each other first, so that they may swap. */
  void stress(
      int axis, double[] mu, double[][] q, double[][][] g, double[][] flux, int from, int to) {
    int first = firstAcross(axis), second = secondAcross(axis);
    for (int i = from; i < to; i++) {
      double spread = g[first][first][i] + g[second][second][i];
      double normal = (g[axis][axis][i] * 2 - spread) * TWO_THIRDS * mu[i];
      double work = normal * q[axis][i] + g[axis][T][i] * conduction * mu[i];
      flux[MOMENTUM + axis][i] = normal;
      if (dimensions > 1) {
        double shear = (g[axis][first][i] + g[first][axis][i]) * mu[i];
        double workOfShear = shear * q[first][i];
        flux[MOMENTUM + first][i] = shear;
        if (dimensions > 2) {
          shear = (g[axis][second][i] + g[second][axis][i]) * mu[i];
          workOfShear += shear * q[second][i];
          flux[MOMENTUM + second][i] = shear;
        }
        work += workOfShear;
      }
      flux[energy][i] = work;
    }
  }

  static int firstAcross(int axis) {
    return axis == 0 ? 1 : 0;
  }

  static int secondAcross(int axis) {
    return axis == 2 ? 1 : 2;
  }

  @Override
  public final void diffusivity(double[][] u, double[] bound, int from, int to) {
    double[][] q = quantityRows.get(to);
    if (varies) {
      velocityAndTemperature(u, q, from, to);
    }
    double[] mu = viscosityAt(q[T], from, to), rho = u[DENSITY];
    for (int i = from; i < to; i++) {
      bound[i] = mu[i] * fastest / rho[i];
    }
  }

  /** A constant viscosity is written only once. */
  private double[] viscosityAt(double[] temperature, int from, int to) {
    if (viscosities.length < to) {
      viscosities = new double[to + to / 2];
      Arrays.fill(viscosities, law.constant().orElse(0));
    }
    if (varies) {
      law.evaluate(temperature, viscosities, from, to);
    }
    return viscosities;
  }
}

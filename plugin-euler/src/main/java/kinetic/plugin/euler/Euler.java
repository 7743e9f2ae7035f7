package kinetic.plugin.euler;

import java.util.ArrayList;
import java.util.List;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Setup;
import kinetic.api.VectorVariable;

/**
 * The Euler equations of an ideal gas, for the density, the momentum m = rho v and the energy E:
 *
 * <pre>
 * d rho/dt + div(m)           = 0
 * d m/dt   + div(m v + p I)   = 0         p = (gamma - 1) (E - m.v / 2)
 * d E/dt   + div((E + p) v)   = 0
 * </pre>
 */
sealed class Euler implements Physics permits VectorEuler {
  static final int DENSITY = 0;
  static final int MOMENTUM = 1;

  final double gamma;
  final int dimensions;

  /** The position of the energy among the conserved variables, and of p among the variables. */
  final int energy;

  Euler(double gamma, int dimensions) {
    this.gamma = gamma;
    this.dimensions = dimensions;
    energy = MOMENTUM + dimensions;
  }

  /** The physics of a case, for a plugin that works with this one only. */
  static Euler of(Setup setup, String plugin) {
    if (setup.physics() instanceof Euler euler) {
      return euler;
    }
    throw new IllegalArgumentException(
        plugin + " needs the physics euler or navier-stokes. Use formulas instead");
  }

  @Override
  public List<String> variables() {
    return names("v", "p");
  }

  @Override
  public List<String> conservedVariables() {
    return names("momentum_", "energy");
  }

  private List<String> names(String vector, String last) {
    List<String> names = new ArrayList<>(List.of("rho"));
    for (int axis = 0; axis < dimensions; axis++) {
      names.add(vector + Grid.axisName(axis));
    }
    names.add(last);
    return List.copyOf(names);
  }

  @Override
  public List<VectorVariable> vectors() {
    return List.of(new VectorVariable("velocity", MOMENTUM, dimensions));
  }

  @Override
  public boolean treatsAxesAlike() {
    return true;
  }

  @Override
  public List<String> positiveQuantities() {
    return List.of("rho", "p");
  }

  @Override
  public void positiveQuantity(int quantity, double[][] u, double[] values, int from, int to) {
    if (quantity == 0) {
      System.arraycopy(u[DENSITY], from, values, from, to - from);
    } else {
      pressure(u, values, from, to);
    }
  }

  @Override
  public void flux(int axis, double[][] u, double[][] flux, int from, int to) {
    for (int i = from; i < to; i++) {
      double volume = 1 / u[DENSITY][i];
      double p = pressureAt(u, i, volume);
      double normal = u[MOMENTUM + axis][i] * volume;
      flux[DENSITY][i] = u[MOMENTUM + axis][i];
      for (int d = 0; d < dimensions; d++) {
        flux[MOMENTUM + d][i] = u[MOMENTUM + d][i] * normal;
      }
      flux[MOMENTUM + axis][i] += p;
      flux[energy][i] = (u[energy][i] + p) * normal;
    }
  }

  @Override
  public void speed(int axis, double[][] u, double[] speed, int from, int to) {
    for (int i = from; i < to; i++) {
      double volume = 1 / u[DENSITY][i];
      double sound = Math.sqrt(pressureAt(u, i, volume) * volume * gamma);
      speed[i] = Math.abs(u[MOMENTUM + axis][i] * volume) + sound;
    }
  }

  @Override
  public void signedSpeeds(
      int axis, double[][] u, double[] slowest, double[] fastest, int from, int to) {
    for (int i = from; i < to; i++) {
      double volume = 1 / u[DENSITY][i];
      double sound = Math.sqrt(pressureAt(u, i, volume) * volume * gamma);
      slowest[i] = u[MOMENTUM + axis][i] * volume - sound;
      fastest[i] = u[MOMENTUM + axis][i] * volume + sound;
    }
  }

  @Override
  public void toConserved(double[][] variables, double[][] u, int from, int to) {
    for (int i = from; i < to; i++) {
      double rho = variables[DENSITY][i];
      double twiceKinetic = 0;
      for (int d = 0; d < dimensions; d++) {
        u[MOMENTUM + d][i] = rho * variables[MOMENTUM + d][i];
        twiceKinetic += u[MOMENTUM + d][i] * variables[MOMENTUM + d][i];
      }
      u[DENSITY][i] = rho;
      u[energy][i] = variables[energy][i] / (gamma - 1) + 0.5 * twiceKinetic;
    }
  }

  @Override
  public void toVariables(double[][] u, double[][] variables, int from, int to) {
    System.arraycopy(u[DENSITY], from, variables[DENSITY], from, to - from);
    for (int d = 0; d < dimensions; d++) {
      divide(u[MOMENTUM + d], u[DENSITY], variables[MOMENTUM + d], from, to);
    }
    pressure(u, variables[energy], from, to);
  }

  void divide(double[] momentum, double[] density, double[] velocity, int from, int to) {
    for (int i = from; i < to; i++) {
      velocity[i] = momentum[i] / density[i];
    }
  }

  void pressure(double[][] u, double[] p, int from, int to) {
    for (int i = from; i < to; i++) {
      p[i] = pressureAt(u, i, 1 / u[DENSITY][i]);
    }
  }

  /**
   * Multiplying by the velocity, not squaring the momentum, keeps near-vacuum from underflowing.
   */
  private double pressureAt(double[][] u, int i, double volume) {
    double twiceKinetic = 0;
    for (int d = 0; d < dimensions; d++) {
      twiceKinetic += u[MOMENTUM + d][i] * volume * u[MOMENTUM + d][i];
    }
    return (u[energy][i] - twiceKinetic * 0.5) * (gamma - 1);
  }
}

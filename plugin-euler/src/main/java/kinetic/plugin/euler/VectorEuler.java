package kinetic.plugin.euler;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.ScratchRows;
import kinetic.api.VectorCode;

/**
 * The hot loops of {@link Euler} in the Vector API, with the same operations in the same order. The
 * plain loops finish each row.
 */
sealed class VectorEuler extends Euler permits NavierStokes {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private final ScratchRows scratch = new ScratchRows(1);

  VectorEuler(double gamma, int dimensions) {
    super(gamma, dimensions);
  }

  @Override
  public void flux(int axis, double[][] u, double[][] flux, int from, int to) {
    int end = endOfVectors(from, to);
    switch (dimensions) {
      case 1 -> lineFlux(u, flux, from, end);
      case 2 -> planeFlux(axis, u, flux, from, end);
      default -> spaceFlux(axis, u, flux, from, end);
    }
    super.flux(axis, u, flux, end, to);
  }

  private void lineFlux(double[][] u, double[][] flux, int from, int end) {
    double[] rho = u[DENSITY], mx = u[MOMENTUM], e = u[energy];
    double[] massFlux = flux[DENSITY], momentumFlux = flux[MOMENTUM], energyFlux = flux[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector m = fromArray(S, mx, i), total = fromArray(S, e, i);
      DoubleVector normal = m.mul(broadcast(S, 1.0).div(fromArray(S, rho, i)));
      DoubleVector push = m.mul(normal);
      DoubleVector p = total.sub(push.mul(0.5)).mul(gamma - 1);
      m.intoArray(massFlux, i);
      push.add(p).intoArray(momentumFlux, i);
      total.add(p).mul(normal).intoArray(energyFlux, i);
    }
  }

  /** Addition commutes, so the two axes may be taken in either order. */
  private void planeFlux(int axis, double[][] u, double[][] flux, int from, int end) {
    int along = MOMENTUM + axis, across = MOMENTUM + 1 - axis;
    double[] rho = u[DENSITY], mAlong = u[along], mAcross = u[across], e = u[energy];
    double[] massFlux = flux[DENSITY],
        alongFlux = flux[along],
        acrossFlux = flux[across],
        energyFlux = flux[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector volume = broadcast(S, 1.0).div(fromArray(S, rho, i));
      DoubleVector m = fromArray(S, mAlong, i),
          carried = fromArray(S, mAcross, i),
          total = fromArray(S, e, i);
      DoubleVector normal = m.mul(volume);
      DoubleVector push = m.mul(normal);
      DoubleVector p =
          total.sub(push.add(carried.mul(volume).mul(carried)).mul(0.5)).mul(gamma - 1);
      m.intoArray(massFlux, i);
      push.add(p).intoArray(alongFlux, i);
      carried.mul(normal).intoArray(acrossFlux, i);
      total.add(p).mul(normal).intoArray(energyFlux, i);
    }
  }

  private void spaceFlux(int axis, double[][] u, double[][] flux, int from, int end) {
    int along = MOMENTUM + axis,
        first = MOMENTUM + (axis == 0 ? 1 : 0),
        second = MOMENTUM + (axis == 2 ? 1 : 2);
    double[] rho = u[DENSITY],
        mAlong = u[along],
        mFirst = u[first],
        mSecond = u[second],
        e = u[energy];
    double[] massFlux = flux[DENSITY], alongFlux = flux[along], energyFlux = flux[energy];
    double[] firstFlux = flux[first], secondFlux = flux[second];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector volume = broadcast(S, 1.0).div(fromArray(S, rho, i));
      DoubleVector m = fromArray(S, mAlong, i), total = fromArray(S, e, i);
      DoubleVector m1 = fromArray(S, mFirst, i), m2 = fromArray(S, mSecond, i);
      DoubleVector normal = m.mul(volume);
      DoubleVector push = m.mul(normal), push2 = m2.mul(volume).mul(m2);
      DoubleVector push1 = m1.mul(volume).mul(m1);
      // The terms of x and y are added first, as for the pressure everywhere.
      DoubleVector twiceKinetic =
          axis == 2 ? push1.add(push2).add(push) : push1.add(push).add(push2);
      DoubleVector p = total.sub(twiceKinetic.mul(0.5)).mul(gamma - 1);
      m.intoArray(massFlux, i);
      push.add(p).intoArray(alongFlux, i);
      m1.mul(normal).intoArray(firstFlux, i);
      m2.mul(normal).intoArray(secondFlux, i);
      total.add(p).mul(normal).intoArray(energyFlux, i);
    }
  }

  @Override
  public void fluxesInPlane(double[][] u, double[][] alongX, double[][] alongY, int from, int to) {
    int end = endOfVectors(from, to), y = MOMENTUM + 1, z = dimensions;
    double[] rho = u[DENSITY], mx = u[MOMENTUM], my = u[y], mz = u[z], e = u[energy];
    double[] xMass = alongX[DENSITY], xx = alongX[MOMENTUM], xy = alongX[y], xz = alongX[z];
    double[] yMass = alongY[DENSITY], yx = alongY[MOMENTUM], yy = alongY[y], yz = alongY[z];
    double[] xEnergy = alongX[energy], yEnergy = alongY[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector volume = broadcast(S, 1.0).div(fromArray(S, rho, i));
      DoubleVector m1 = fromArray(S, mx, i), m2 = fromArray(S, my, i), total = fromArray(S, e, i);
      DoubleVector vx = m1.mul(volume), vy = m2.mul(volume);
      DoubleVector push1 = m1.mul(vx), push2 = m2.mul(vy), twiceKinetic = push1.add(push2);
      if (dimensions > 2) {
        DoubleVector m3 = fromArray(S, mz, i);
        twiceKinetic = twiceKinetic.add(m3.mul(volume).mul(m3));
        m3.mul(vx).intoArray(xz, i);
        m3.mul(vy).intoArray(yz, i);
      }
      m1.intoArray(xMass, i);
      m2.intoArray(yMass, i);
      m2.mul(vx).intoArray(xy, i);
      m1.mul(vy).intoArray(yx, i);
      DoubleVector p = total.sub(twiceKinetic.mul(0.5)).mul(gamma - 1), enthalpy = total.add(p);
      push1.add(p).intoArray(xx, i);
      push2.add(p).intoArray(yy, i);
      enthalpy.mul(vx).intoArray(xEnergy, i);
      enthalpy.mul(vy).intoArray(yEnergy, i);
    }
    if (end < to) {
      super.fluxesInPlane(u, alongX, alongY, end, to);
    }
  }

  @Override
  public void speed(int axis, double[][] u, double[] speed, int from, int to) {
    int end = endOfVectors(from, to);
    double[] volume = scratch.get(to)[0], m = u[MOMENTUM + axis];
    volumeAndPressure(u, volume, speed, from, end);
    for (int i = from; i < end; i += S.length()) {
      DoubleVector v = fromArray(S, volume, i);
      DoubleVector sound = fromArray(S, speed, i).mul(v).mul(gamma).sqrt();
      fromArray(S, m, i).mul(v).abs().add(sound).intoArray(speed, i);
    }
    super.speed(axis, u, speed, end, to);
  }

  @Override
  public void signedSpeeds(
      int axis, double[][] u, double[] slowest, double[] fastest, int from, int to) {
    int end = endOfVectors(from, to);
    double[] rho = u[DENSITY], e = u[energy], along = u[MOMENTUM + axis];
    double[] mx = u[MOMENTUM], my = u[Math.min(2, dimensions)], mz = u[dimensions];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector volume = broadcast(S, 1.0).div(fromArray(S, rho, i)), m = fromArray(S, mx, i);
      DoubleVector twiceKinetic = m.mul(volume).mul(m);
      if (dimensions > 1) {
        m = fromArray(S, my, i);
        twiceKinetic = twiceKinetic.add(m.mul(volume).mul(m));
      }
      if (dimensions > 2) {
        m = fromArray(S, mz, i);
        twiceKinetic = twiceKinetic.add(m.mul(volume).mul(m));
      }
      DoubleVector p = fromArray(S, e, i).sub(twiceKinetic.mul(0.5)).mul(gamma - 1);
      DoubleVector sound = p.mul(volume).mul(gamma).sqrt(),
          normal = fromArray(S, along, i).mul(volume);
      normal.sub(sound).intoArray(slowest, i);
      normal.add(sound).intoArray(fastest, i);
    }
    super.signedSpeeds(axis, u, slowest, fastest, end, to);
  }

  @Override
  public void toConserved(double[][] variables, double[][] u, int from, int to) {
    int end = endOfVectors(from, to), y = Math.min(2, dimensions);
    double[] density = variables[DENSITY],
        vx = variables[MOMENTUM],
        vy = variables[y],
        vz = variables[dimensions],
        p = variables[energy];
    double[] mass = u[DENSITY], mx = u[MOMENTUM], my = u[y], mz = u[dimensions], e = u[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector rho = fromArray(S, density, i), v = fromArray(S, vx, i), m = rho.mul(v);
      DoubleVector twiceKinetic = m.mul(v);
      m.intoArray(mx, i);
      if (dimensions > 1) {
        v = fromArray(S, vy, i);
        m = rho.mul(v);
        twiceKinetic = twiceKinetic.add(m.mul(v));
        m.intoArray(my, i);
      }
      if (dimensions > 2) {
        v = fromArray(S, vz, i);
        m = rho.mul(v);
        twiceKinetic = twiceKinetic.add(m.mul(v));
        m.intoArray(mz, i);
      }
      rho.intoArray(mass, i);
      fromArray(S, p, i).div(gamma - 1).add(twiceKinetic.mul(0.5)).intoArray(e, i);
    }
    super.toConserved(variables, u, end, to);
  }

  @Override
  void divide(double[] momentum, double[] density, double[] velocity, int from, int to) {
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += S.length()) {
      fromArray(S, momentum, i).div(fromArray(S, density, i)).intoArray(velocity, i);
    }
    super.divide(momentum, density, velocity, end, to);
  }

  @Override
  void pressure(double[][] u, double[] p, int from, int to) {
    int end = endOfVectors(from, to);
    volumeAndPressure(u, scratch.get(to)[0], p, from, end);
    super.pressure(u, p, end, to);
  }

  private void volumeAndPressure(double[][] u, double[] volume, double[] p, int from, int end) {
    double[] rho = u[DENSITY], e = u[energy];
    double[] mx = u[MOMENTUM], my = u[Math.min(2, dimensions)], mz = u[dimensions];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector v = broadcast(S, 1.0).div(fromArray(S, rho, i));
      DoubleVector m = fromArray(S, mx, i);
      DoubleVector twiceKinetic = m.mul(v).mul(m);
      if (dimensions > 1) {
        m = fromArray(S, my, i);
        twiceKinetic = twiceKinetic.add(m.mul(v).mul(m));
      }
      if (dimensions > 2) {
        m = fromArray(S, mz, i);
        twiceKinetic = twiceKinetic.add(m.mul(v).mul(m));
      }
      v.intoArray(volume, i);
      fromArray(S, e, i).sub(twiceKinetic.mul(0.5)).mul(gamma - 1).intoArray(p, i);
    }
  }

  static int endOfVectors(int from, int to) {
    return VectorCode.pays() ? from + S.loopBound(to - from) : from;
  }
}

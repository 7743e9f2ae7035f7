package kinetic.plugin.euler;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static kinetic.plugin.euler.Euler.DENSITY;
import static kinetic.plugin.euler.Euler.MOMENTUM;
import static kinetic.plugin.euler.VectorEuler.endOfVectors;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.Law;

/** The hot loops of {@link Viscosity}, as {@link VectorEuler} has those of {@link Euler}. */
final class VectorViscosity extends Viscosity {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  VectorViscosity(double gamma, int dimensions, double gasConstant, Law law, double prandtl) {
    super(gamma, dimensions, gasConstant, law, prandtl);
  }

  @Override
  void velocityAndTemperature(double[][] u, double[][] q, int from, int to) {
    int end = endOfVectors(from, to);
    double[] rho = u[DENSITY], e = u[energy];
    double[] mx = u[MOMENTUM], my = u[Math.min(2, dimensions)], mz = u[dimensions];
    double[] vx = q[0], vy = q[1], vz = q[2], temperature = q[T];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector volume = broadcast(S, 1.0).div(fromArray(S, rho, i));
      DoubleVector v = fromArray(S, mx, i).mul(volume), square = v.mul(v);
      v.intoArray(vx, i);
      if (dimensions > 1) {
        v = fromArray(S, my, i).mul(volume);
        square = square.add(v.mul(v));
        v.intoArray(vy, i);
      }
      if (dimensions > 2) {
        v = fromArray(S, mz, i).mul(volume);
        square = square.add(v.mul(v));
        v.intoArray(vz, i);
      }
      DoubleVector internal = fromArray(S, e, i).mul(volume).sub(square.mul(0.5));
      internal.mul(overHeatCapacity).intoArray(temperature, i);
    }
    super.velocityAndTemperature(u, q, end, to);
  }

  @Override
  void stress(
      int axis, double[] mu, double[][] q, double[][][] g, double[][] flux, int from, int to) {
    int end = endOfVectors(from, to);
    if (dimensions == 2) {
      stressInPlane(axis, mu, q, g, flux, from, end);
    } else {
      compress(axis, mu, q, g, flux, from, end);
    }
    if (dimensions == 3) {
      shearInSpace(axis, mu, q, g, flux, from, end);
    }
    super.stress(axis, mu, q, g, flux, end, to);
  }

  private void compress(
      int axis, double[] mu, double[][] q, double[][][] g, double[][] flux, int from, int end) {
    int first = firstAcross(axis), second = secondAcross(axis);
    double[] along = g[axis][axis], across = g[first][first], beyond = g[second][second];
    double[] v = q[axis], slope = g[axis][T], stress = flux[MOMENTUM + axis], work = flux[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector viscosity = fromArray(S, mu, i);
      DoubleVector spread = fromArray(S, across, i).add(fromArray(S, beyond, i));
      DoubleVector normal =
          fromArray(S, along, i).mul(2).sub(spread).mul(TWO_THIRDS).mul(viscosity);
      DoubleVector heat = fromArray(S, slope, i).mul(conduction).mul(viscosity);
      normal.mul(fromArray(S, v, i)).add(heat).intoArray(work, i);
      normal.intoArray(stress, i);
    }
  }

  private void stressInPlane(
      int axis, double[] mu, double[][] q, double[][][] g, double[][] flux, int from, int end) {
    int other = firstAcross(axis);
    double[] along = g[axis][axis], across = g[other][other], beyond = g[2][2];
    double[] a = g[axis][other], b = g[other][axis], slope = g[axis][T], v = q[axis], w = q[other];
    double[] push = flux[MOMENTUM + axis], drag = flux[MOMENTUM + other], work = flux[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector viscosity = fromArray(S, mu, i);
      DoubleVector spread = fromArray(S, across, i).add(fromArray(S, beyond, i));
      DoubleVector normal =
          fromArray(S, along, i).mul(2).sub(spread).mul(TWO_THIRDS).mul(viscosity);
      DoubleVector shear = fromArray(S, a, i).add(fromArray(S, b, i)).mul(viscosity);
      DoubleVector heat = fromArray(S, slope, i).mul(conduction).mul(viscosity);
      normal
          .mul(fromArray(S, v, i))
          .add(heat)
          .add(shear.mul(fromArray(S, w, i)))
          .intoArray(work, i);
      normal.intoArray(push, i);
      shear.intoArray(drag, i);
    }
  }

  private void shearInSpace(
      int axis, double[] mu, double[][] q, double[][][] g, double[][] flux, int from, int end) {
    int first = firstAcross(axis), second = secondAcross(axis);
    double[] a1 = g[axis][first], b1 = g[first][axis], v1 = q[first];
    double[] a2 = g[axis][second], b2 = g[second][axis], v2 = q[second];
    double[] stress1 = flux[MOMENTUM + first], stress2 = flux[MOMENTUM + second];
    double[] work = flux[energy];
    for (int i = from; i < end; i += S.length()) {
      DoubleVector viscosity = fromArray(S, mu, i);
      DoubleVector shear1 = fromArray(S, a1, i).add(fromArray(S, b1, i)).mul(viscosity);
      DoubleVector shear2 = fromArray(S, a2, i).add(fromArray(S, b2, i)).mul(viscosity);
      DoubleVector both = shear1.mul(fromArray(S, v1, i)).add(shear2.mul(fromArray(S, v2, i)));
      fromArray(S, work, i).add(both).intoArray(work, i);
      shear1.intoArray(stress1, i);
      shear2.intoArray(stress2, i);
    }
  }
}

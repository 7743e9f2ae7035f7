package kinetic.engine.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * One pass of {@link Pairs} over whole vectors. The formula is written out for each kind of axis,
 * since a vector that is passed to a helper may become an object on the heap. Fluxes and states
 * have loops of their own where all rows together would not fit the registers.
 */
final class VectorPairs {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();

  private VectorPairs() {}

  static void alongRow(double[] out, double[] base, Pairs x, int v, int n, int from, int end) {
    int p1 = x.points[n], p2 = x.points[n + 1], p3 = x.points[n + 2];
    double c1 = x.central[n], c2 = x.central[n + 1], c3 = x.central[n + 2];
    double d1 = x.damping[n], d2 = x.damping[n + 1], d3 = x.damping[n + 2];
    double[] a = x.flux.row(v, 0), u = x.state.row(v, 0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector twice = fromArray(S, u, i).mul(2);
      DoubleVector odd = fromArray(S, a, i + p1).sub(fromArray(S, a, i - p1)).mul(c1);
      odd = odd.add(fromArray(S, a, i + p2).sub(fromArray(S, a, i - p2)).mul(c2));
      odd = odd.add(fromArray(S, a, i + p3).sub(fromArray(S, a, i - p3)).mul(c3));
      DoubleVector even = fromArray(S, u, i + p1).add(fromArray(S, u, i - p1)).sub(twice).mul(d1);
      even = even.add(fromArray(S, u, i + p2).add(fromArray(S, u, i - p2)).sub(twice).mul(d2));
      even = even.add(fromArray(S, u, i + p3).add(fromArray(S, u, i - p3)).sub(twice).mul(d3));
      fromArray(S, base, i).add(odd.add(even)).intoArray(out, i);
    }
  }

  static void acrossRows(double[] out, Pairs y, int v, int n, int from, int end) {
    int p1 = y.points[n], p2 = y.points[n + 1], p3 = y.points[n + 2];
    double c1 = y.central[n], c2 = y.central[n + 1], c3 = y.central[n + 2];
    double d1 = y.damping[n], d2 = y.damping[n + 1], d3 = y.damping[n + 2];
    double[] aUp1 = y.flux.row(v, p1), aUp2 = y.flux.row(v, p2), aUp3 = y.flux.row(v, p3);
    double[] aDown1 = y.flux.row(v, -p1), aDown2 = y.flux.row(v, -p2), aDown3 = y.flux.row(v, -p3);
    double[] up1 = y.state.row(v, p1), up2 = y.state.row(v, p2), up3 = y.state.row(v, p3);
    double[] down1 = y.state.row(v, -p1), down2 = y.state.row(v, -p2), down3 = y.state.row(v, -p3);
    double[] u = y.state.row(v, 0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector odd = fromArray(S, aUp1, i).sub(fromArray(S, aDown1, i)).mul(c1);
      odd = odd.add(fromArray(S, aUp2, i).sub(fromArray(S, aDown2, i)).mul(c2));
      odd.add(fromArray(S, aUp3, i).sub(fromArray(S, aDown3, i)).mul(c3)).intoArray(out, i);
    }
    for (int i = from; i < end; i += LANES) {
      DoubleVector twice = fromArray(S, u, i).mul(2);
      DoubleVector even = fromArray(S, up1, i).add(fromArray(S, down1, i)).sub(twice).mul(d1);
      even = even.add(fromArray(S, up2, i).add(fromArray(S, down2, i)).sub(twice).mul(d2));
      even = even.add(fromArray(S, up3, i).add(fromArray(S, down3, i)).sub(twice).mul(d3));
      fromArray(S, out, i).add(even).intoArray(out, i);
    }
  }
}

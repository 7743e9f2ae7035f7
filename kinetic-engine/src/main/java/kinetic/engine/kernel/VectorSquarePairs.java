package kinetic.engine.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Kernels#addSquarePairs} over whole vectors: a loop for the fluxes, then one for the
 * states.
 */
final class VectorSquarePairs {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();

  private VectorSquarePairs() {}

  static void fluxes(
      double[] out, double[] base, Pairs x, Pairs y, int v, int n, int from, int end) {
    int p1 = x.points[n], p2 = x.points[n + 1], p3 = x.points[n + 2];
    double w1 = x.central[n], w2 = x.central[n + 1], w3 = x.central[n + 2];
    double[] up1 = y.flux.row(v, p1), up2 = y.flux.row(v, p2), up3 = y.flux.row(v, p3);
    double[] down1 = y.flux.row(v, -p1), down2 = y.flux.row(v, -p2), down3 = y.flux.row(v, -p3);
    double[] a = x.flux.row(v, 0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector pairs1 = fromArray(S, a, i + p1).sub(fromArray(S, a, i - p1));
      DoubleVector pairs2 = fromArray(S, a, i + p2).sub(fromArray(S, a, i - p2));
      DoubleVector pairs3 = fromArray(S, a, i + p3).sub(fromArray(S, a, i - p3));
      pairs1 = pairs1.add(fromArray(S, up1, i).sub(fromArray(S, down1, i)));
      pairs2 = pairs2.add(fromArray(S, up2, i).sub(fromArray(S, down2, i)));
      pairs3 = pairs3.add(fromArray(S, up3, i).sub(fromArray(S, down3, i)));
      DoubleVector sum = fromArray(S, base, i);
      sum = sum.add(pairs1.mul(w1));
      sum = sum.add(pairs2.mul(w2));
      sum = sum.add(pairs3.mul(w3));
      sum.intoArray(out, i);
    }
  }

  static void states(double[] out, Pairs x, Pairs y, int v, int n, int from, int end) {
    int p1 = x.points[n], p2 = x.points[n + 1], p3 = x.points[n + 2];
    double w1 = x.damping[n], w2 = x.damping[n + 1], w3 = x.damping[n + 2];
    double[] up1 = y.state.row(v, p1), up2 = y.state.row(v, p2), up3 = y.state.row(v, p3);
    double[] down1 = y.state.row(v, -p1), down2 = y.state.row(v, -p2), down3 = y.state.row(v, -p3);
    double[] u = x.state.row(v, 0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector pairs1 = fromArray(S, u, i + p1).add(fromArray(S, u, i - p1));
      DoubleVector pairs2 = fromArray(S, u, i + p2).add(fromArray(S, u, i - p2));
      DoubleVector pairs3 = fromArray(S, u, i + p3).add(fromArray(S, u, i - p3));
      pairs1 = pairs1.add(fromArray(S, up1, i).add(fromArray(S, down1, i)));
      pairs2 = pairs2.add(fromArray(S, up2, i).add(fromArray(S, down2, i)));
      pairs3 = pairs3.add(fromArray(S, up3, i).add(fromArray(S, down3, i)));
      DoubleVector sum = fromArray(S, out, i), fourfold = fromArray(S, u, i).mul(4);
      sum = sum.add(pairs1.sub(fourfold).mul(w1));
      sum = sum.add(pairs2.sub(fourfold).mul(w2));
      sum = sum.add(pairs3.sub(fourfold).mul(w3));
      sum.intoArray(out, i);
    }
  }

  /**
   * For the points ±1 to ±3 in four lanes. Those ahead of one vector are then those behind the
   * next, which halves the loads that straddle cache lines.
   */
  static void nearestFluxes(
      double[] out, double[] base, Pairs x, Pairs y, int v, int from, int end) {
    double w1 = x.central[0], w2 = x.central[1], w3 = x.central[2];
    double[] up1 = y.flux.row(v, 1), up2 = y.flux.row(v, 2), up3 = y.flux.row(v, 3);
    double[] down1 = y.flux.row(v, -1), down2 = y.flux.row(v, -2), down3 = y.flux.row(v, -3);
    double[] a = x.flux.row(v, 0);
    DoubleVector back1 = fromArray(S, a, from - 1), back2 = fromArray(S, a, from - 2);
    DoubleVector back3 = fromArray(S, a, from - 3);
    for (int i = from; i < end; i += LANES) {
      DoubleVector next1 = fromArray(S, a, i + 1),
          next2 = fromArray(S, a, i + 2),
          next3 = fromArray(S, a, i + 3);
      DoubleVector pairs1 = next1.sub(back1);
      DoubleVector pairs2 = next2.sub(back2);
      DoubleVector pairs3 = next3.sub(back3);
      pairs1 = pairs1.add(fromArray(S, up1, i).sub(fromArray(S, down1, i)));
      pairs2 = pairs2.add(fromArray(S, up2, i).sub(fromArray(S, down2, i)));
      pairs3 = pairs3.add(fromArray(S, up3, i).sub(fromArray(S, down3, i)));
      DoubleVector sum = fromArray(S, base, i);
      sum = sum.add(pairs1.mul(w1));
      sum = sum.add(pairs2.mul(w2));
      sum = sum.add(pairs3.mul(w3));
      sum.intoArray(out, i);
      back3 = next1;
      back2 = next2;
      back1 = next3;
    }
  }

  static void nearestStates(double[] out, Pairs x, Pairs y, int v, int from, int end) {
    double w1 = x.damping[0], w2 = x.damping[1], w3 = x.damping[2];
    double[] up1 = y.state.row(v, 1), up2 = y.state.row(v, 2), up3 = y.state.row(v, 3);
    double[] down1 = y.state.row(v, -1), down2 = y.state.row(v, -2), down3 = y.state.row(v, -3);
    double[] u = x.state.row(v, 0);
    DoubleVector back1 = fromArray(S, u, from - 1), back2 = fromArray(S, u, from - 2);
    DoubleVector back3 = fromArray(S, u, from - 3);
    for (int i = from; i < end; i += LANES) {
      DoubleVector next1 = fromArray(S, u, i + 1),
          next2 = fromArray(S, u, i + 2),
          next3 = fromArray(S, u, i + 3);
      DoubleVector pairs1 = next1.add(back1);
      DoubleVector pairs2 = next2.add(back2);
      DoubleVector pairs3 = next3.add(back3);
      pairs1 = pairs1.add(fromArray(S, up1, i).add(fromArray(S, down1, i)));
      pairs2 = pairs2.add(fromArray(S, up2, i).add(fromArray(S, down2, i)));
      pairs3 = pairs3.add(fromArray(S, up3, i).add(fromArray(S, down3, i)));
      DoubleVector sum = fromArray(S, out, i), fourfold = fromArray(S, u, i).mul(4);
      sum = sum.add(pairs1.sub(fourfold).mul(w1));
      sum = sum.add(pairs2.sub(fourfold).mul(w2));
      sum = sum.add(pairs3.sub(fourfold).mul(w3));
      sum.intoArray(out, i);
      back3 = next1;
      back2 = next2;
      back1 = next3;
    }
  }
}

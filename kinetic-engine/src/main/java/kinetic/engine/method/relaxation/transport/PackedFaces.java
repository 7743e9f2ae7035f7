package kinetic.engine.method.relaxation.transport;

import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.kernel.Runs;
import kinetic.engine.kernel.Window;
import kinetic.engine.method.relaxation.scheme.Scheme;

/**
 * Limits scattered faces along one axis, for two opposite waves in equilibrium. The waves around
 * the faces are packed side by side, so that the limiters get whole vectors to work on.
 */
final class PackedFaces implements FaceCorrection {

  private final Kernels kernels;
  private final FaceRule rule;
  private final double stateWeight;
  private final double fluxWeight;
  private final double velocity;
  private final Runs runs;
  private final Window window;
  private final double[][] unlimited;
  private final double[][] limited;

  PackedFaces(Scheme scheme, int axis, FaceRule rule) {
    this.rule = rule;
    kernels = scheme.kernels();
    int wave = scheme.waves().movingAlong(axis)[0];
    stateWeight = 1.0 / scheme.waves().count();
    fluxWeight = Math.abs(scheme.waves().fluxWeight(wave, axis));
    velocity = Math.abs(scheme.waves().velocity(wave, axis));
    runs = new Runs(CAPACITY, kernels.lanes());
    int length = 2 * CAPACITY + kernels.lanes();
    unlimited = new double[scheme.variables()][length];
    limited = new double[scheme.variables()][length];
    window = rule.newWindow(axis);
    for (int point = window.first(); point <= window.last(); point++) {
      window.set(point, new double[scheme.variables()][length]);
    }
  }

  @Override
  public void correct(
      Pairs cells,
      int side,
      double lambda,
      int[] faces,
      int first,
      int end,
      boolean counted,
      AddedFlux added) {
    runs.set(faces, first, end);
    int length = 2 * (end - first);
    int padded = kernels.lanes() * Math.ceilDiv(length, kernels.lanes());
    for (int point = window.first(); point <= window.last(); point++) {
      for (int v = 0; v < limited.length; v++) {
        kernels.packWaves(
            window.row(v, point),
            cells,
            v,
            side - 1 + point,
            side - point,
            stateWeight,
            fluxWeight / lambda,
            runs);
      }
    }
    rule.reconstruct(window, unlimited, 0, padded);
    for (int v = 0; v < limited.length; v++) {
      System.arraycopy(unlimited[v], 0, limited[v], 0, length);
      // A face with the value of its upwind point gives no limiter cause to act.
      System.arraycopy(window.row(v, 0), length, limited[v], length, padded - length);
    }
    if (rule.limit(window, limited, 0, padded, counted ? padded : 0)) {
      unpack(lambda * velocity, faces, first, end - first, added);
    }
  }

  private void unpack(double speed, int[] faces, int first, int count, AddedFlux added) {
    System.arraycopy(faces, first, added.faces, added.count, count);
    added.count += count;
    for (int v = 0; v < limited.length; v++) {
      double[] after = limited[v], before = unlimited[v], flux = added.flux[v];
      for (int n = 0; n < count; n++) {
        int forward = runs.forward(n), backward = runs.backward(n);
        flux[faces[first + n]] =
            speed * ((after[forward] - before[forward]) - (after[backward] - before[backward]));
      }
    }
  }
}

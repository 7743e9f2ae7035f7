package kinetic.plugin.stabilisers;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.FaceLimiter;
import kinetic.api.WaveWindow;

/**
 * A limiter that is written once, for whole vectors. The faces left over at the end of a row are
 * copied into one padded vector, so they pass through the same code and get the same bits.
 */
abstract class VectorLimiter implements FaceLimiter {
  static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private final int reach;
  private final Tail tail;

  VectorLimiter(int reach, int variables) {
    this.reach = reach;
    tail = new Tail(reach, variables);
  }

  /** As {@link #limit}, on a range of whole vectors. It has to leave a face among zeros alone. */
  abstract int limitVectors(WaveWindow wave, double[][] faces, int from, int end);

  @Override
  public final int reach() {
    return reach;
  }

  @Override
  public final int limit(WaveWindow wave, double[][] faces, int from, int to) {
    int end = from + S.loopBound(to - from);
    int changed = from < end ? limitVectors(wave, faces, from, end) : 0;
    return end < to ? changed + limitTail(wave, faces, end, to - end) : changed;
  }

  private int limitTail(WaveWindow wave, double[][] faces, int from, int length) {
    tail.axis = wave.axis();
    for (int variable = 0; variable < faces.length; variable++) {
      pad(faces[variable], from, length, tail.faces[variable]);
      for (int point = -reach; point <= reach; point++) {
        pad(
            wave.row(variable, point),
            from + wave.offset(point),
            length,
            tail.row(variable, point));
      }
    }
    int changed = limitVectors(tail, tail.faces, 0, S.length());
    for (int variable = 0; variable < faces.length; variable++) {
      System.arraycopy(tail.faces[variable], 0, faces[variable], from, length);
    }
    return changed;
  }

  private static void pad(double[] source, int from, int length, double[] target) {
    DoubleVector.zero(S).intoArray(target, 0);
    for (int i = 0; i < length; i++) {
      target[i] = source[from + i];
    }
  }

  private static final class Tail implements WaveWindow {
    final int reach;
    final double[][][] points;
    final double[][] faces;
    int axis;

    Tail(int reach, int variables) {
      this.reach = reach;
      points = new double[variables][2 * reach + 1][S.length()];
      faces = new double[variables][S.length()];
    }

    @Override
    public int axis() {
      return axis;
    }

    @Override
    public double[] row(int variable, int point) {
      return points[variable][point + reach];
    }

    @Override
    public int offset(int point) {
      return 0;
    }
  }
}

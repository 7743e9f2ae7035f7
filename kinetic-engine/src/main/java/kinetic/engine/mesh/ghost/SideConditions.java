package kinetic.engine.mesh.ghost;

import java.util.Arrays;

/** What the diffusion meets at some points of a side. */
public final class SideConditions {
  /** How the diffusing quantities go on beyond a side. */
  public enum Kind {
    /** They are those of the ghost points' states. */
    STATE,
    /** They have no gradient across it. */
    LEVEL,
    /** They are mirrored, with their vectors. */
    MIRROR,
    /** They are mirrored, except for the velocity and the temperature that the wall holds. */
    STICK
  }

  private final Kind[] kinds;
  private final double[][] velocity;
  private final double[] temperature;

  public SideConditions(int length) {
    kinds = new Kind[length];
    velocity = new double[3][length];
    temperature = new double[length];
  }

  public void set(Kind kind, int from, int to) {
    Arrays.fill(kinds, from, to, kind);
  }

  public Kind kind(int i) {
    return kinds[i];
  }

  /** Where the kind of point {@code start} ends, at {@code to} at the latest. */
  public int endOfKind(int start, int to) {
    int end = start + 1;
    while (end < to && kinds[end] == kinds[start]) {
      end++;
    }
    return end;
  }

  /** The three components of the wall's velocity, where the flow sticks. */
  public double[][] velocity() {
    return velocity;
  }

  /** The wall's temperature where the flow sticks, or NaN if it is adiabatic. */
  public double[] temperature() {
    return temperature;
  }
}

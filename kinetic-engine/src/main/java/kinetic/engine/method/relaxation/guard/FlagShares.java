package kinetic.engine.method.relaxation.guard;

import java.util.Arrays;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Layout;
import kinetic.engine.method.relaxation.transport.FaceShares;

/** Asks guards for their shares of first order, at the faces that have a flag around them. */
final class FlagShares implements FaceShares, StepGuard.FaceFlags {
  private final Layout layout;
  private final StepGuard[] guards;
  private final Flags[] flags;
  private final byte[] near;
  private int guard;
  private int axis;
  private int row;
  private int face;

  FlagShares(Layout layout, StepGuard[] guards, Flags[] flags) {
    this.layout = layout;
    this.guards = guards;
    this.flags = flags;
    near = new byte[layout.rowLength()];
  }

  @Override
  public boolean fill(int axis, int row, double[] shares, int from, int to) {
    this.axis = axis;
    this.row = row;
    boolean filled = false;
    for (guard = 0; guard < guards.length; guard++) {
      if (flags[guard].any() && findNear(from, to)) {
        if (!filled) {
          Arrays.fill(shares, from, to, 0);
          filled = true;
        }
        for (int i = from; i < to; i++) {
          if (near[i] != 0) {
            face = i;
            shares[i] = Math.max(shares[i], guards[guard].share(this));
          }
        }
      }
    }
    return filled;
  }

  private boolean findNear(int from, int to) {
    int wide = layout.dimensions() > 1 ? 1 : 0;
    int deep = layout.dimensions() > 2 ? 1 : 0;
    boolean found = false;
    for (int side = 0; side < 2; side++) {
      for (int across = -wide; across <= wide; across++) {
        for (int beyond = -deep; beyond <= deep; beyond++) {
          int neighbour = rowAt(side, across, beyond);
          if (flags[guard].rowIsMarked(neighbour)) {
            if (!found) {
              Arrays.fill(near, from, to, (byte) 0);
              found = true;
            }
            flags[guard].collect(neighbour, shiftAt(side, across), near, from, to);
          }
        }
      }
    }
    return found;
  }

  @Override
  public boolean flagged(int side, int across, int beyond) {
    return flags[guard].isFlagged(rowAt(side, across, beyond), face + shiftAt(side, across));
  }

  private int rowAt(int side, int across, int beyond) {
    return row
        + (side - 1) * layout.rowStep(axis)
        + across * layout.rowStep(Layout.across(axis))
        + beyond * layout.rowStep(Layout.beyond(axis));
  }

  private int shiftAt(int side, int across) {
    return axis == 0 ? side - 1 : across;
  }
}

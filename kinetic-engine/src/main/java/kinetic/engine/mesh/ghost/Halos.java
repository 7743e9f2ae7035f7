package kinetic.engine.mesh.ghost;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import jakarta.inject.Inject;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.parallel.Link;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;

/** Swaps the outer layers of states with the ranks beside this one, into the ghost points. */
final class Halos {
  private static final int ALL_AXES = -1;

  private final Layout layout;
  private final int variables;
  private final Ranks ranks;
  private final Team team;

  /** Every parcel so far. Those under way are reused after {@link #finish}. */
  private final List<Parcel> parcels = new ArrayList<>();

  private final IntConsumer packTask = this::packShare;
  private final IntConsumer unpackTask = this::unpackShare;

  private enum Phase {
    IDLE,
    PACKING,
    UNDER_WAY
  }

  @Inject
  Halos(Layout layout, Physics physics, Ranks ranks, Team team) {
    this.layout = layout;
    variables = physics.variables().size();
    this.ranks = ranks;
    this.team = team;
  }

  /** Starts on all shared sides at once, which leaves the corners out. */
  void send(State state) {
    send(state, ALL_AXES, false);
  }

  /** Starts on the shared sides of one axis, without corners. */
  void sendAlong(State state, int axis) {
    send(state, axis, false);
  }

  /** Swaps along one axis, with the ghost points of the axes before it. */
  void swapWithCorners(State state, int axis) {
    send(state, axis, true);
    finish();
  }

  private void send(State state, int only, boolean corners) {
    boolean any = false;
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      for (int side = 0; side < 2; side++) {
        if ((only == ALL_AXES || only == axis) && layout.block().isShared(axis, side == 1)) {
          idleParcel(state, axis, side == 1, corners).load(state);
          any = true;
        }
      }
    }
    if (any) {
      copy(packTask);
      // Both ends start in the order of the states, which is what matches their messages.
      for (int n = 0; n < parcels.size(); n++) {
        parcels.get(n).startIfPacked();
      }
    }
  }

  private Parcel idleParcel(State state, int axis, boolean upper, boolean corners) {
    for (int n = 0; n < parcels.size(); n++) {
      Parcel parcel = parcels.get(n);
      if (parcel.phase == Phase.IDLE
          && parcel.axis == axis
          && parcel.upper == upper
          && parcel.corners == corners) {
        return parcel;
      }
    }
    parcels.add(new Parcel(state, axis, upper, corners));
    return parcels.getLast();
  }

  void poll() {
    for (int n = 0; n < parcels.size(); n++) {
      parcels.get(n).link.poll();
    }
  }

  /** Waits for all that is under way, and stores it. */
  void finish() {
    boolean any = false;
    for (int n = 0; n < parcels.size(); n++) {
      if (parcels.get(n).phase == Phase.UNDER_WAY) {
        parcels.get(n).link.finish();
        any = true;
      }
    }
    if (any) {
      copy(unpackTask);
      for (int n = 0; n < parcels.size(); n++) {
        parcels.get(n).phase = Phase.IDLE;
      }
    }
  }

  private void copy(IntConsumer task) {
    long start = System.nanoTime();
    team.run(task);
    ranks.tally().copyingNanos += System.nanoTime() - start;
  }

  private void packShare(int thread) {
    copyShare(thread, Phase.PACKING);
  }

  private void unpackShare(int thread) {
    copyShare(thread, Phase.UNDER_WAY);
  }

  private void copyShare(int thread, Phase phase) {
    for (int n = 0; n < parcels.size(); n++) {
      if (parcels.get(n).phase == phase) {
        parcels.get(n).copyShare(thread);
      }
    }
  }

  /** The layers of one state at one side, by row, field and variable. */
  private final class Parcel {
    final int axis;
    final boolean upper;
    final boolean corners;
    final List<Tile> inside;
    final List<Tile> outside;
    final long cellBytes;
    final long bytes;
    final Link link;
    Phase phase = Phase.IDLE;
    State state;

    Parcel(State state, int axis, boolean upper, boolean corners) {
      this.state = state;
      this.axis = axis;
      this.upper = upper;
      this.corners = corners;
      inside = Tile.layers(layout, axis, upper, layout.ghosts(), corners);
      outside = Tile.layers(layout, axis, upper, -layout.ghosts(), corners);
      cellBytes = (long) variables * state.fields().length * Double.BYTES;
      bytes = cellBytes * Tile.cellsOf(inside);
      link = new Link(ranks, layout.block().neighbour(axis, upper), axis, upper, bytes);
    }

    void load(State next) {
      state = next;
      phase = Phase.PACKING;
    }

    void startIfPacked() {
      if (phase == Phase.PACKING) {
        link.start(bytes);
        phase = Phase.UNDER_WAY;
      }
    }

    void copyShare(int thread) {
      boolean packing = phase == Phase.PACKING;
      long start = 0;
      for (int piece = 0; piece < inside.size(); piece++) {
        Tile box = (packing ? inside : outside).get(piece);
        copyShare(thread, box, start, packing);
        start += cellBytes * box.width() * box.rowCount();
      }
    }

    private void copyShare(int thread, Tile box, long start, boolean packing) {
      int width = box.width();
      int end = Tile.cut(box.rowCount(), thread + 1, team.size());
      for (int n = Tile.cut(box.rowCount(), thread, team.size()); n < end; n++) {
        long offset = start + n * cellBytes * width;
        for (Field field : state.fields()) {
          for (double[] row : field.row(box.row(layout, n))) {
            if (packing) {
              MemorySegment.copy(row, box.from(), link.outgoing(), JAVA_DOUBLE, offset, width);
            } else {
              MemorySegment.copy(link.incoming(), JAVA_DOUBLE, offset, row, box.from(), width);
            }
            offset += (long) width * Double.BYTES;
          }
        }
      }
    }
  }
}

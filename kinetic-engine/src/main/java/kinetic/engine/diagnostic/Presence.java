package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.shape.Body;
import kinetic.engine.mesh.shape.Bounds;
import kinetic.engine.mesh.shape.Solid;

/** For each body by itself, how much of it the grid sees. */
public final class Presence implements Measurement<List<Presence.Seen>> {
  /**
   * What the grid sees of a body.
   *
   * @param holdsCentre whether the centre of some cell is in it
   * @param longestChord otherwise, the most cells that it cuts from a line through centres
   */
  public record Seen(boolean holdsCentre, double longestChord) {}

  private final Block block;
  private final Solid solid;
  private final Grid grid;

  @Inject
  Presence(Layout layout, Solid solid) {
    this.solid = solid;
    block = layout.block();
    grid = layout.grid();
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(0, solid.bodies().size(), solid.bodies().size());
    for (int n = 0; n < solid.bodies().size(); n++) {
      Body body = solid.bodies().get(n);
      Solid alone = new Solid(grid, _ -> false, List.of(body));
      int[] box = cellsAround(body.shape().bounds());
      if (holdsCentre(alone, box)) {
        readings.increase(n, 1);
      } else {
        for (int axis = 0; axis < grid.dimensions(); axis++) {
          readings.raise(n, longestChord(alone, box, axis));
        }
      }
    }
    return readings;
  }

  /** The first of the block's cells that a body may reach along each axis, and then the ends. */
  private int[] cellsAround(Bounds bounds) {
    int[] box = {0, 0, 0, 1, 1, 1};
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double first = Math.floor((bounds.lower()[axis] - grid.lower(axis)) / grid.spacing(axis));
      double end = Math.ceil((bounds.upper()[axis] - grid.lower(axis)) / grid.spacing(axis));
      box[axis] = Math.clamp((long) first, block.start(axis), block.end(axis));
      box[3 + axis] = Math.clamp((long) end, block.start(axis), block.end(axis));
    }
    return box;
  }

  private static boolean holdsCentre(Solid body, int[] box) {
    boolean[] row = new boolean[box[3] - box[0]];
    for (int k = box[2]; k < box[5]; k++) {
      for (int j = box[1]; j < box[4]; j++) {
        body.markRow(j, k, box[0], box[3], row);
        if (IntStream.range(0, row.length).anyMatch(i -> row[i])) {
          return true;
        }
      }
    }
    return false;
  }

  private double longestChord(Solid body, int[] box, int axis) {
    int across = Layout.across(axis), beyond = Layout.beyond(axis);
    // A chord that holds no centre is shorter than a cell, so this margin has all of it.
    double from = Math.max(grid.lower(axis), grid.centre(axis, box[axis] - 2));
    double to = Math.min(grid.upper(axis), grid.centre(axis, box[3 + axis] + 1));
    double longest = 0;
    int[] cell = new int[3];
    for (cell[beyond] = box[beyond]; cell[beyond] < box[3 + beyond]; cell[beyond]++) {
      for (cell[across] = box[across]; cell[across] < box[3 + across]; cell[across]++) {
        double[] ends = body.stretches(axis, solid.centre(cell[0], cell[1], cell[2]), from, to);
        for (int n = 0; n < ends.length; n += 2) {
          longest = Math.max(longest, (ends[n + 1] - ends[n]) / grid.spacing(axis));
        }
      }
    }
    return longest;
  }

  @Override
  public List<Seen> conclude(Readings all) {
    return IntStream.range(0, solid.bodies().size())
        .mapToObj(n -> new Seen(all.count(n) > 0, all.count(n) > 0 ? 0 : all.maximum(n)))
        .toList();
  }
}

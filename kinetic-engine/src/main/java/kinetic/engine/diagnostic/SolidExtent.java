package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.SolidCells;

/** How many cells are solid, and where they are. */
public final class SolidExtent implements Measurement<SolidExtent.Found> {
  /** The box has the first solid cell along each axis and then the ends, unless there is none. */
  public record Found(long cells, List<Integer> box) {}

  private final Layout layout;
  private final SolidCells solid;

  @Inject
  SolidExtent(Layout layout, SolidCells solid) {
    this.layout = layout;
    this.solid = solid;
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(0, 1, 6);
    for (int row : solid.isEmpty() ? new int[0] : layout.cellRows()) {
      int[] runs = solid.solidRuns(row);
      for (int n = 0; n < runs.length; n += 2) {
        int from = Math.max(runs[n], layout.first());
        int to = Math.min(runs[n + 1], layout.end(row));
        if (from < to) {
          readings.increase(0, to - from);
          include(0, layout.cell(row, from), to - from, readings);
          include(1, layout.position(row, 1), 1, readings);
          include(2, layout.position(row, 2), 1, readings);
        }
      }
    }
    return readings;
  }

  private void include(int axis, int cell, int count, Readings readings) {
    int first = layout.block().start(axis) + cell;
    readings.raise(axis, -first);
    readings.raise(3 + axis, first + count);
  }

  @Override
  public Found conclude(Readings all) {
    return new Found(
        all.count(0),
        IntStream.range(0, all.count(0) == 0 ? 0 : 6)
            .mapToObj(n -> (int) Math.abs(all.maximum(n)))
            .toList());
  }
}

package kinetic.engine.mesh.obstacle;

import jakarta.inject.Inject;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Split;
import kinetic.engine.parallel.Exchange;
import kinetic.engine.parallel.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the cells of other ranks that some {@link Samples} read. Rays run at any angle, and
 * further than halos reach. All requests come before the first fetch.
 */
public final class RemoteCells {
  final Layout layout;
  final CellMask mask;

  private final Split split;
  private final Ranks ranks;
  private final Map<Cell, Integer> slots = new HashMap<>();

  /** By rank: the cells that are wanted from it. */
  private final List<List<Cell>> wanted = new ArrayList<>();

  private final double[][] values;
  private @Nullable Exchange exchange;

  /** By rank: the slots of what it sends, and the row and the index of each cell that it wants. */
  private final int[][] incoming;

  private final int[][] outgoing;

  @Inject
  RemoteCells(Layout layout, CellMask mask, Split split, Ranks ranks, Physics physics) {
    this.layout = layout;
    this.mask = mask;
    this.split = split;
    this.ranks = ranks;
    values = new double[physics.variables().size()][0];
    incoming = new int[ranks.size()][];
    outgoing = new int[ranks.size()][];
    for (int rank = 0; rank < ranks.size(); rank++) {
      wanted.add(new ArrayList<>());
    }
  }

  /** The index that a cell will have in {@link #values}. */
  int request(Cell cell) {
    return slots.computeIfAbsent(
        cell,
        _ -> {
          wanted.get(split.rankOf(cell.i(), cell.j(), cell.k())).add(cell);
          return slots.size();
        });
  }

  public int variables() {
    return values.length;
  }

  double[][] values() {
    return values;
  }

  /** All ranks call this together. */
  public void fetch(Field field) {
    if (ranks.size() == 1) {
      return;
    }
    if (exchange == null) {
      exchange = connect();
    }
    for (int rank : exchange.partners()) {
      MemorySegment message = exchange.outgoing(rank);
      for (int n = 0, at = 0; n < outgoing[rank].length; n += 2) {
        for (double[] row : field.row(outgoing[rank][n])) {
          message.setAtIndex(ValueLayout.JAVA_DOUBLE, at++, row[outgoing[rank][n + 1]]);
        }
      }
    }
    exchange.swap();
    for (int rank : exchange.partners()) {
      MemorySegment message = exchange.incoming(rank);
      for (int n = 0, at = 0; n < incoming[rank].length; n++) {
        for (double[] row : values) {
          row[incoming[rank][n]] = message.getAtIndex(ValueLayout.JAVA_DOUBLE, at++);
        }
      }
    }
  }

  /** Tells each rank what is wanted of it. Set-up may not communicate, so the first fetch does. */
  private Exchange connect() {
    int[] asking = wanted.stream().mapToInt(List::size).toArray();
    int[] asked = Exchange.transposed(ranks, asking);
    Exchange lists = new Exchange(ranks, asking, asked, 3 * Integer.BYTES);
    for (int rank : lists.partners()) {
      int at = 0;
      for (Cell cell : wanted.get(rank)) {
        for (int axis = 0; axis < 3; axis++) {
          lists.outgoing(rank).setAtIndex(ValueLayout.JAVA_INT, at++, cell.along(axis));
        }
      }
    }
    lists.swap();
    for (int rank : lists.partners()) {
      int[] list = lists.incoming(rank).toArray(ValueLayout.JAVA_INT);
      outgoing[rank] = new int[2 * asked[rank]];
      for (int n = 0; n < asked[rank]; n++) {
        Cell cell = new Cell(list[3 * n], list[3 * n + 1], list[3 * n + 2]);
        outgoing[rank][2 * n] = cell.row(layout);
        outgoing[rank][2 * n + 1] = cell.index(layout);
      }
      incoming[rank] = wanted.get(rank).stream().mapToInt(this::request).toArray();
    }
    Arrays.setAll(values, _ -> new double[slots.size()]);
    return new Exchange(ranks, asked, asking, values.length * Double.BYTES);
  }
}

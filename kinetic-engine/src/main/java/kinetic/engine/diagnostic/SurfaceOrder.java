package kinetic.engine.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.Wall;

/** Puts what belongs to the walls between fluid and solid cells into the order of a table. */
final class SurfaceOrder<T> {
  private final Map<Wall, T> items =
      new TreeMap<>(
          Comparator.<Wall>comparingInt(wall -> wall.cell().i())
              .thenComparingInt(wall -> wall.cell().j())
              .thenComparingInt(wall -> wall.cell().k())
              .thenComparingInt(Wall::axis)
              .thenComparingInt(Wall::side));

  void add(Wall wall, T item) {
    items.put(wall, item);
  }

  List<T> byCells() {
    return List.copyOf(items.values());
  }

  /** In 2D, counterclockwise round each body. One that is cut off starts where it is cut. */
  List<T> roundOutlines() {
    Map<Cell, List<Wall>> starting = new HashMap<>();
    items
        .keySet()
        .forEach(
            wall ->
                starting.computeIfAbsent(corner(wall, false), _ -> new ArrayList<>()).add(wall));
    Set<Cell> ends =
        items.keySet().stream().map(wall -> corner(wall, true)).collect(Collectors.toSet());
    List<Wall> seeds = new ArrayList<>(items.keySet());
    seeds.sort(Comparator.comparing(wall -> ends.contains(corner(wall, false))));
    Set<Wall> done = new HashSet<>();
    List<T> ordered = new ArrayList<>();
    for (Wall seed : seeds) {
      for (Wall wall = seed; wall != null && done.add(wall); ) {
        ordered.add(Objects.requireNonNull(items.get(wall)));
        wall =
            starting.getOrDefault(corner(wall, true), List.of()).stream()
                .filter(next -> !done.contains(next))
                .findFirst()
                .orElse(null);
      }
    }
    return ordered;
  }

  /**
   * An end of a wall that is walked with the solid on the left, as the cell above and right of it.
   */
  private static Cell corner(Wall wall, boolean last) {
    boolean runsUp = (wall.side() > 0) == (wall.axis() == 1);
    return runsUp == last ? wall.above().moved(1 - wall.axis(), 1) : wall.above();
  }
}

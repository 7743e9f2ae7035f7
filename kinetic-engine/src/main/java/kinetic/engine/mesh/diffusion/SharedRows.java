package kinetic.engine.mesh.diffusion;

import java.util.HashMap;
import java.util.Map;
import kinetic.engine.mesh.Layout;

/** Work rows that all of a thread's terms use in turn, so that they stay in cache. */
final class SharedRows {
  private static final int ZEROS = -1;

  private record Key(int length, int number) {}

  private final Layout layout;
  private final Map<Key, double[]> rows = new HashMap<>();

  SharedRows(Layout layout) {
    this.layout = layout;
  }

  double[] row(int length, int number) {
    return rows.computeIfAbsent(new Key(length, number), _ -> layout.newRowOf(length));
  }

  double[] zeros(int length) {
    return row(length, ZEROS);
  }
}

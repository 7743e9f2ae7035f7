package kinetic.engine.method.onestep;

import java.util.ArrayList;
import java.util.List;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;

/**
 * Lines along one axis that one thread advances from end to end.
 *
 * @param ghostly whether they lie in the ghost cells of another axis
 */
record Lines(Tile box, boolean ghostly) {
  /** Rows that are handed out together, since a single one is too little work. */
  private static final int ROWS = 8;

  /**
   * Cuts a block into bundles along an axis.
   *
   * @param overhang for each axis, how many layers of its ghost cells are advanced too
   */
  static List<Lines> of(Layout layout, int axis, int[] overhang) {
    int[] most = {axis == 0 ? Integer.MAX_VALUE : Patch.WIDTH, axis == 0 ? ROWS : 1, 1};
    most[axis] =
        layout.dimensions() == 1 && layout.pieces() == 1 ? Patch.LENGTH : Integer.MAX_VALUE;
    List<Lines> bundles = new ArrayList<>();
    for (Span z : spans(layout.cells(2), most[2], overhang[2])) {
      for (Span y : spans(layout.cells(1), most[1], overhang[1])) {
        for (Span x : spans(layout.cells(0), most[0], overhang[0])) {
          int[] start = {x.start, y.start, z.start}, end = {x.end, y.end, z.end};
          for (Tile box : Tile.between(layout, start, end)) {
            bundles.add(new Lines(box, x.ghostly || y.ghostly || z.ghostly));
          }
        }
      }
    }
    return bundles;
  }

  private record Span(int start, int end, boolean ghostly) {}

  private static List<Span> spans(int cells, int most, int overhang) {
    List<Span> spans = new ArrayList<>();
    int[] cuts = {-overhang, 0, cells, cells + overhang};
    for (int zone = 0; zone < 3; zone++) {
      for (int start = cuts[zone]; start < cuts[zone + 1]; start = spans.getLast().end) {
        spans.add(new Span(start, start + Math.min(most, cuts[zone + 1] - start), zone != 1));
      }
    }
    return spans;
  }
}

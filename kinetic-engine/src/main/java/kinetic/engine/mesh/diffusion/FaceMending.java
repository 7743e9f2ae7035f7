package kinetic.engine.mesh.diffusion;

import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;

/**
 * Mends what a {@link DiffusionTerm} computes on the {@link NearFaces} across one axis: they get
 * the narrowest differences that stay in the fluid, and walls get their flux from {@link
 * WallDiffusion}.
 */
final class FaceMending {
  private final Layout layout;
  private final int axis;
  private final int half;
  private final Slab slab;
  private final NearFaces.Row[] rows;
  private final int[] changed;

  /** The faces of the present slab, by their indices in it. */
  private final int[] indices;

  private final int[] flags;
  private final int[] walls;
  private int count;

  private int origin;
  private double[][] wallFluxes = {};

  FaceMending(Layout layout, int axis, int half, Slab slab, NearFaces faces, int[] changed) {
    this.layout = layout;
    this.axis = axis;
    this.half = half;
    this.slab = slab;
    this.changed = changed;
    rows = faces.of(half)[axis];
    int most = 0, rowsInSlab = layout.dimensions() == 3 ? Tile.PLANE_ROWS + 4 * half : 1;
    for (NearFaces.Row row : rows) {
      most = Math.max(most, rowsInSlab * row.indices.length);
    }
    indices = new int[most];
    flags = new int[most];
    walls = new int[most];
  }

  /** Takes the fluxes of the walls, by variable and own wall. */
  void begin(double[][] wallFluxes) {
    this.wallFluxes = wallFluxes;
  }

  /** Takes the first row of slab 0. */
  void restartAt(int row) {
    origin = row;
  }

  /** Moves to the faces of a slab that have a flux, and to {@code beside} more along them. */
  void moveTo(int number, int beside) {
    count = 0;
    int first = origin + number * layout.rowStep(layout.dimensions() - 1);
    int below = slab.axes() == 1 ? 0 : axis == 1 ? half - 1 : beside;
    int above = slab.axes() == 1 ? 0 : axis == 1 ? half : beside;
    for (int n = -below; indices.length > 0 && n < slab.height() + above; n++) {
      NearFaces.Row row = rows[first + n];
      int end = slab.to() + (axis == 0 ? half : beside);
      for (int m = row.from(slab.from() - (axis == 0 ? half - 1 : beside));
          m < row.indices.length && row.indices[m] < end;
          m++) {
        indices[count] = row.indices[m] + slab.offset(n);
        flags[count] = row.flags[m];
        walls[count++] = row.walls[m];
      }
    }
  }

  /** Takes the cells around the faces, of which point 0 is the one above. */
  void mendValues(Window cells, int quantity, double[] values) {
    for (int n = 0; n < count; n++) {
      if ((flags[n] & NearFaces.ACROSS) != 0) {
        values[indices[n]] = (at(cells, quantity, -1, n) + at(cells, quantity, 0, n)) / 2;
      }
    }
  }

  /** Takes the cells across the faces, or the faces beside them in another direction. */
  void mendGradients(int direction, Window points, int quantity, double[] gradients) {
    double spacing = layout.grid().spacing(direction);
    for (int n = 0; n < count; n++) {
      if (direction == axis
          ? (flags[n] & NearFaces.ACROSS) != 0
          : has(n, NearFaces.ALONG, direction)) {
        int below = direction == axis || has(n, NearFaces.OPEN_BELOW, direction) ? -1 : 0;
        int above = has(n, NearFaces.OPEN_ABOVE, direction) ? 1 : 0;
        double rise = at(points, quantity, above, n) - at(points, quantity, below, n);
        gradients[indices[n]] = rise / (Math.max(above - below, 1) * spacing);
      }
    }
  }

  /** Nobody uses the flux of a wall that is not this rank's own. */
  void mendFluxes(double[][] fluxes) {
    for (int n = 0; n < count; n++) {
      for (int m = 0; (flags[n] & NearFaces.WALL) != 0 && m < changed.length; m++) {
        fluxes[changed[m]][indices[n]] = walls[n] < 0 ? 0 : wallFluxes[changed[m]][walls[n]];
      }
    }
  }

  /** Takes back the correction of fourth order at a wall and beside it. */
  void keepPointFluxes(double[][] points, double[][] fluxes) {
    for (int n = 0; n < count; n++) {
      for (int m = 0; (flags[n] & NearFaces.ACROSS) != 0 && m < changed.length; m++) {
        fluxes[changed[m]][indices[n]] = points[changed[m]][indices[n]];
      }
    }
  }

  private boolean has(int n, int flag, int direction) {
    return (flags[n] & NearFaces.shifted(flag, direction)) != 0;
  }

  private double at(Window window, int quantity, int point, int n) {
    return window.row(quantity, point)[indices[n] + window.offset(point)];
  }
}

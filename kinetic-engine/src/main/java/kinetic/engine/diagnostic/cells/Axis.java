package kinetic.engine.diagnostic.cells;

/**
 * The cells of the whole grid along one axis. Indices run on beyond the ends of a periodic one. At
 * the ends of any other, stencils lean inward, so no boundary's ghost values come into them.
 */
public record Axis(int cells, boolean periodic) {
  /** The cells in a stencil that leans. */
  static final int WIDTH = 5;

  /** The first cell of a stencil that would start at {@code wanted}. */
  int first(int wanted) {
    return periodic ? wanted : Math.clamp(wanted, 0, Math.max(0, cells - WIDTH));
  }

  /** The end of a stencil that would end at {@code wanted}. */
  int end(int wanted) {
    return periodic ? wanted : Math.clamp(wanted, Math.min(WIDTH, cells), cells);
  }
}

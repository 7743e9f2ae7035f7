package kinetic.engine.mesh.obstacle;

/**
 * A face between a fluid cell and a solid one.
 *
 * @param cell the fluid cell
 * @param side -1 if the solid lies below it along the axis, and else 1
 */
public record Wall(Cell cell, int axis, int side) {
  /** The wall that is the lower face of a cell. */
  public static Wall below(Cell above, int axis, int side) {
    return new Wall(side < 0 ? above : above.moved(axis, -1), axis, side);
  }

  /** The cell whose lower face this is. */
  public Cell above() {
    return side < 0 ? cell : cell.moved(axis, 1);
  }
}

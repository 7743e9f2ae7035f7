package kinetic.engine.mesh.obstacle;

/**
 * A face between a fluid cell and a solid one.
 *
 * @param cell the fluid cell
 * @param side -1 if the solid lies below it along the axis, and else 1
 */
public record Wall(Cell cell, int axis, int side) {
  /** The cell whose lower face this is. */
  public Cell above() {
    return side < 0 ? cell : cell.moved(axis, 1);
  }
}

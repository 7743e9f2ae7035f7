package kinetic.engine.mesh.obstacle;

/**
 * The plane that touches the true surface near a point.
 *
 * @param foot where it touches
 * @param normal its unit normal, into the fluid
 * @param height how far the point lies above the plane, which is negative inside the body
 */
@SuppressWarnings("ArrayRecordComponent") // Points are arrays, and nobody compares planes.
public record Tangent(double[] foot, double[] normal, double height, int body) {
  /** Whether the surface is the face of a cell itself, and so an exact mirror. */
  public boolean isFace(int axis) {
    return height == 0 && Math.abs(normal[axis]) == 1;
  }
}

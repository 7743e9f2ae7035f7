package kinetic.engine.mesh.shape;

/**
 * A point of the wetted surface.
 *
 * @param normal the unit normal there, which points into the fluid
 * @param distance how far it is from the point that was asked about
 * @param body the position of its body in {@link Solid#bodies}
 */
@SuppressWarnings("ArrayRecordComponent") // Points are arrays here, and nobody compares feet.
public record Foot(double[] point, double[] normal, double distance, int body) {}

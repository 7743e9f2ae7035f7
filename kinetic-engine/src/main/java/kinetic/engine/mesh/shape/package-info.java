/**
 * The geometry of obstacles, with no flow in it. A {@link kinetic.engine.mesh.shape.Solid} is the
 * union of shapes on a grid, and says where it is and where its wetted surface is nearest.
 *
 * <p>A point is an array of three coordinates, of which those that the grid lacks are zero. Every
 * answer depends on the point alone, and so on no split, and mirrored questions about a symmetric
 * shape get exactly mirrored answers.
 */
package kinetic.engine.mesh.shape;

/**
 * Radial grids. A cell is a ring or a shell with the volume V, between faces with the areas a:
 *
 * <pre>
 * du/dt = -(a+ (F+ - H) - a- (F- - H)) / V
 * </pre>
 *
 * The {@link kinetic.api.HoopFlux} H is 0 for a scalar, whose total is then conserved. At rest it
 * equals the face flux F. Methods take their Cartesian difference of F, and add a {@link
 * kinetic.engine.mesh.geometry.GeometricTerm}.
 */
package kinetic.engine.mesh.geometry;

/**
 * The term div G(q, grad q), for any method. {@code QuantityRows} makes q from a state, {@code
 * PointFluxes} takes it to the faces and asks the physics for G, and {@code DiffusionTerm} turns
 * that into face fluxes and their differences.
 */
package kinetic.engine.mesh.diffusion;

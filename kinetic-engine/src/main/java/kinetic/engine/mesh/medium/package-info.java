/**
 * What a case fixes in space for all time: its fields, and its equilibrium. Both travel with the
 * solution as {@link kinetic.engine.mesh.medium.Passengers}.
 */
package kinetic.engine.mesh.medium;

/** Quantities that may be zero: the room that rounding gets below it, and cells that are empty. */
package kinetic.engine.mesh.floor;

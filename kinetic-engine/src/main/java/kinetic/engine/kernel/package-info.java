/**
 * Arithmetic on rows, in the Vector API and in plain twins that give the same bits.
 *
 * <p>It touches no other group.
 */
package kinetic.engine.kernel;

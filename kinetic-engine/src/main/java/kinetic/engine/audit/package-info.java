/** Tries the contract of a physics on a sample of states. */
package kinetic.engine.audit;

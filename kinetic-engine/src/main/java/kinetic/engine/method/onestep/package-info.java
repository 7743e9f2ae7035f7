/**
 * A method for flows that shocks dominate. Start at {@link
 * kinetic.engine.method.onestep.OneStepMethod}.
 */
package kinetic.engine.method.onestep;

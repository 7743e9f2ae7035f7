/**
 * The time loop: the length of a step, accepting or retrying it, and sources.
 *
 * <p>It touches {@code mesh}, {@code kernel} and {@code parallel}, and knows a method only as a
 * {@link kinetic.engine.solver.Method}.
 */
package kinetic.engine.solver;

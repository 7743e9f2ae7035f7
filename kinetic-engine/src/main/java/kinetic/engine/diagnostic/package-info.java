/**
 * What is measured on the solution. Each {@link kinetic.engine.diagnostic.Measurement} is one
 * class.
 *
 * <p>It reads {@code solver} and {@code mesh}, joins over {@code parallel}, and changes no state.
 */
package kinetic.engine.diagnostic;

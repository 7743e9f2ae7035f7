/**
 * The scheme of Abgrall and Nassajian Mojarrad. Start at {@link
 * kinetic.engine.method.relaxation.RelaxationMethod}.
 *
 * <p>{@code scheme} holds the waves and the stages, {@code step} the sweeps, {@code transport} the
 * differences in space, {@code guard} the repairs, and {@code builtin} the stencils, integrators
 * and velocity sets.
 */
package kinetic.engine.method.relaxation;

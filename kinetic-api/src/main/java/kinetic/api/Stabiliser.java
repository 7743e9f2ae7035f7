package kinetic.api;

/**
 * Keeps a solution sound near shocks. It is a {@link FaceLimiter}, which acts during a step, a
 * {@link StepGuard}, which acts on its result, or both. Either changes only fluxes through faces,
 * so no stabiliser can break conservation.
 */
public sealed interface Stabiliser permits FaceLimiter, StepGuard {
  /** How far the stabiliser reads: the points from {@code -reach} to {@code reach} around one. */
  int reach();
}

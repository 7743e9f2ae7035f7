/**
 * What both methods do at shocks: sound edges, the two-wave flux, and the rule against dips.
 *
 * <p>It needs no Riemann solver and no eigenvectors, and knows neither method.
 */
package kinetic.engine.method.shock;

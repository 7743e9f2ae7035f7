package kinetic.engine.solver;

/**
 * What the case says about time.
 *
 * @param longestStep infinite if none is set
 */
public record Horizon(double end, double longestStep) {}

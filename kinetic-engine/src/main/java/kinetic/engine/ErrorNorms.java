package kinetic.engine;

/**
 * The absolute difference of one variable from the exact solution, over all cells.
 *
 * @param mean its mean
 * @param rms its root mean square
 * @param max its largest value
 */
public record ErrorNorms(double mean, double rms, double max) {}

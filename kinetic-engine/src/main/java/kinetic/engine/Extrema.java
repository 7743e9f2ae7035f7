package kinetic.engine;

/**
 * The range of one variable's finite values, over all cells.
 *
 * @param least the least
 * @param largest the largest
 */
public record Extrema(double least, double largest) {}

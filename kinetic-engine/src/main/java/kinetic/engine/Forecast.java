package kinetic.engine;

/**
 * What the rest of a run would take if its wave speeds stayed as they are.
 *
 * @param lambda the present speed of the kinetic waves, or with the one-step method, of the fastest
 *     wave
 * @param timeStep the length of a step that no output time cuts short
 * @param steps the number of steps to the end time
 * @param bytes the memory that the grid takes; on several ranks, its largest block
 */
public record Forecast(double lambda, double timeStep, double steps, double bytes) {}

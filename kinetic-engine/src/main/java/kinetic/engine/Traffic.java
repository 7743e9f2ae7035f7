package kinetic.engine;

/**
 * What one rank has spent on the others since it joined them.
 *
 * @param bytes what it has sent of ghost points and flags
 * @param messages in how many messages
 * @param reductions how often all ranks have combined a value
 * @param copyingSeconds the time for packing and unpacking ghost points
 * @param waitingSeconds the time for waiting, be it for the network or for slower ranks
 */
public record Traffic(
    long bytes, long messages, long reductions, double copyingSeconds, double waitingSeconds) {}

package kinetic.engine;

/**
 * How often a stabiliser has acted, in attempts that were taken again too.
 *
 * @param limitedValues how many face values it changed, counting each wave, variable and stage
 * @param flaggedPoints how many points it flagged for a repair, counting each step
 */
public record StabiliserActivity(long limitedValues, long flaggedPoints) {}

package kinetic.engine.parallel;

/**
 * One thread of a {@link Team}.
 *
 * @param count the size of the team
 */
public record Member(int index, int count) {}

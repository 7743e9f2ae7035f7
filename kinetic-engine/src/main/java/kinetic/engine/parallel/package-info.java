/**
 * Threads and ranks, and in {@code job} the requests, failures and signs of life between ranks.
 *
 * <p>It touches no other group.
 */
package kinetic.engine.parallel;

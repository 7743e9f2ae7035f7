/**
 * From a case file to a wired run: text, formulas, checked settings, input files, and Guice.
 *
 * <p>It may touch every other group, since it puts them together. Only {@code io} reads it in turn.
 */
package kinetic.engine.setup;

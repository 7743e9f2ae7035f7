/** The physics {@code equations}, whose functions are formulas of the case. */
package kinetic.engine.setup.equations;

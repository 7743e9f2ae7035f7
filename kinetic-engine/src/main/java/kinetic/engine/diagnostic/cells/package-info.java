/** Evaluates formulas with derivatives on boxes of cells, and interpolates between the cells. */
package kinetic.engine.diagnostic.cells;

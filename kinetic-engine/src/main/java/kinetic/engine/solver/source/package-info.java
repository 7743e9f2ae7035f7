/** Sources on rows: their sum, how fast they act, and their integration cell by cell. */
package kinetic.engine.solver.source;

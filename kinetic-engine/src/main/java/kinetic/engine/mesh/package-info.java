/**
 * Where values lie: layouts, fields, tiles, boundaries and ghost cells.
 *
 * <p>It touches only {@code kernel} and {@code parallel}, and knows no method.
 */
package kinetic.engine.mesh;

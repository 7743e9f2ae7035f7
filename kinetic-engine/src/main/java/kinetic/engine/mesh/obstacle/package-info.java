/** Obstacles on the grid: the solid cells, the walls between them and the fluid, and their rays. */
package kinetic.engine.mesh.obstacle;

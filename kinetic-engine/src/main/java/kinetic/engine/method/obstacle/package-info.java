/** The fluxes near obstacles, which both methods put in place of their own. */
package kinetic.engine.method.obstacle;

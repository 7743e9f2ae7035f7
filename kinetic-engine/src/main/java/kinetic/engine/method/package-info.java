/**
 * The ways to take a step, each in a package of its own.
 *
 * <p>A method touches {@code solver}, {@code mesh}, {@code kernel} and {@code parallel}, and no
 * other method. Only {@code setup} and the stability analysis name its classes.
 */
package kinetic.engine.method;

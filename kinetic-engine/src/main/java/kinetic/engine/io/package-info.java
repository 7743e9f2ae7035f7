/**
 * Frames and checkpoints.
 *
 * <p>It reads the settings, {@code diagnostic}, {@code solver} and {@code mesh}, and knows no
 * method.
 */
package kinetic.engine.io;

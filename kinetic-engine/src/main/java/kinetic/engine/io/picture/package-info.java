/**
 * Draws charts as PNG files. It does without java.desktop, whose text needs the machine's font
 * libraries and whose pixels vary with them: a frame has to have the same bytes everywhere.
 */
package kinetic.engine.io.picture;

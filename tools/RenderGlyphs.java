import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/**
 * Renders the letters for Kinetic's pictures, so that drawing them needs no font library:
 *
 * <pre>
 * java tools/RenderGlyphs.java DejaVuSans.ttf \
 *     kinetic-engine/src/main/resources/kinetic/engine/io/picture/glyphs.gz
 * </pre>
 *
 * Each glyph is its character (2 bytes), its advance (1 byte), and then the coverage of a square of
 * 20 by 20 pixels, row by row, with the pen at (2, 15).
 */
void main(String[] arguments) throws Exception {
  Font font = Font.createFont(Font.TRUETYPE_FONT, new File(arguments[0])).deriveFont(14f);
  // Latin, Greek, Cyrillic, the minus sign, and the stand-in for all others.
  int[][] ranges = {{0x20, 0x7E}, {0xA1, 0x17F}, {0x391, 0x3C9}, {0x410, 0x44F}, {0x2212, 0x2212}, {0xFFFD, 0xFFFD}};
  try (var out = new DataOutputStream(new GZIPOutputStream(new FileOutputStream(arguments[1])))) {
    for (int[] range : ranges) {
      for (char letter = (char) range[0]; letter <= range[1]; letter++) {
        BufferedImage square = new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = square.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(font);
        pen.drawString(String.valueOf(letter), 2, 15);
        out.writeChar(letter);
        out.writeByte(pen.getFontMetrics().charWidth(letter));
        for (int pixel : square.getRGB(0, 0, 20, 20, null, 0, 20)) {
          out.writeByte(pixel);
        }
      }
    }
  }
}

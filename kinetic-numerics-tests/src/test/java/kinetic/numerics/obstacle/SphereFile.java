package kinetic.numerics.obstacle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the unit sphere as an STL file, with its poles on the z axis. */
final class SphereFile {
  private static final int BANDS = 48;

  private SphereFile() {}

  static Path write(Path folder) throws IOException {
    StringBuilder text = new StringBuilder("solid sphere\n");
    for (int band = 0; band < BANDS; band++) {
      for (int n = 0; n < 2 * BANDS; n++) {
        if (band < BANDS - 1) {
          facet(text, vertex(band, n), vertex(band + 1, n), vertex(band + 1, n + 1));
        }
        if (band > 0) {
          facet(text, vertex(band, n), vertex(band + 1, n + 1), vertex(band, n + 1));
        }
      }
    }
    return Files.writeString(folder.resolve("sphere.stl"), text.append("endsolid sphere\n"));
  }

  private static void facet(StringBuilder text, String... vertices) {
    text.append("facet normal 0 0 0\nouter loop\n")
        .append(String.join("", vertices))
        .append("endloop\nendfacet\n");
  }

  private static String vertex(int band, int n) {
    double polar = Math.PI * band / BANDS, round = Math.PI * (n % (2 * BANDS)) / BANDS;
    double radius = band == BANDS ? 0 : Math.sin(polar);
    return "vertex %s %s %s\n"
        .formatted(radius * Math.cos(round), radius * Math.sin(round), Math.cos(polar));
  }
}

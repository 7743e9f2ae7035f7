package kinetic.distribution.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the text files that lie beside a class. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> neighbour, String name) throws IOException {
    try (InputStream content = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

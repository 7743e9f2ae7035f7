package kinetic.distribution.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import kinetic.support.Cases;

/** Writes and builds plugins as a third party would. */
public final class Sources {
  static final Path API = Cases.CHECKOUT.resolve("kinetic-api/target/classes");
  static final String SERVICE = "META-INF/services/kinetic.api.PhysicsPlugin";

  /** The line of {@link #physics} that holds the flux. */
  public static final int FLUX_LINE = 6;

  private Sources() {}

  /** The class {@code Law} of a scalar physics, in a package or in none. */
  public static String physics(String packageName, String name, String flux) {
    return """
        %s import kinetic.api.*;
        public class Law extends AbstractPlugin implements PhysicsPlugin {
          public Law() { super("%s", "A test"); }
          public Physics create(Options options, Grid grid) {
            return Physics.builder("u").speed((axis, u) -> Math.abs(u[0]))
                .flux((axis, u, flux) -> { %s })
                .build();
          }
        }
        """
        .formatted(packageName.isEmpty() ? "" : "package " + packageName + ";", name, flux);
  }

  static String module(String name, String requires) {
    return "module %s { requires kinetic.api; %s provides kinetic.api.PhysicsPlugin with %1$s.Law; }"
        .formatted(name, requires);
  }

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A library whose {@code lib.Half.of} halves a number. */
  static Path library(Path jar, boolean modular) throws IOException {
    String half =
        "package lib; public class Half { public static double of(double x) { return x / 2; } }";
    return jar(
        jar,
        modular
            ? Map.of("Half.java", half, "module-info.java", "module lib { exports lib; }")
            : Map.of("Half.java", half),
        API);
  }

  /** Compiles the Java files among some files, and packs the classes with the others. */
  static Path jar(Path jar, Map<String, String> files, Path... against) throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), ".build");
    Path classes = Files.createDirectory(work.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    arguments.add(files.containsKey("module-info.java") ? "--module-path" : "--class-path");
    arguments.add(String.join(":", List.of(against).stream().map(Path::toString).toList()));
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (file.getKey().endsWith(".java")) {
        arguments.add(write(work.resolve(file.getKey()), file.getValue()).toString());
      } else {
        write(classes.resolve(file.getKey()), file.getValue());
      }
    }
    tool("javac", arguments.toArray(String[]::new));
    tool("jar", "--create", "--file=" + jar, "-C", classes.toString(), ".");
    return jar;
  }

  static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}

package kinetic.distribution.image;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Links the modules on the module path into a self-contained image. The build runs it on a JDK. */
public final class BuildImage {
  private BuildImage() {}

  /** Takes the folder of the examples, and the folder to create. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path examples = Path.of(arguments[0]);
    Path image = Path.of(arguments[1]);
    link(System.getProperty("jdk.module.path"), image);
    copyExamples(examples, Files.createDirectory(image.resolve("examples")));
    copyResource("jvm.options", image.resolve("lib"));
    trainStartUp(image);
    // The launcher comes last: its presence says that the image is complete.
    Path launcher = copyResource("kinetic", image.resolve("bin"));
    if (!launcher.toFile().setExecutable(true, false)) {
      throw new IOException("Cannot make " + launcher + " executable");
    }
  }

  private static void link(String modulePath, Path image) throws IOException {
    Path[] entries =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(modulePath)
            .map(Path::of)
            .toArray(Path[]::new);
    String modules =
        ModuleFinder.of(entries).findAll().stream()
            .map(module -> module.descriptor().name())
            .sorted()
            .collect(Collectors.joining(","));
    StringWriter log = new StringWriter();
    int status =
        ToolProvider.findFirst("jlink")
            .orElseThrow(() -> new IOException("This Java has no jlink. Use a full JDK."))
            .run(
                new PrintWriter(log),
                new PrintWriter(log),
                "--module-path",
                modulePath,
                "--add-modules",
                modules,
                "--no-header-files",
                "--no-man-pages",
                "--output",
                image.toString());
    if (status != 0) {
      throw new IOException("jlink failed: " + log);
    }
  }

  private static void copyExamples(Path source, Path target) throws IOException {
    try (Stream<Path> files = Files.list(source)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).toList()) {
        Files.copy(file, target.resolve(String.valueOf(file.getFileName())));
      }
    }
  }

  /** Runs a small case, from which the JVM caches the classes that every run loads. */
  private static void trainStartUp(Path image) throws IOException, InterruptedException {
    Path scratch = Files.createDirectory(image.resolve("training"));
    Process training =
        new ProcessBuilder(
                image.resolve("bin/java").toString(),
                "@" + image.resolve("lib/jvm.options"),
                "-XX:AOTCacheOutput=lib/kinetic.aot",
                "--module",
                "kinetic.distribution/kinetic.distribution.cli.Main",
                "run",
                copyResource("training.toml", scratch).toString(),
                "--out",
                scratch.toString(),
                "--threads",
                "2")
            .directory(image.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(training.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (training.waitFor() != 0) {
      throw new IOException("The linked image cannot run a case: " + log);
    }
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static Path copyResource(String name, Path folder) throws IOException {
    try (InputStream content = Objects.requireNonNull(BuildImage.class.getResourceAsStream(name))) {
      Files.copy(content, folder.resolve(name));
    }
    return folder.resolve(name);
  }
}

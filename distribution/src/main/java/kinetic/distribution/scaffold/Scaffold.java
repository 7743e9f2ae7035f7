package kinetic.distribution.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.files.Folders;
import kinetic.distribution.files.Resources;
import kinetic.engine.plugin.Registry;
import kinetic.engine.text.Words;

/**
 * The files of a new physics plugin. A valid name has no character that Java, XML or TOML would
 * read as anything but text.
 */
public record Scaffold(String name) {
  public static final String CASE = "case.toml";

  private static final int LONGEST_NAME = 40;

  public Scaffold {
    if (!Registry.isName(name) || name.length() > LONGEST_NAME) {
      throw new BadInputException(
          "\"%s\" cannot name a plugin. Use up to %s letters, digits, hyphens and underscores, and start with a letter or a digit."
              .formatted(Words.excerpt(name), LONGEST_NAME));
    }
  }

  /** Writes one source file and a case, and returns the source file. */
  public Path writeSingleFile(Path folder) throws IOException {
    write(folder.resolve(CASE), fill("case"));
    return write(folder.resolve(className() + ".java"), fill("plugin"));
  }

  /** Writes a Maven project with its own copy of an SDK, and returns the plugin's source file. */
  public Path writeProject(Path folder, Path sdk, String version) throws IOException {
    String packageFolder = packageName().replace('.', '/');
    Folders.copy(sdk, folder.resolve("sdk"), _ -> true);
    write(folder.resolve(CASE), fill("case"));
    write(folder.resolve("pom.xml"), fill("pom").replace("@VERSION@", version));
    write(folder.resolve(".gitignore"), "/out/\n/target/\n");
    write(folder.resolve("src/main/java/module-info.java"), fill("module"));
    write(folder.resolve("src/test/java", packageFolder, className() + "Test.java"), fill("test"));
    return write(
        folder.resolve("src/main/java", packageFolder, className() + ".java"),
        "package " + packageName() + ";\n\n" + fill("plugin"));
  }

  /** Maven, and file names in some locales, take ASCII only. */
  private String ascii() {
    return name.codePoints()
        .mapToObj(
            letter -> letter < 128 ? Character.toString(letter) : "u" + Integer.toHexString(letter))
        .collect(Collectors.joining());
  }

  /** The ending keeps it apart from keywords, and from the classes of Java and of the API. */
  private String className() {
    return Arrays.stream(ascii().split("[-_]+"))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining("", "", "Equation"))
        .replaceFirst("^(?=[0-9])", "The");
  }

  private String packageName() {
    return "org.example." + className().toLowerCase(Locale.ROOT);
  }

  private String fill(String template) throws IOException {
    return Resources.text(Scaffold.class, template + ".template")
        .replace("@CLASS@", className())
        .replace("@PACKAGE@", packageName())
        .replace("@ARTIFACT@", ascii() + "-plugin")
        .replace("@NAME@", name);
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    return Files.writeString(file, text);
  }
}

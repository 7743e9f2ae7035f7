package kinetic.distribution.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import kinetic.distribution.files.Folders;
import kinetic.support.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavadocTest {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile(
          " *(public )?((static|final|abstract|sealed|non-sealed) )*(class|interface|enum|record) .*");

  @ParameterizedTest
  @ValueSource(strings = {"kinetic-api", "kinetic-engine", "kinetic-testkit"})
  void everyExportedTypeHasJavadoc(String module) throws IOException {
    Path sources = Cases.CHECKOUT.resolve(module + "/src/main/java");
    List<String> packages =
        EXPORT
            .matcher(Files.readString(sources.resolve("module-info.java")))
            .results()
            .map(export -> export.group(1))
            .toList();
    assertThat(packages).isNotEmpty();
    for (String name : packages) {
      for (Path file : Folders.list(sources.resolve(name.replace('.', '/')))) {
        if (Files.isRegularFile(file)) {
          assertDocumented(file);
        }
      }
    }
  }

  private static void assertDocumented(Path file) throws IOException {
    List<String> lines =
        Files.readAllLines(file).stream().filter(line -> !line.matches(" *@.*")).toList();
    String top = lines.stream().filter(line -> line.startsWith("public ")).findFirst().orElse("");
    for (int n = 0; !top.isEmpty() && n < lines.size(); n++) {
      String line = lines.get(n);
      if (TYPE.matcher(line).matches()
          && (line.contains("public ") || top.contains(" interface "))) {
        assertThat(lines.get(n - 1)).as("the line above %s in %s", line, file).endsWith("*/");
      }
    }
  }
}

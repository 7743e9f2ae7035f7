package kinetic.distribution.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kinetic.support.Cases;

/** The folder of a run. */
public record Results(Path path) {
  /** Runs a case into this folder, in this JVM. */
  public Outcome run(Path file, String... more) {
    return Outcome.kinetic(arguments(file, more).toArray());
  }

  /** Runs a bundled case into this folder, in this JVM. */
  public Outcome run(String example, String... more) {
    return run(Cases.file(example), more);
  }

  /** The arguments of a run. A word that does not start with a dash is an assignment. */
  public List<String> arguments(Path file, String... more) {
    List<String> words = new ArrayList<>(List.of("run", file.toString(), "--out", path.toString()));
    Arrays.stream(more).forEach(word -> words.add(word.startsWith("-") ? word : "--set=" + word));
    return words;
  }

  public Path file(String name) {
    return path.resolve(name);
  }

  /** The sorted names of the files that start with a prefix. */
  public List<String> names(String prefix) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith(prefix))
          .sorted()
          .toList();
    }
  }

  public Path newestCheckpoint() throws IOException {
    return file(names("checkpoint").getLast());
  }

  public JsonObject summary() throws IOException {
    return JsonParser.parseString(Files.readString(file("summary.json"))).getAsJsonObject();
  }

  /** One column of a CSV file, with NaN for an empty field. */
  public double[] column(String name, String title) throws IOException {
    List<String> lines = Files.readAllLines(file(name));
    int column = List.of(lines.getFirst().split(",", -1)).indexOf(title);
    assertThat(column).as("the position of %s in %s", title, lines.getFirst()).isNotNegative();
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1)[column])
        .mapToDouble(field -> field.isEmpty() ? Double.NaN : Double.parseDouble(field))
        .toArray();
  }

  public void assertSameFramesAs(Results other) throws IOException {
    assertThat(names("frame")).isNotEmpty().isEqualTo(other.names("frame"));
    for (String name : names("frame")) {
      assertThat(file(name)).hasSameBinaryContentAs(other.file(name));
    }
  }
}

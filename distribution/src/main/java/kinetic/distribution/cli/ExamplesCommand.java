package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.image.Image;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "examples", description = "Lists the bundled cases, or prints one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExamplesCommand implements Callable<Integer> {
  private static final String SUFFIX = ".toml";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "Prints this case, to be saved and edited.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    SortedMap<String, Path> examples = find();
    if (examples.isEmpty()) {
      throw new BadInputException(
          "This distribution holds no examples, since their plugins were left out.");
    }
    PrintWriter out = spec.commandLine().getOut();
    if (name == null) {
      int width = examples.keySet().stream().mapToInt(String::length).max().orElse(0);
      for (Map.Entry<String, Path> example : examples.entrySet()) {
        // An example opens with a comment that says what it shows.
        String headline = Files.readString(example.getValue()).lines().findFirst().orElse("");
        out.println(
            example.getKey()
                + " ".repeat(width + 2 - example.getKey().length())
                + headline.replaceFirst("^#\\s*", ""));
      }
      return 0;
    }
    Path file = examples.get(withoutSuffix(name));
    if (file == null) {
      throw new BadInputException(
          "There is no example "
              + Words.excerpt(name)
              + ". "
              + Words.remedyFor(name, examples.keySet()));
    }
    out.print(Files.readString(file));
    return 0;
  }

  private static SortedMap<String, Path> find() throws IOException {
    SortedMap<String, Path> examples = new TreeMap<>();
    Image image = new Image(Installation.home());
    try {
      for (Path file : image.examples()) {
        examples.put(withoutSuffix(String.valueOf(file.getFileName())), file);
      }
    } catch (IOException e) {
      throw new IOException(
          "Cannot read the examples in " + image.exampleFolder() + ": " + Words.reason(e) + ".", e);
    }
    return examples;
  }

  private static String withoutSuffix(String name) {
    return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }
}

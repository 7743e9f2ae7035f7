package kinetic.distribution.image;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kinetic.engine.text.Words;

/** A JDK whose tools can be run. An image has none of them but the compiler. */
public record Jdk(Path home) {
  /** Finds one on this machine. */
  static Jdk find(Image image) throws IOException {
    try {
      return new Jdk(Path.of(output(new ProcessBuilder(image.jdkFinder().toString())).strip()));
    } catch (IOException e) {
      throw new IOException(
          "Assembling needs a JDK %s, and none was found. Install one, and set JAVA_HOME to its folder."
              .formatted(Runtime.version().feature()),
          e);
    }
  }

  /** Runs a tool, and returns what it printed. */
  public String run(String tool, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.addFirst(home.resolve("bin", tool).toString());
    // The tools run for seconds only, which the optimising compiler would not shorten.
    command.add(1, "-J-XX:TieredStopAtLevel=1");
    try {
      return output(new ProcessBuilder(command));
    } catch (IOException e) {
      throw new IOException(tool + " failed: " + e.getMessage(), e);
    }
  }

  /** Runs a process to its end. If it fails, what it printed is the message, on one line. */
  static String output(ProcessBuilder command) throws IOException {
    // These make a JVM print a notice, and could spoil the start-up cache.
    command
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    // Inside a job, the training run would take itself for one of the ranks.
    command.environment().put("KINETIC_MPI", "off");
    Process process = command.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          Words.printable(log.replaceAll("(?m)^(WARNING: |\\tat ).*", "").strip()));
    }
    return log;
  }
}

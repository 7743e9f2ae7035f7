package kinetic.distribution.image;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kinetic.engine.text.Words;

/**
 * A JDK whose tools can be run. An image has none of them but the compiler.
 *
 * @param watcher is told each process that is started
 */
public record Jdk(Path home, Consumer<Process> watcher) {
  /** With the JVM's defaults, no tool would start under a login node's ulimit -v. */
  static final List<String> SMALL_RESERVES =
      List.of(
          "-XX:+UseSerialGC", "-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m");

  public Jdk(Path home) {
    this(home, _ -> {});
  }

  /** Finds one on this machine. */
  static Jdk find(Image image) throws IOException {
    try {
      return new Jdk(
          Path.of(output(new ProcessBuilder(image.jdkFinder().toString()), _ -> {}).strip()));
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
    SMALL_RESERVES.forEach(option -> command.add(1, "-J" + option));
    try {
      return output(new ProcessBuilder(command));
    } catch (IOException e) {
      throw new IOException(tool + " failed: " + e.getMessage(), e);
    }
  }

  /** Runs a process to its end. If it fails, what it printed is the message, on one line. */
  String output(ProcessBuilder command) throws IOException {
    return output(command, watcher);
  }

  private static String output(ProcessBuilder command, Consumer<Process> watcher)
      throws IOException {
    // These make a JVM print a notice, and could spoil the start-up cache.
    command
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    // Inside a job, the training run would take itself for one of the ranks.
    command.environment().put("KINETIC_MPI", "off");
    command.environment().put("MALLOC_ARENA_MAX", "2");
    Process process = command.redirectErrorStream(true).start();
    watcher.accept(process);
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          Words.printable(log.replaceAll("(?m)^(WARNING: |\\tat ).*", "").strip()));
    }
    return log;
  }
}

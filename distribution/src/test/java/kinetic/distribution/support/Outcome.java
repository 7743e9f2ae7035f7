package kinetic.distribution.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import kinetic.distribution.cli.Main;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  private static final int PATIENCE_MINUTES = 5;

  /** Runs a {@code kinetic} command in this JVM. Logged warnings are not captured. */
  public static Outcome kinetic(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words(arguments));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** A command to start in a folder, for {@link #of}. */
  public static ProcessBuilder command(Path folder, Object... words) {
    return new ProcessBuilder(words(words)).directory(folder.toFile());
  }

  /** For one of many short runs of the image, which the optimising compiler would only delay. */
  public static ProcessBuilder brief(ProcessBuilder command) {
    command.environment().put("KINETIC_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    return command;
  }

  /** Runs a process to its end. */
  public static Outcome of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("kinetic", ".out");
    Path err = Files.createTempFile("kinetic", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", command.command())
          .isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
  }

  public Outcome assertSucceeded() {
    assertThat(status).as("exit status, after: %s%s", out, err).isZero();
    return this;
  }

  /** Asserts an exit status, and one message that holds all the fragments. */
  public void assertRefused(int expectedStatus, String... fragments) {
    assertThat(err).startsWith("error: ").hasLineCount(1).contains(fragments);
    assertThat(status).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
  }
}

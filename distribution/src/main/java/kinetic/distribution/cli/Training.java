package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/**
 * Does in one process what users do most, while an image's start-up cache is recorded. It starts in
 * the image's folder, with the arguments of a run that has to succeed.
 */
public final class Training {
  private static final String TUBE = "examples/sod.toml";
  private static final List<String> SCHEMES =
      List.of(
          "{}",
          "{stabilisers=['limiter','positivity']}",
          "{stabilisers=[]}",
          "{method='one-step'}");

  private Training() {}

  public static void main(String[] run) {

    for (String scheme : SCHEMES) {
      String choice = "--set=scheme=" + scheme;
      attempt("check", TUBE, choice);
      attempt("run", TUBE, choice, "--set=time.end=0.02", "--out=training/tube", "--overwrite");
      attempt(Stream.concat(Stream.of(run), Stream.of(choice)).toArray(String[]::new));
    }
    Main.main(run);
  }

  /** An image may lack the plugins for a command, whose classes it then does not need. */
  private static void attempt(String... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.execute(nowhere, nowhere, arguments);
  }
}

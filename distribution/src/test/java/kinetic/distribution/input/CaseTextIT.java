package kinetic.distribution.input;

import static kinetic.distribution.support.Outcome.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The image gives the same frames however a case is saved, and wherever. */
class CaseTextIT {
  private static final String CASE =
      """
      # Sto\u00dfrohr, 20 \u00b0C
      physics = { name = "euler", gamma = 1.4 }
      grid = { lower = [0], upper = [1], cells = [2] }
      initial.file = "d\u00e9but.csv"
      boundary.all = "periodic"
      time.end = 1
      output.formats = ["csv", "vti", { name = "png", view = "values", size = 100 }]
      """;

  /** The shell spells the accents, so that this JVM's own locale does not matter. */
  private static final String RUN =
      """
      place=$'mes donn\\303\\251es'
      mkdir -p "$place" && cp saved.toml "$place/" &&
        printf 'X;RHO;P\\n0,25;1,5;1\\n0,75;1;0,1\\n' >"$place/"$'d\\303\\251but.csv' &&
        "$0" run "$place/saved.toml" --out "$place/out" && mv "$place/out" "$1"
      status=$?
      rm -r "$place"
      exit $status
      """;

  @TempDir Path folder;

  private Results run(String name, String text, String encoding, String locale) throws Exception {
    Files.writeString(folder.resolve("saved.toml"), text, Charset.forName(encoding));
    Path launcher = Path.of(System.getProperty("kinetic.image"), "bin", "kinetic");
    ProcessBuilder run = command(folder, "bash", "-c", RUN, launcher, name);
    run.environment().remove("LC_ALL");
    run.environment().put("LANG", locale + ".UTF-8");
    // A locale need not be installed for Java to follow it.
    run.environment().put("KINETIC_JAVA_OPTIONS", "-Duser.language=" + locale.substring(0, 2));
    assertThat(Outcome.of(run).assertSucceeded().out()).startsWith("Reached t = 1 ");
    return new Results(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true, de_DE", "UTF-16LE, true, tr_TR", "windows-1252, false, de_DE"})
  void encodingLineEndsLocaleAndFolderChangeNoByte(String encoding, boolean marked, String locale)
      throws Exception {
    String windows =
        (marked ? "\uFEFF" : "")
            + CASE.replace("\n", "\r\n").replace("[2]", "[2.0]").replace("[1]", "[1.0]");

    run("saved", windows, encoding, locale)
        .assertSameFramesAs(run("plain", CASE, "UTF-8", "en_US"));
  }
}

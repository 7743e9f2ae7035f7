package kinetic.distribution.input;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Frame;
import kinetic.api.Measurement;
import kinetic.api.MeasurementPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuringMistakesTest {
  private static final String CASE =
      """
      physics.name = "euler"
      grid = { lower = [0, 0], upper = [1, 2], cells = [8, 8] }
      initial = { rho = 1, p = 1 }
      boundary.all = "wall"
      time.end = 1
      """;

  /** A tilde starts a new line, and the first is line 6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          derived.p = 1 | 6 | p is a variable of the physics. Choose another
          derived.velocity = 1 | 6 | is a vector of the physics
          derived.time = 't' | 6 | has its own meaning in the output
          derived.x = 1 | 6 | has its own meaning in formulas
          define.a = 1~derived.a = 2 | 7 | is also under [define]
          derived.a = 1~derived.a = 2 | 7 | Write each key once
          derived.'=cmd(),' = 1 | 6 | this cannot be a name
          integrals.'<b>' = 1 | 6 | this cannot be a name
          derived.a = [1]~integrals.b = 'a' | 6 | a formula in quotes
          derived = 'a' | 6 | this has to be a table
          derived.c = 'a'~derived.a = 'b + 1'~derived.b = 'ddx(c)'~integrals.d = 'b' | 7 | needs a itself, through b, c. Break
          define.a = 'b'~derived.b = 'a' | 6 | Break the circle
          derived.a = 'b'~derived.b = 'rh'~integrals.c = 'a' | 7 | Did you mean rho?
          derived.a = 'ddz(p)'~derived.b = 'a'~integrals.c = 'b' | 6 | the grid has no z axis
          derived.a = 'ddx(p, 2)' | 6 | takes 1 argument
          derived.a = 'ddx(ddx(ddy(ddy(ddx(p)))))' | 6 | nested 4 deep
          source.rho = 'ddx(p)' | 6 | only in [derived] and [integrals]
          define.a = 'ddx(x)'~exact.p = 'a' | 7 | ddx, in a, can be taken only
          derived.a = 'p'~source.rho = 'a' | 7 | a is a derived variable
          [[probe]]~name = 'a'~at = [0.5, 2.01] | 8 | outside the grid. Choose y from 0.0 to 2.0
          [[probe]]~name = 'a'~at = [0.5] | 8 | one number for each dimension
          [[probe]]~name = 'a'~at = [0.5, nan] | 8 | finite number
          [[probe]]~name = 'a' | 6 | probe.at is missing
          [[probe]]~at = [0, 0] | 6 | probe.name is missing
          [[probe]]~name = '../a'~at = [0, 0] | 7 | part of a file's name
          [[probe]]~name = 'a'~at = [0, 0]~[[probe]]~name = 'A'~at = [1, 1] | 10 | another probe has this name
          probe = ['a'] | 6 | Write [[probe]]
          [[measurement]]~name = 'front' | 7 | no such measurement plugin. Load one with --plugins
          time.max_steps = 2.5 | 6 | whole number
          time.steady = 0 | 6 | above 0
          time.max_dt = 1e-30 | 6 | never reach time.end
          """)
  void eachGetsOneMessageWithItsLine(String lines, int line, String remedy, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), CASE + lines.replace('~', '\n'));
    kinetic("check", file).assertRefused(2, "case.toml:" + line + ":", remedy);
  }

  private static final class Fussy extends AbstractPlugin
      implements MeasurementPlugin, Measurement {
    private final List<String> quantities;

    Fussy(String quantities) {
      super("fussy", "Refuses every state");
      this.quantities = List.of(quantities.split(" "));
    }

    @Override
    public Measurement create(Options options, Setup setup) {
      return this;
    }

    @Override
    public List<String> quantities() {
      return quantities;
    }

    @Override
    public void measure(Frame frame, double[] values) {
      throw new IllegalArgumentException("this needs a shock");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a a | 'fussy' | distinct identifiers
          a,b | 'fussy' | distinct identifiers
          a | ['fussy', 'fussy'] | Tell them apart with a line such as label
          a | { name = 'fussy', label = '=1' } | this cannot be a name
          a | 'fussy' | case:6: measurement = "fussy": this needs a shock.
          """,
      quoteCharacter = '`')
  void aMeasurementIsCheckedBeforeTheRun(String quantities, String choice, String message) {
    Plugins plugins = Plugins.installed().with(new Fussy(quantities));
    assertThatThrownBy(() -> Simulation.of(Case.parse(CASE + "measurement = " + choice), plugins))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(message);
  }
}

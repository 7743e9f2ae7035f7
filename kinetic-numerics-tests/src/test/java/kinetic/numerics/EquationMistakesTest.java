package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong equations get one message with their line, before a run or as soon as it shows them. */
class EquationMistakesTest {
  /** The seventh line is free for one more key. */
  private static final String WATER =
      """
      [physics]
      name = "equations"
      conserved = ["h", "hu"]
      flux_x = ["hu", "hu^2 / h + 9.81 * h^2 / 2"]
      speed_x = "abs(hu / h) + sqrt(9.81 * h)"
      positive = ["h"]
      #
      [grid]
      lower = [-5]
      upper = [5]
      cells = [100]
      [initial]
      h = "if(x < 0, 3, 1)"
      hu = 0
      [boundary]
      all = "outflow"
      [time]
      end = 0.5
      """;

  private static Case water(String line) {
    String key = line.substring(0, line.indexOf(' '));
    String old = WATER.lines().filter(each -> each.startsWith(key + " ")).findFirst().orElse("#");
    return Case.parse(WATER.replace(old, line));
  }

  private static void assertRefused(Case description, String... fragments) {
    assertThatThrownBy(() -> Simulation.of(description).close())
        .isInstanceOfSatisfying(
            InvalidCaseException.class,
            e -> assertThat(e.mistakes()).singleElement().asString().contains(fragments));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          conserved = ['h', 'h'];                     3; h is listed twice
          conserved = ['h', 't'];                     3; cannot have this name
          conserved = [];                             3; is empty
          conserved = 2;                              3; list of names
          flux_x = ['hu'];                            4; for each of h, hu
          flux_x = ['hu', 'g * h'];                   4; g is not known
          flux_x = ['hu', true];                      4; a formula in quotes
          flux_x = ['x * hu', 'h'];                   4; not on x
          flux_x = ['hu', 'h * t'];                   4; not on t
          flux_x = ['hu', 'ddx(h)'];                  4; ddx can be taken only
          flux_x = ['hu', 'log(h - 2)'];              4; NaN
          speed_x = ['1', '2'];                       5; signed_speeds_x
          speed_x = 'sqrt(9.81 * h)';                 5; has an eigenvalue of size
          speed_x = 'hu / h + sqrt(9.81 * h)';        5; has an eigenvalue of size
          speed_x = 'abs(hu / h) + sqrt(9.8 * h)';    5; has an eigenvalue of size 3.13209
          speed_x = 5.5;                              5; has an eigenvalue of size
          positive = ['H'];                           6; Did you mean h?
          positive = ['h > 0'];                       6; whose sign is to be kept
          non_negative = ['h'];                       7; listed twice
          signed_speeds_x = 'hu';                     7; a list of two formulas
          signed_speeds_x = [0, 'sqrt(9.81 * h)'];    7; the slowest signed speed along x is 0
          vectors = ['hu'];                           7; has to be a table
          vectors = { q = ['hu', 'h'] };              7; follow each other
          vectors = { q = ['hv'] };                   7; no variable hv
          vectors = { h = ['hu'] };                   7; a name of its own
          vectors = { q = ['hu'], r = ['hu'] };       7; shares a component
          flux_y = [0, 0];                            1; speed_y is missing
          all = 'wall';                               4; as in vectors =
          """)
  void aMistakeIsNamedWithItsLine(String line, int number, String problem) {
    assertRefused(water(line), "case:" + number + ": ", problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          physics.to_primitive=['h', 'hu'];           so that each undoes the other
          physics.to_primitive=['h', 'u'];            Break the circle
          physics.to_primitive=['hu / h', 'h'];       Check the order
          physics.primitive=['h', 'u', 'c'];          as many as conserved
          define.hu=1;                                hu is a variable of the physics
          initial.h=hu;                               hu is not known here
          """)
  void primitiveVariablesHaveToFit(String assignment, String problem) {
    Case primitive =
        Cases.set(
            Case.parse(WATER.replace("hu = 0", "u = 0")),
            "physics.primitive=['h', 'u']",
            "physics.to_primitive=['h', 'hu / h']",
            "physics.to_conserved=['h', 'h * u']");
    assertRefused(primitive.withAssignment(assignment), problem);
  }

  @Test
  void whatABoundaryLetsInLaterCounts() {
    assertRefused(
        Cases.set(
            water("speed_x = 4"),
            "initial.h=1",
            "boundary.x_lower={name='fixed', h=1, hu='4 * t'}"),
        "case:5: ",
        "has an eigenvalue of size");
  }

  /** The water is at rest, so only the run shows that the speed lacks the velocity. */
  @ParameterizedTest
  @CsvSource({"relaxation, 1", "one-step, 1", "relaxation, 3"})
  void aRunStopsWhenItsFlowOutgrowsTheSpeed(String method, int ranks) {
    Case pushed =
        Cases.set(
            water("speed_x = 'sqrt(9.81 * h)'"),
            "initial.h=1",
            "source=[{hu='if(t > 0.4, 5, 0)'}]",
            "scheme.method=" + method);
    LocalJob.lead(
        ranks,
        Plugins.installed(),
        cluster -> {
          try (Simulation run = cluster.simulate(pushed, Plugins.installed(), OptionalInt.of(1))) {
            return assertThatThrownBy(run::run)
                .isInstanceOf(NumericalFailureException.class)
                .hasMessageContainingAll("case:5: physics.speed_x", "cannot be trusted");
          }
        });
  }

  @Test
  void aWallThatCannotReflectShowsOnceThereIsAFlow() {
    Case silent =
        Cases.set(
            Case.parse(WATER),
            "physics={name='equations', conserved=['p', 'u'], flux_x=['u', 'p'], speed_x=1}",
            "initial={p=0, u=0}",
            "source=[{p='exp(-x^2)'}]",
            "boundary.all=wall");
    assertThatThrownBy(() -> Cases.solve(silent))
        .isInstanceOf(NumericalFailureException.class)
        .hasMessageContaining("the wall at x_lower would not reflect");
  }

  /** Far from the top, rain raises a sheet of water evenly. Its flux is not smooth at h = 0. */
  @Test
  void aDrySlopeIsNoMistake() {
    Case slope =
        Cases.set(
            Case.parse(WATER),
            "physics={name='equations', conserved='h', flux_x='2 * h^(5 / 3)', non_negative='h'}",
            "physics.speed_x=10 / 3 * h^(2 / 3)",
            "initial={h=0}",
            "source=[{h=0.1}]");
    assertThat(Cases.solve(slope).field("h")[50]).isCloseTo(0.05, within(1e-9));
  }

  /** A run overshoots the states for which these were written, and has kinks and zeros. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flux_x='u^2 / 2', speed_x=1",
        "flux_x='u^2 / 2', speed_x='u'",
        "flux_x='min(u, 1 - u)', speed_x=1",
        "flux_x='u * (1 - u)', signed_speeds_x=['1 - 2 * u', '1 - 2 * u']",
        "flux_x=0, speed_x=0"
      })
  void aSharpBoundIsNoMistake(String laws) {
    Case jump =
        Cases.set(
            Case.parse(WATER),
            "physics={name='equations', conserved='u', " + laws + "}",
            "initial={u='if(x < 0, 1, 0)'}",
            "time.end=3");
    assertThat(Cases.solve(jump).extrema().get("u").largest()).isBetween(0.99, 1.01);
  }
}

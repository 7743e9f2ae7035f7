package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sides {@code far-field} and {@code outlet}, and {@code fixed} with a part of a state. */
class OpenBoundaryTest {
  private static final List<String> METHODS = List.of("relaxation", "one-step");

  /** Its speed is only a bound, and its discharge is a vector. */
  private static final String RIVER =
      "physics={name='equations', conserved=['h', 'hu'], flux_x=['hu', 'hu^2 / h + 9.81 * h^2 / 2'],"
          + " speed_x='abs(hu / h) + sqrt(9.81 * h)', positive=['h'], vectors={discharge=['hu']}}";

  private static Case line(String method, String... assignments) {
    return Cases.set(
        Cases.set(
            Case.empty(),
            "physics.name=euler",
            "grid={lower=[0], upper=[1], cells=[40]}",
            "time.end=1",
            "scheme.method=" + method),
        assignments);
  }

  private static double farthest(Simulation run, String variable, double value) {
    return Arrays.stream(run.field(variable)).map(v -> Math.abs(v - value)).max().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, -0.6, 1.8, -1.8})
  void aSoundPulseLeavesThroughTheFarField(double mach) {
    for (String method : METHODS) {
      // The slower half has just left, and what the faster one has sent back is still there.
      double end = 1.35 / Math.abs(1 - Math.abs(mach));
      Simulation run =
          Cases.solve(
              Cases.example(
                  "sound-pulse",
                  "define.stream=" + mach,
                  "time.end=" + end,
                  "scheme.method=" + method));

      assertThat(farthest(run, "p", 1) / 0.7e-3).as(method).isLessThan(0.01);
    }
  }

  @Test
  void aWaveOfAnyPhysicsLeaves() {
    for (String method : METHODS) {
      Simulation run =
          Cases.solve(
              line(
                  method,
                  RIVER,
                  "grid.cells=[100]",
                  "initial={h='1 + 0.002 * exp(-200 * (x - 0.5)^2)', hu=1}",
                  "boundary.all={name='far-field', h=1, hu=1}",
                  "time.end=0.38"));

      assertThat(farthest(run, "h", 1) / 0.001).as(method).isLessThan(1e-3);
    }
  }

  @Test
  void aShockLeavesTheStateBehindItAsItWas() {
    for (String method : METHODS) {
      Simulation run =
          Cases.solve(
              line(
                  method,
                  "grid.cells=[100]",
                  "initial={rho='if(x < 0.5, 1, 0.125)', p='if(x < 0.5, 1, 0.1)'}",
                  "boundary.x_lower={name='far-field', rho=1, p=1}",
                  "boundary.x_upper={name='far-field', rho=0.125, p=0.1}",
                  "time.end=0.4"));

      assertThat(Profile.of(run, "p").at(0.95)).as(method).isCloseTo(0.30313, within(0.002));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, -0.4, 3, -3})
  void theFarFieldFillsTheGridWithItsStream(double speed) {
    for (String method : METHODS) {
      Simulation run =
          Cases.solve(
              line(
                  method,
                  "initial={rho=2, p=0.5}",
                  "boundary.all={name='far-field', rho=1, vx=" + speed + ", p=1}",
                  "time.end=15"));

      assertThat(farthest(run, "rho", 1)).as(method).isLessThan(1e-6);
      assertThat(farthest(run, "vx", speed)).as(method).isLessThan(1e-6);
    }
  }

  @Test
  void aWaveThatTheFarFieldGivesPassesAtTheSchemesOrder() {
    String wave = "rho='1 + 0.1 * sin(6 * (x - 0.5 * t))', vx=0.5, p=1}";
    Case flow =
        line(
            "relaxation",
            "initial={" + wave,
            "exact={" + wave,
            "boundary.all={name='far-field', " + wave);
    double[] errors = new double[2];
    Arrays.setAll(
        errors,
        n -> Cases.solve(flow.with("grid.cells", List.of(40 << n))).errors().get("rho").mean());

    assertThat(Cases.order(errors[0], errors[1])).isGreaterThan(3.8);
  }

  @ParameterizedTest
  @CsvSource({"x_upper, x_lower, 1", "x_lower, x_upper, -1"})
  void anOutletHoldsThePressureOfASubsonicFlowOnly(String outlet, String inlet, int sign) {
    for (String method : METHODS) {
      for (double speed : new double[] {0.5 * sign, 1.3 * sign, -0.3 * sign}) {
        Simulation run =
            Cases.solve(
                line(
                    method,
                    "initial={rho=1, p=1, vx=" + speed + "}",
                    "boundary." + inlet + "={name='far-field', rho=1, p=1, vx=" + speed + "}",
                    "boundary." + outlet + "={name='outlet', p=1.1}",
                    "time.end=12"));

        assertThat(farthest(run, "p", Math.abs(speed) > 1.2 ? 1 : 1.1))
            .as("%s at %s", method, speed)
            .isLessThan(1e-6);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void theMeanPressureReturnsToTheOutletsOnceTheVortexHasLeft(String method) {
    Simulation run =
        Cases.solve(
            Cases.example("vortex-outlet", "grid.cells=[24,24]", "scheme.method=" + method));

    assertThat(run.integrals().get("mean_pressure")).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{name='outlet', h=2}", "{name='fixed', h=2, hu='from inside'}"})
  void aRiverTakesItsDischargeFromOneEndAndItsDepthFromTheOther(String outlet) {
    for (String method : METHODS) {
      Simulation run =
          Cases.solve(
              line(
                  method,
                  RIVER,
                  "grid.cells=[12]",
                  "initial.h=1.5",
                  "boundary={x_lower={name='fixed', hu=4.42}, x_upper=" + outlet + "}",
                  "time.end=12"));

      assertThat(farthest(run, "h", 2)).as(method).isLessThan(1e-6);
      assertThat(farthest(run, "hu", 4.42)).as(method).isLessThan(1e-6);
    }
  }

  @Test
  void aFixedStateThatLacksOnlyAVectorIsAtRest() {
    Case river = line("one-step", RIVER, "initial.h=1.5", "boundary.all={name='fixed', h=2}");

    assertThat(Cases.fields(Cases.solve(river)))
        .isDeepEqualTo(Cases.fields(Cases.solve(river.with("boundary.all.hu", 0))));
  }

  @Test
  void theResolvedCaseMeansTheSame() {
    Case river =
        line(
            "one-step",
            RIVER,
            "initial.h=1.5",
            "boundary={x_lower={name='fixed', hu=1}, x_upper={name='fixed', h=2, hu='from inside'}}");
    Simulation run = Cases.solve(river);

    assertThat(Cases.fields(Cases.solve(Case.parse(run.resolvedCase()))))
        .isDeepEqualTo(Cases.fields(run));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "outlet | no variable is given",
        "fixed | no variable is given",
        "{name='far-field', rho=1} | p is missing",
        "{name='outlet', p=-1} | p = -1",
        "{name='far-field', rho=-1, p=1} | rho = -1"
      })
  void aSideThatMakesNoSenseIsRefused(String side, String reason) {
    Case flow = line("relaxation", "initial={rho=1, vx=2, p=1}", "boundary.all=" + side);

    assertThatThrownBy(() -> Cases.solve(flow))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(reason);
  }

  private static Case square(String scheme, String... assignments) {
    return Cases.set(
        line(
            "relaxation",
            "scheme=" + scheme,
            "grid={lower=[-1, -1], upper=[1, 1], cells=[16, 16]}",
            "initial={rho='if(x^2 + y^2 < 0.3, 3, 1)', p='if(x^2 + y^2 < 0.3, 9, 1)'}",
            "time.end=0.7"),
        assignments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{name='far-field', rho=1, p=1}", "{name='outlet', p=1}"})
  void symmetryIsKeptToTheLastBit(String side) {
    Simulation run = Cases.solve(square("{}", "boundary.all=" + side));

    Symmetry.assertMirrored(run);
    Symmetry.assertDiagonal(run);
    Symmetry.assertMirrored(Cases.solve(square("{method='one-step'}", "boundary.all=" + side)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{epsilon=1e-3, lambda=12}", "{method='one-step'}"})
  void theBitsAreTheSameOnAnySplitAndAfterACheckpoint(String scheme, @TempDir Path folder)
      throws IOException {
    Case flow =
        square(
            scheme,
            "time.end=0.15",
            "source={momentum_x='-300 * x^8 * rho * vx', momentum_y='-rho'}",
            "boundary={x_lower={name='fixed', rho=1, vx=0.3}, x_upper={name='outlet', p='1 + t * y'},"
                + " y_lower={name='fixed', rho=1, p=1}, y_upper={name='far-field', rho=1, p='2 - y'}}");

    AnySplit.assertSameBits(flow, 4, folder);
  }
}

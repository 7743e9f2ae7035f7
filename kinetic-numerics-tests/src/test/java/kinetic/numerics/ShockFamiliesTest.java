package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What both shock schemes promise for any gas, jump, frame, units and grid. */
class ShockFamiliesTest {
  private static final List<String> WITH_VARIABLES = List.of("euler", PlainerEuler.SPEED_ONLY);

  private static void assertAtMost(
      double limit, List<String> kinds, long seed, ToDoubleFunction<ShockFamilies> measure) {
    for (ShockScheme scheme : ShockScheme.values()) {
      for (String physics : kinds) {
        ShockFamilies family = new ShockFamilies(scheme, physics, seed);
        assertThat(measure.applyAsDouble(family)).as("%s", family).isLessThanOrEqualTo(limit);
      }
    }
  }

  @Property(seed = "21", tries = 30, shrinking = ShrinkingMode.OFF)
  void pressureAndVelocityStayUniformAtAContact(@ForAll long seed) {
    assertAtMost(1e-9, WITH_VARIABLES, seed, ShockFamilies::errorAtContact);
  }

  @Property(seed = "22", tries = 80, shrinking = ShrinkingMode.OFF)
  void thePressureHardlyDipsAheadOfAShock(@ForAll long seed) {
    assertAtMost(0.03, List.of("euler"), seed, ShockFamilies::dipAheadOfShock);
  }

  @Property(seed = "23", tries = 30, shrinking = ShrinkingMode.OFF)
  void norAheadOfAShockFromAWall(@ForAll long seed) {
    assertAtMost(0.03, WITH_VARIABLES, seed, ShockFamilies::dipAheadOfReflection);
  }

  /** Without flattening they reach 8%. */
  @Property(seed = "26", tries = 20, shrinking = ShrinkingMode.OFF)
  void aSlowShockLeavesOnlyFaintRipples(@ForAll long seed) {
    assertAtMost(0.03, List.of("euler"), seed, ShockFamilies::ripplesBehindSlowShock);
  }

  /** An error that falls as the square root of the cell size would leave a half. */
  @Property(seed = "27", tries = 20, shrinking = ShrinkingMode.OFF)
  void fastFansConverge(@ForAll long seed) {
    assertAtMost(0.5, List.of("euler"), seed, ShockFamilies::restOfErrorInFastFans);
  }

  @Property(seed = "24", tries = 30, shrinking = ShrinkingMode.OFF)
  void aWeakShockHardlyOvershoots(@ForAll long seed) {
    assertAtMost(0.02, WITH_VARIABLES, seed, ShockFamilies::overshootOfWeakShock);
  }

  /**
   * A state that is not positive would end the run. Fronts outrun the data's speeds a few times.
   */
  @Property(seed = "25", tries = 50, shrinking = ShrinkingMode.OFF)
  void wildTubesStayPositiveAndKeepTheirStep(@ForAll long seed) {
    assertAtMost(
        4,
        List.of("euler", PlainerEuler.SPEED_ONLY, PlainerEuler.CONSERVED_ONLY),
        seed,
        ShockFamilies::stepsOfWildTube);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "toro-5; [400]; 0.01",
        "noh; [100]; 1e-6",
        "quadrants-3; [80,80]; 0.029",
        "double-mach; [160,40]; 1"
      })
  void norInTheExamples(String example, String cells, double ambient) {
    for (ShockScheme scheme : ShockScheme.values()) {
      Simulation run = Cases.solve(scheme.on(Cases.example(example, "grid.cells=" + cells)));

      assertThat(Arrays.stream(run.field("p")).min().orElseThrow())
          .as("%s", scheme)
          .isGreaterThan(0.97 * ambient);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGasExpandsIntoNearVacuum(ShockScheme scheme) {
    Simulation run =
        ShockTest.assertStaysPositive(
            scheme.on(
                Cases.example(
                    "sod",
                    "grid.cells=[200]",
                    "time.end=0.08",
                    "initial.rho=if(x < 0.5, 1, 1e-30)",
                    "initial.p=if(x < 0.5, 1, 1e-30)")));

    // At the gap the gas is sonic, with rho = (2 / (gamma + 1))^(2 / (gamma - 1)).
    assertThat(Profile.of(run, "rho").at(0.5)).isBetween(0.97 * 0.40188, 1.03 * 0.40188);
    assertThat(run.steps()).isLessThan(400);
  }
}

package kinetic.numerics.viscous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a viscous case is told. */
class ViscousMistakesTest {
  private static final String WATER =
      "physics={name='equations', conserved=['h', 'q'], flux_x=['q', 'q^2 / h + h^2 / 2'], speed_x='abs(q / h) + sqrt(h)', vectors={discharge=['q']}, diffusivity=[0, 1]}";

  private static Case cavity(String... assignments) {
    return Cases.set(Cases.example("cavity", "grid.cells=[6, 6]"), assignments);
  }

  private static void assertRefused(Case wrong, String words) {
    assertThatThrownBy(() -> Simulation.of(wrong).close())
        .isInstanceOfSatisfying(
            InvalidCaseException.class,
            e -> assertThat(e.mistakes()).anyMatch(text -> text.contains(words)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "physics.viscosity=-0.1 | physics.viscosity = -0.1: this has to be a number",
        "physics.viscosity=0.5 - T | physics.viscosity = ",
        "physics.viscosity=sqrt(0.5 - T) | viscosity or conduction is NaN",
        "physics.viscosity=x | may depend on T alone, and not on x",
        "physics.viscosity=rho | rho",
        "physics.viscosity=0 | no-slip needs viscosity",
        "physics={name='euler'} | no-slip needs viscosity",
        "physics.prandtl=0 | physics.prandtl",
        "boundary.y_upper.vy=1 | no mass passes",
        "boundary.y_upper.vz=1 | no component vz",
        "boundary.y_upper.vx=sqrt(x - 0.5) | finite",
        "boundary.y_upper.temperature=x - 0.5 | temperature is -0.416667"
      })
  void aGasIsRefused(String assignment, String words) {
    assertRefused(cavity(assignment), words);
  }

  @Test
  void aViscosityCannotReadAField() {
    assertRefused(
        cavity("physics.viscosity=mu").with("fields.mu", "0.1 + x"),
        "may depend on T alone, and not on the field mu");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "physics.diffusivity=[0, -1] | this has to be a number",
        "physics.diffusivity=[1] | a formula for each of h, q",
        "physics.diffusivity=[2, '0.5 - h'] | conduction is -0.5",
        "physics.diffusivity=[1, 0] | q does not diffuse",
        "physics.vectors={} | declares no vector",
        "boundary.all={name='no-slip', vx=1} | can slide only if",
        "boundary.all={name='no-slip', temperature=1} | conducts no temperature"
      })
  void equationsAreRefused(String assignment, String words) {
    Case channel =
        Cases.set(
            Case.empty(),
            WATER,
            "grid={lower=[0], upper=[1], cells=[8]}",
            "initial.h=1",
            "boundary.all=no-slip",
            "time.end=1");
    assertRefused(Cases.set(channel, assignment), words);
  }

  @Test
  void aViscosityThatTurnsNegativeEndsTheRun() {
    for (String method : ViscousProblems.METHODS) {
      Case heated =
          cavity(
              "grid.cells=[1, 1]",
              "physics.viscosity=0.01 * (1.1 - T)",
              "boundary={all='periodic'}",
              "source.energy=100",
              "scheme.method=" + method);
      assertThatThrownBy(() -> Cases.solve(heated))
          .isInstanceOf(NumericalFailureException.class)
          .hasMessageContaining("viscosity");
    }
  }

  @Test
  void aCaseMayHaveATOfItsOwn() {
    try (Simulation run = Simulation.of(cavity("define.T=3", "initial.rho=T", "derived.shown=T"))) {
      assertThat(run.field("shown")).containsOnly(3);
    }
    try (Simulation run = Simulation.of(cavity("derived.T=2 * rho"))) {
      assertThat(run.field("T")).containsOnly(2);
    }
  }

  /** The waves allow 0.9 h / 10, and the conduction 1.62 h^2 / (8 * 1.4 / 0.72). */
  @Test
  void theForecastKnowsWhatDiffusionCosts() {
    try (Simulation run = Simulation.of(cavity("physics.viscosity=1", "scheme.method=one-step"))) {
      assertThat(run.nextStepLimit()).isEqualTo("diffusion");
      assertThat(run.costOfDiffusion()).isCloseTo(0.09 * 6 * 8 * 1.4 / (0.72 * 1.62), within(1e-9));
    }
  }
}

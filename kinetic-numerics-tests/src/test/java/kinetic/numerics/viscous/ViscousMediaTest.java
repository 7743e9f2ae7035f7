package kinetic.numerics.viscous;

import static kinetic.numerics.viscous.ViscousProblems.METHODS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Diffusion with fields and equilibria. */
class ViscousMediaTest {
  private static Case steady(String state, String... assignments) {
    Case channel =
        Cases.example(
            "couette",
            "grid.cells=[3, 10]",
            "initial=" + state,
            "equilibrium=" + state,
            "time.max_steps=6");
    return Cases.set(channel, assignments);
  }

  private static Case named(String kind) {
    return switch (kind) {
      case "couette" -> steady("{rho='1.4 / (1 + 0.576 * (1 - y^2))', vx='2 * y', p=1}");
      case "polytrope" ->
          steady(
              "{rho='(2 - y)^1.5', p='(2 - y)^2.5 / 1.4'}",
              "source={name='gravity', acceleration=[0, '-2.5 / 1.4']}",
              "boundary.y_lower={name='no-slip', temperature=2}",
              "boundary.y_upper={name='no-slip', temperature=1}");
      case "isothermal" ->
          steady(
              "{rho='exp(-y)', p='exp(-y)'}",
              "source={name='gravity', acceleration=[0, -1]}",
              "boundary={all='wall', y_lower='no-slip'}");
      default ->
          Cases.set(
              Case.empty(),
              "physics={name='equations', conserved=['u'], flux_x=[0], speed_x=0, diffusivity=['k']}",
              "grid={lower=[0], upper=[1], cells=[20]}",
              "fields.k=if(x < 0.5, 1, 30)",
              "define.layers=if(x < 0.5, 30 * x, 14.5 + x)",
              "initial.u=layers",
              "equilibrium.u=layers",
              "boundary.all={name='fixed', u='layers'}",
              "time={end=1, max_steps=6}");
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"couette", "polytrope", "isothermal", "layers"})
  void anEquilibriumIsKept(String kind) {
    for (String method : METHODS) {
      try (Simulation run = Simulation.of(named(kind).with("scheme.method", method))) {
        double[][] before = Cases.fields(run);
        run.run();
        assertThat(Cases.fields(run)).as(method).isDeepEqualTo(before);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "couette | physics.prandtl=1 | energy would change",
        "couette | boundary.y_upper.vx=2.01 | vx = 2, but the wall holds 2.01",
        "couette | boundary.y_upper=wall | which the wall stops",
        "polytrope | boundary.y_lower=no-slip | energy diffuses with a flux of 0.347",
        "polytrope | boundary.y_upper.temperature=1.1 | T = 1, but the wall holds 1.1",
        "polytrope | physics.viscosity=0.1 * T | energy would change",
        "polytrope | obstacle=[{name='box', lower=[-1, -1], upper=[2, 0.3]}] | the obstacles would disturb",
        "layers | fields.k=1 | a jump or a kink at x = 0.5",
        "layers | define.layers=if(x < 0.3, 1, 2) | a jump or a kink at x = 0.3"
      })
  void aStateThatWouldDiffuseIsRefused(String kind, String change, String words) {
    assertThatThrownBy(() -> Simulation.of(Cases.set(named(kind), change)).close())
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aShearWaveOnCouetteFlowDecaysAtItsOwnRate() {
    Case flow =
        steady(
            "{rho=1, vx='1e-4 * y', p='1 / 1.4'}",
            "boundary.y_lower={name='no-slip', temperature=1}",
            "boundary.y_upper.vx=1e-4",
            "source.energy=-1e-9",
            "initial.vx=1e-4 * y + 1e-5 * sin(pi * y)",
            "grid.cells=[1, 15]",
            "time={end=0.2}");
    for (String method : METHODS) {
      double middle = Cases.solve(flow.with("scheme.method", method)).field("vx")[7];
      assertThat((middle - 5e-5) / 1e-5)
          .as(method)
          .isCloseTo(Math.exp(-0.02 * Math.PI * Math.PI), within(3e-3));
    }
  }

  /** The error at a jump is of first order, but no face may insulate. */
  @Test
  void heatPassesAJumpOfItsField() {
    for (String method : METHODS) {
      Case wall =
          Cases.set(
              Case.empty(),
              "physics={name='equations', conserved=['u'], flux_x=[0], speed_x=0, diffusivity=['k']}",
              "grid={lower=[0], upper=[1], cells=[20]}",
              "fields.k=if(x < 0.5, 1, 30)",
              "initial.u=if(x < 0.5, 30 * x, 14.5 + x)",
              "boundary.all={name='fixed', u='if(x < 0.5, 30 * x, 14.5 + x)'}",
              "scheme.method=" + method,
              "time.end=0.1");
      double[] u = Cases.solve(wall).field("u");
      assertThat((u[3] - u[2]) * 20).as(method).isCloseTo(30, within(2.0));
    }
  }
}

package kinetic.numerics.viscous;

import static kinetic.numerics.viscous.ViscousProblems.METHODS;
import static kinetic.numerics.viscous.ViscousProblems.error;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;

/** Diffusion in {@code equations}, and in a physics from the builder. */
class OtherDiffusionTest {
  private static Case line(String method, String... assignments) {
    Case line =
        Cases.set(
            Case.empty(),
            "grid={lower=[-1], upper=[1], cells=[40]}",
            "boundary.all=outflow",
            "scheme.method=" + method);
    return Cases.set(line, assignments);
  }

  private static Case starting(Case problem, String variable, String solution) {
    return problem.with("initial." + variable, solution).with("exact." + variable, solution);
  }

  @Test
  void burgersFrontShowsTheOrder() {
    String front = "0.5 - 0.5 * tanh(5 * (x - t / 2))";
    for (String method : METHODS) {
      Case burgers =
          starting(
                  line(
                      method,
                      "physics={name='equations', conserved=['u'], flux_x=['u^2 / 2'], speed_x='abs(u)', diffusivity=[0.05]}",
                      "time.end=0.05"),
                  "u",
                  front)
              .with("boundary.all", Map.of("name", "fixed", "u", front));
      // The error of the default stencil would cancel that of the diffusion on these grids.
      burgers = method.equals("one-step") ? burgers : Cases.set(burgers, "scheme.stencil.order=7");
      assertThat(Cases.order(error(burgers, "u", 1, 160), error(burgers, "u", 1, 320)))
          .as(method)
          .isGreaterThan(method.equals("one-step") ? 1.9 : 3.8);
    }
  }

  @Test
  void heatStaysBetweenOutflowSides() {
    for (String method : METHODS) {
      Case heat =
          starting(
              line(
                  method,
                  "physics={name='equations', conserved=['u'], flux_x=[0], speed_x=0, diffusivity=[1]}",
                  "time.end=0.1"),
              "u",
              "1 + exp(-pi^2 * t / 4) * sin(pi * x / 2) + exp(-pi^2 * t) * cos(pi * x)");
      Simulation run = Cases.solve(heat);
      assertThat(run.totals().get("u")).isCloseTo(2, within(1e-14));
      assertThat(run.errors().get("u").max()).isLessThan(method.equals("one-step") ? 1e-3 : 3e-6);
    }
  }

  @Test
  void barenblattsFrontMovesIntoNothing() {
    for (String method : METHODS) {
      Case porous =
          starting(
              line(
                  method,
                  "physics={name='equations', conserved=['u'], flux_x=[0], speed_x=0, diffusivity=['2 * u'], non_negative=['u']}",
                  "grid.cells=[80]",
                  "time.end=0.3"),
              "u",
              "max(0, 0.06 - x^2 / (12 * (t + 0.05)^(2 / 3))) / (t + 0.05)^(1 / 3)");
      Simulation run = Cases.solve(porous);
      assertThat(run.extrema().get("u").least()).as(method).isZero();
      assertThat(run.errors().get("u").mean()).as(method).isLessThan(1e-4);
    }
  }

  @Test
  void aRiverSticksToItsBanks() {
    for (String method : METHODS) {
      Case river =
          line(
              method,
              "physics={name='equations', conserved=['h', 'hu', 'hv'], vectors={discharge=['hu', 'hv']}, positive=['h'], diffusivity=[0, 0.1, 0.1]}",
              "physics.flux_x=['hu', 'hu^2 / h + h^2 / 2', 'hu * hv / h']",
              "physics.speed_x=abs(hu / h) + sqrt(h)",
              "boundary.all=no-slip",
              "initial.h=1",
              "exact.h=1",
              "time.end=1");
      Simulation run =
          Cases.solve(starting(river, "hv", "exp(-0.1 * pi^2 * t / 4) * cos(pi * x / 2)"));
      assertThat(run.errors().get("hv").max()).as(method).isLessThan(2e-4);
    }
  }

  /** Heat flows only along (1, 1), so the flux needs the gradient along a face. */
  private static final class Fibres extends AbstractPlugin implements PhysicsPlugin {
    Fibres() {
      super("fibres", "Conduction along the diagonal");
    }

    @Override
    public Physics create(Options options, Grid grid) {
      return Physics.builder("u")
          .flux((_, _, _) -> {})
          .speed((_, _) -> 0)
          .diffusion((_, _, gradients, flux) -> flux[0] = gradients[0][0] + gradients[1][0], _ -> 2)
          .build();
    }
  }

  @Test
  void aBuiltPhysicsGetsGradientsAlongItsFaces() {
    for (String method : METHODS) {
      Case plane =
          starting(
              line(
                  method,
                  "physics.name=fibres",
                  "grid={lower=[0, 0], upper=[2, 2]}",
                  "boundary.all=periodic",
                  "time.end=0.01"),
              "u",
              "sin(pi * (x - y)) + exp(-4 * pi^2 * t) * sin(pi * (x + y))");
      double[] errors = new double[2];
      for (int n = 0; n < errors.length; n++) {
        Case sized = plane.with("grid.cells", List.of(12 << n, 16 << n));
        errors[n] =
            Cases.solve(sized, Plugins.installed().with(new Fibres()), 1).errors().get("u").mean();
      }
      assertThat(Cases.order(errors[0], errors[1]))
          .as(method)
          .isGreaterThan(method.equals("one-step") ? 1.9 : 3.8);
    }
  }
}

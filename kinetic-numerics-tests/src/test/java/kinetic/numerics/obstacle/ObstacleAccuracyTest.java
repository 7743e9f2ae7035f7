package kinetic.numerics.obstacle;

import static kinetic.numerics.obstacle.ObstacleProblems.METHODS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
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

/** Flows round bodies against exact and published values, within what coarse grids allow. */
class ObstacleAccuracyTest {
  private static final String FAST = "one-step";

  @Test
  void theStepsShocksStandWithinACell() {
    var found = ObstacleProblems.step(FAST, 30, 0);

    assertThat(found.floor()).isCloseTo(0.31, within(1 / 30.0));
    assertThat(found.middle()).isCloseTo(0.428, within(1 / 30.0));
    assertThat(found.stem()).isCloseTo(0.6, within(1.5 / 30));
  }

  @ParameterizedTest
  @CsvSource({
    "wedge, one-step, 2, 10, 0",
    "wedge, relaxation, 3, 15, 0.4",
    "cone, one-step, 2.5, 20, 0.7"
  })
  void obliqueShocks(String body, String method, double mach, double angle, double share) {
    var found = ObstacleProblems.oblique(body, method, mach, angle, 60, share);

    assertThat(found.pressure()).isLessThan(0.02);
    assertThat(found.angle()).isCloseTo(0, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"cylinder, 12, 0.6981", "sphere, 32, 0.2149"})
  void bowShocksStandWithinHalfACell(String body, int cells, double standOff) {
    var found = ObstacleProblems.blunt(body, FAST, cells, 0.3);

    assertThat(found.nose()).isCloseTo(ObstacleProblems.PITOT, withinPercentage(3));
    assertThat(found.standOff()).isCloseTo(standOff, within(0.5 / cells));
  }

  @Test
  void aSphereFromAFileHasTheBallsDrag(@TempDir Path folder) throws IOException {
    double[] drags = ObstacleProblems.sphereDrags(FAST, 8, 0.3, folder);

    assertThat(drags[1]).isCloseTo(drags[0], withinPercentage(3));
  }

  @Test
  void theVortexConvergesAndItsArcsLeakEverLess() {
    for (String method : METHODS) {
      Simulation coarse = ObstacleProblems.vortex(method, 64, 0),
          fine = ObstacleProblems.vortex(method, 128, 0);

      assertThat(Cases.order(coarse.errors().get("rho").mean(), fine.errors().get("rho").mean()))
          .isGreaterThan(1.5);
      assertThat(Math.abs(fine.bodies().surfaceGains().get("rho")))
          .isLessThan(Math.abs(coarse.bodies().surfaceGains().get("rho")) / 2);
    }
  }

  /** On these grids the centre of a fluid cell all but touches the inner arc. */
  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.6})
  void theVortexIsAsAccurateWhereverItsArcsLie(double share) {
    double inPlace = ObstacleProblems.vortex(FAST, 32, 0).errors().get("rho").mean();

    assertThat(ObstacleProblems.vortex(FAST, 32, share).errors().get("rho").mean())
        .isLessThan(1.25 * inPlace);
  }

  @Test
  void aMachHundredShockTurnsACorner() {
    for (String method : METHODS) {
      Simulation run = ObstacleProblems.diffraction(method, 60, 0.4);

      assertThat(run.extrema().get("rho").least()).isPositive();
      assertThat(run.extrema().get("p").least()).isPositive();
      assertThat(ObstacleProblems.straightShock(run)).isCloseTo(1.6832, within(2 / 60.0));
    }
  }

  @Test
  void theBundledBodiesAtRestFeelNoForceAndTakeTheWholeStep() {
    Case flow = ObstacleProblems.example("bodies-at-rest", FAST, 60, 30);
    Simulation run = Cases.solve(flow);

    assertThat(run.steps()).isEqualTo(Cases.solve(flow.with("obstacle", List.of())).steps());
    assertThat(run.bodies().forces().values())
        .allSatisfy(
            force -> assertThat(Math.hypot(force.total(0), force.total(1))).isLessThan(1e-14));
  }

  /** Between a turning cylinder and a fixed one, the speed is a r + b / r. */
  @Test
  void aTurningCylinderDragsTheGasRound() {
    Case flow =
        Case.parse(
            """
            physics = { name = 'navier-stokes', viscosity = 0.5, gas_constant = 10 }
            grid = { lower = [-2.1, -2.13], upper = [2.1, 2.07], cells = [28, 28] }
            define = { r2 = 'x^2 + y^2', turning = '(4 / r2 - 1) / 3' }
            obstacle = [
              { inside = 'r2 - 1', surface = { name = 'no-slip', vx = '-y', vy = 'x', temperature = 1 }, label = 'rotor' },
              { inside = '4 - r2', surface = { name = 'no-slip', temperature = 1 } },
            ]
            initial = { rho = 1, p = 10 }
            exact = { rho = 1, vx = '-y * turning', vy = 'x * turning', p = 10 }
            boundary.all = 'wall'
            time.end = 1.2
            """);
    for (String method : METHODS) {
      assertThat(Cases.solve(flow.with("scheme.method", method)).errors().get("vx").mean())
          .isLessThan(0.01);
    }
  }

  @Test
  void aSurfaceCannotMoveAcrossItself() {
    Case flow =
        Cases.example(
            "cylinder-re40",
            "grid.cells=[80,32]",
            "obstacle=[{ name = 'ball', centre = [0, 0], radius = 2, surface = { name = 'no-slip', vx = 1 } }]");

    assertThatThrownBy(() -> Simulation.of(flow))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("obstacles do not move");
  }

  /** The near sides of these small grids raise the drag and the frequency. */
  @Test
  void aViscousCylinderHasAboutItsDragAndFrequency() {
    Case steady =
        Cases.example(
            "cylinder-re40", "grid={lower=[-6,0],upper=[10,8],cells=[128,64]}", "time.end=12");
    Case shedding =
        Cases.example(
            "cylinder-re100", "grid={lower=[-3,-4],upper=[8,4],cells=[88,64]}", "time.end=28");

    assertThat(ObstacleProblems.steadyDrag(steady, 0.3)).isBetween(1.52, 1.52 * 1.4);
    assertThat(ObstacleProblems.shedding(shedding, 0.3).strouhal())
        .isCloseTo(0.1643, withinPercentage(10));
  }
}

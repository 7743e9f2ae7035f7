package kinetic.numerics.validation;

import static kinetic.numerics.obstacle.ObstacleProblems.METHODS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kinetic.engine.Simulation;
import kinetic.numerics.obstacle.ObstacleProblems;
import kinetic.support.Cases;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flows round bodies at full size, in place and moved by a part of a cell. */
class ObstacleValidation {
  private static final double MOVED = 0.4;

  /** A method, and the share of a cell by which the body is moved. */
  private record Trial(String method, double share) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial("one-step", 0), new Trial("one-step", MOVED), new Trial("relaxation", MOVED));

  @Test
  void forwardStep() {
    SoftAssertions all = new SoftAssertions();
    for (Trial trial : TRIALS) {
      var found = ObstacleProblems.step(trial.method, 80, trial.share);
      System.out.println("Forward step, " + trial + ": " + found);
      all.assertThat(found.floor()).isCloseTo(0.31, within(0.02));
      all.assertThat(found.middle()).isCloseTo(0.428, within(0.02));
      all.assertThat(found.stem()).isCloseTo(0.6, within(0.02));
    }
    all.assertAll();
  }

  @Test
  void wedgesAndCones() {
    SoftAssertions all = new SoftAssertions();
    double[][] family = {{2, 15}, {3, 15}, {3, 25}, {5, 10}};
    for (String body : List.of("wedge", "cone")) {
      for (int n = 0; n < family.length; n++) {
        Trial trial = TRIALS.get(n % TRIALS.size());
        var found =
            ObstacleProblems.oblique(
                body, trial.method, family[n][0], family[n][1], 200, trial.share);
        System.out.printf(
            "%s of %s degrees at Mach %s, %s: %s%n",
            body, family[n][1], family[n][0], trial, found);
        all.assertThat(found.pressure()).isLessThan(0.02);
        all.assertThat(found.angle()).isCloseTo(0, within(1.0));
      }
    }
    all.assertAll();
  }

  @Test
  void cylinderAndSphereAtMachThree() {
    SoftAssertions all = new SoftAssertions();
    for (String body : List.of("cylinder", "sphere")) {
      boolean round = body.equals("sphere");
      for (Trial trial : TRIALS) {
        var found = ObstacleProblems.blunt(body, trial.method, round ? 80 : 40, trial.share);
        System.out.println(body + ", " + trial + ": " + found);
        all.assertThat(found.nose()).isCloseTo(ObstacleProblems.PITOT, withinPercentage(3));
        all.assertThat(found.standOff())
            .isCloseTo(
                round ? ObstacleProblems.SPHERE_STAND_OFF : ObstacleProblems.CYLINDER_STAND_OFF,
                withinPercentage(5));
      }
    }
    all.assertAll();
  }

  @Test
  void sphereFromAFile(@TempDir Path folder) throws IOException {
    double[] drags = ObstacleProblems.sphereDrags("one-step", 24, MOVED, folder);
    System.out.printf(
        "Drag of a sphere in 3D: %.4f as a ball, %.4f from STL%n", drags[0], drags[1]);
    assertThat(drags[1]).isCloseTo(drags[0], withinPercentage(3));
  }

  @Test
  void supersonicVortex() {
    for (Trial trial : TRIALS) {
      Simulation coarse = ObstacleProblems.vortex(trial.method, 64, trial.share);
      Simulation fine = ObstacleProblems.vortex(trial.method, 128, trial.share);
      double before = coarse.errors().get("rho").mean(), after = fine.errors().get("rho").mean();
      System.out.printf(
          "Vortex, %s: %.2e and %.2e, order %.2f; mass gained %.1e and %.1e%n",
          trial,
          before,
          after,
          Cases.order(before, after),
          coarse.bodies().surfaceGains().get("rho"),
          fine.bodies().surfaceGains().get("rho"));
      assertThat(Cases.order(before, after)).isGreaterThan(1.5);
    }
  }

  @Test
  void diffractionAtMachHundred() {
    for (Trial trial : TRIALS) {
      Simulation run = ObstacleProblems.diffraction(trial.method, 400, trial.share);
      double rho = run.extrema().get("rho").least(), p = run.extrema().get("p").least();
      System.out.printf(
          "Diffraction, %s: least rho %.3g, least p %.3g, %d of %d steps retried%n",
          trial, rho, p, run.retriedSteps(), run.steps());
      assertThat(Math.min(rho, p)).isPositive();
      assertThat(ObstacleProblems.straightShock(run)).isCloseTo(1.6832, within(0.01));
    }
  }

  @Test
  void gasAtRest() {
    for (String method : METHODS) {
      Simulation run = Cases.solve(ObstacleProblems.example("bodies-at-rest", method, 160, 80));
      double speed = Math.max(run.extrema().get("vx").largest(), run.extrema().get("vy").largest());
      System.out.printf("At rest, %s: speeds to %.1e, %s%n", method, speed, run.bodies().forces());
      assertThat(speed).isLessThan(1e-13);
      run.bodies()
          .forces()
          .values()
          .forEach(
              force -> assertThat(Math.hypot(force.total(0), force.total(1))).isLessThan(1e-13));
    }
  }

  @Test
  void viscousCylinderAtForty() {
    double drag = ObstacleProblems.steadyDrag(Cases.example("cylinder-re40"), MOVED);
    System.out.printf("Cylinder at Re 40: drag %.3f%n", drag);
    assertThat(drag).isCloseTo(1.52, withinPercentage(5));
  }

  @Test
  void viscousCylinderAtHundred() {
    var found = ObstacleProblems.shedding(Cases.example("cylinder-re100"), MOVED);
    System.out.println("Cylinder at Re 100: " + found);
    assertThat(found.strouhal()).isCloseTo(0.1643, withinPercentage(5));
  }
}

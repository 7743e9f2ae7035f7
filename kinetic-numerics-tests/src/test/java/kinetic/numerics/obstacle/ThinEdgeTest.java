package kinetic.numerics.obstacle;

import static kinetic.numerics.obstacle.ObstacleProblems.METHODS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import kinetic.engine.Case;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forces on airfoils, wherever their edges lie within the cells. */
class ThinEdgeTest {
  /** A diamond of unit chord, which is raised by a share of a cell. */
  private static Case diamond(double mach, double thickness, double degrees, double share) {
    return Case.parse(
        """
        physics.name = 'euler'
        define = { mach = %s, half = %s, angle = %s, up = %s }
        grid = { lower = [-0.5, -0.5], upper = [1.5, 0.5], cells = [64, 32] }
        obstacle = [{ name = 'polygon', points = [[0, 0], [0.5, 'half'], [1, 0], [0.5, '-half']], rotation = '-angle', shift = [0, 'up / 32'], label = 'wing' }]
        initial = { rho = 1.4, vx = 'mach', p = 1 }
        boundary.all = { name = 'far-field', rho = 1.4, vx = 'mach', p = 1 }
        scheme.method = 'one-step'
        time.end = '2.5 / mach'
        """
            .formatted(mach, thickness / 2, degrees, share));
  }

  /** The coefficients of drag and lift. */
  private static double[] coefficients(Case flow, double mach) {
    var force = Cases.solve(flow).bodies().forces().get("wing");
    double dynamic = 0.7 * mach * mach;
    return new double[] {force.total(0) / dynamic, force.total(1) / dynamic};
  }

  /** By Ackeret, the lift is 4 a / sqrt(M^2 - 1), and the drag a times that. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.5, 0.75})
  void aSupersonicPlateHasAckeretsForces(double share) {
    double angle = Math.toRadians(5), lift = 4 * angle / Math.sqrt(3);
    double[] found = coefficients(diamond(2, 0.004, 5, share), 2);

    assertThat(found[1]).isCloseTo(lift, withinPercentage(6));
    assertThat(found[0]).isCloseTo(angle * lift, withinPercentage(40));
  }

  /** By thin-airfoil theory, one degree would give 0.127. */
  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.3})
  void aSubsonicSectionAlongTheStreamLiftsLessThanADegreeWould(double share) {
    assertThat(coefficients(diamond(0.5, 0.06, 0, share), 0.5)[1]).isCloseTo(0, within(0.127));
  }

  @Test
  void anEdgeOnARowOfCentresTakesNeitherSide() {
    for (String method : METHODS) {
      Case flow =
          diamond(2, 0.1, 0, 0)
              .with("grid.cells", List.of(32, 17))
              .with("scheme.method", method)
              .with("time.end", 0.3);

      assertThat(coefficients(flow, 2)[1]).isZero();
    }
  }
}

package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import kinetic.api.Physics;
import kinetic.api.PhysicsBuilder;
import kinetic.api.Plugin;
import org.junit.jupiter.api.Test;

/** Each test spoils a sound physics, an isothermal gas, in one way. */
class PhysicsChecksTest {
  private static void flux(int axis, double[] u, double[] flux) {
    for (int n = 0; n < u.length; n++) {
      flux[n] = u[n] * (u[1 + axis] / u[0]);
    }
    flux[1 + axis] += u[0];
  }

  private static double speed(int axis, double[] u) {
    return Math.abs(u[1 + axis] / u[0]) + 1;
  }

  private static Plugin gas(UnaryOperator<PhysicsBuilder> change) {
    return Hosts.named(
        "gas",
        _ ->
            change
                .apply(
                    Physics.builder("rho", "mx", "my", "mz")
                        .vector("momentum", "mx", "my", "mz")
                        .positive("rho")
                        .treatingAxesAlike()
                        .flux(PhysicsChecksTest::flux)
                        .speed(PhysicsChecksTest::speed))
                .build());
  }

  @Test
  void theSoundPhysicsPassesAndEveryCheckApplies() {
    assertThat(Contracts.of(gas(sound -> sound)))
        .hasSize(7)
        .allMatch(check -> check.run().applies());
  }

  @Test
  void conversionsThatAreNoInverses() {
    Plugin wrong =
        gas(
            gas ->
                gas.variables(
                    List.of("rho", "vx", "vy", "vz"),
                    (v, u) -> Arrays.setAll(u, n -> n == 0 ? v[0] : v[0] * v[n]),
                    (u, v) -> System.arraycopy(u, 0, v, 0, 4)));
    assertThat(faults(wrong)).containsOnlyKeys("conversions");
    assertCaught(wrong, "conversions", "(rho = ", "comes back");
  }

  @Test
  void aSpeedThatIsOnePartInAThousandTooLow() {
    assertCaught(
        gas(gas -> gas.speed((axis, u) -> 0.999 * speed(axis, u))),
        "speed bound",
        "at (rho = ",
        "eigenvalue");
  }

  @Test
  void aSpeedThatIsNotANumberAtAnAdmissibleState() {
    assertCaught(
        gas(gas -> gas.speed((axis, u) -> speed(axis, u) + Math.sqrt(u[1]))), "speed bound", "NaN");
  }

  @Test
  void aPressureThatIsLowerAlongOneAxis() {
    Plugin wrong =
        gas(
            gas ->
                gas.flux(
                    (axis, u, flux) -> {
                      flux(axis, u, flux);
                      flux[3] -= axis == 2 ? u[0] / 2 : 0;
                    }));
    assertThat(faults(wrong)).containsOnlyKeys("axes alike");
    assertCaught(wrong, "axes alike", "at (rho = ", "exchanging x and z");
  }

  @Test
  void aFluxThatMirrorsOnlyToRounding() {
    Plugin wrong =
        gas(
            gas ->
                gas.flux(
                    (axis, u, flux) -> {
                      flux(axis, u, flux);
                      flux[0] = (flux[0] + 1) - 1;
                    }));
    assertThat(faults(wrong)).containsOnlyKeys("mirroring");
    assertCaught(wrong, "mirroring", "at (rho = ", "a mirror across x");
  }

  private static Plugin rowSpeed(PhysicsBuilder.RowSpeed afterwards) {
    return gas(
        gas ->
            gas.speed(
                (axis, u, speed, from, to) -> {
                  for (int i = from; i < to; i++) {
                    speed[i] = Math.abs(u[1 + axis][i] / u[0][i]) + 1;
                  }
                  afterwards.write(axis, u, speed, from, to);
                }));
  }

  @Test
  void aVectorBodyThatRoundsOtherwiseThanItsTail() {
    Plugin wrong =
        rowSpeed(
            (_, _, speed, from, to) -> {
              for (int i = from; i < to - (to - from) % 16; i++) {
                speed[i] = Math.nextUp(speed[i]);
              }
            });
    assertThat(faults(wrong)).containsOnlyKeys("rows");
    assertCaught(wrong, "rows", "at (rho = ", "0 <= i < 16");
  }

  @Test
  void aWriteOutsideTheRange() {
    assertCaught(rowSpeed((_, _, speed, _, _) -> speed[0] = 100), "rows", "writes point 0");
  }

  @Test
  void aChangeOfTheInput() {
    assertCaught(rowSpeed((_, u, _, _, _) -> u[0][0] = 1), "rows", "changes its input");
  }

  @Test
  void aQuantityThatTheFluxCanDriveBelowZero() {
    UnaryOperator<PhysicsBuilder> bounded = gas -> gas.positive("room", u -> 3 - u[0]);
    assertThat(faults(gas(bounded))).containsOnlyKeys("positivity");
    assertCaught(gas(bounded), "positivity", "at (rho = ", "has room = -");
    assertThat(faults(gas(gas -> bounded.apply(gas).withoutPositivityGuarantee()))).isEmpty();
  }

  @Test
  void anAdmissibleSetThatIsNotConvex() {
    Plugin wrong =
        Hosts.named(
            "ring",
            _ ->
                Physics.builder("u")
                    .flux((_, _, _) -> {})
                    .speed((_, _) -> 1)
                    .positive("size", u -> u[0] * u[0] - 0.25)
                    .build());
    assertCaught(wrong, "positivity", "not convex");
  }

  @Test
  void aVariableThatACaseCannotName() {
    Plugin wrong =
        Hosts.named(
            "bad", _ -> Physics.builder("x").flux((_, _, _) -> {}).speed((_, _) -> 1).build());
    assertCaught(wrong, "conversions", "names a variable \"x\"");
  }

  @Test
  void theSpectralRadiusIsRightForComplexAndDefectiveMatrices() {
    assertThat(Jacobian.spectralRadius(new double[][] {{3, -4}, {4, 3}}))
        .isCloseTo(5, within(1e-6));
    assertThat(Jacobian.spectralRadius(new double[][] {{-2, 1000}, {0, -2}}))
        .isCloseTo(2, within(1e-6));
    assertThat(Jacobian.spectralRadius(new double[][] {{0, 1}, {0, 0}})).isZero();
  }
}

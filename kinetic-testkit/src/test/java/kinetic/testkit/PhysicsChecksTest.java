package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.assertOnlyDiffusionIsSkipped;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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
  void theSoundPhysicsPassesEveryCheckThatNeedsNoDiffusion() {
    assertThat(Contracts.of(signed(1, 1, 0))).hasSize(12);
    assertOnlyDiffusionIsSkipped(Contracts.of(signed(1, 1, 0)));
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

  /** A wind along x carries the gas, so a mirror image is no solution. */
  @Test
  void aPhysicsThatDisclaimsMirrorSymmetryIsExcusedFromThatCheckOnly() {
    Supplier<PhysicsBuilder> windy =
        () ->
            Physics.builder("rho", "mx", "my", "mz")
                .vector("momentum", "mx", "my", "mz")
                .positive("rho")
                .flux(
                    (axis, u, flux) -> {
                      flux(axis, u, flux);
                      Arrays.setAll(flux, n -> flux[n] + (axis == 0 ? u[n] / 2 : 0));
                    })
                .speed((axis, u) -> speed(axis, u) + 0.5);
    Supplier<PhysicsBuilder> excused = () -> windy.get().withoutMirrorSymmetry();

    assertThat(windy.get().build().isMirrorSymmetric()).isTrue();
    assertThat(excused.get().build().isMirrorSymmetric()).isFalse();
    assertThat(excused.get().build().vectors()).hasSize(1);
    assertThat(faults(Hosts.named("windy", _ -> windy.get().build())))
        .containsOnlyKeys("mirroring");
    assertThat(faults(Hosts.named("windy", _ -> excused.get().build()))).isEmpty();
    assertCaught(
        Hosts.named("slow", _ -> excused.get().speed(PhysicsChecksTest::speed).build()),
        "speed bound",
        "eigenvalue");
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
  void jointFluxesThatRoundOtherwiseThanTheSingleOnes() {
    Plugin wrong =
        Hosts.named(
            "drift",
            _ ->
                new Physics() {
                  @Override
                  public List<String> variables() {
                    return List.of("u");
                  }

                  @Override
                  public void flux(int axis, double[][] u, double[][] flux, int from, int to) {
                    for (int i = from; i < to; i++) {
                      flux[0][i] = u[0][i] / 3;
                    }
                  }

                  @Override
                  public void fluxesInPlane(
                      double[][] u, double[][] alongX, double[][] alongY, int from, int to) {
                    flux(0, u, alongX, from, to);
                    for (int i = from; i < to; i++) {
                      alongY[0][i] = u[0][i] * (1.0 / 3);
                    }
                  }

                  @Override
                  public void speed(int axis, double[][] u, double[] speed, int from, int to) {
                    Arrays.fill(speed, from, to, 1);
                  }
                });
    assertThat(faults(wrong)).containsOnlyKeys("rows");
    assertCaught(wrong, "rows", "fluxesInPlane gives", "along y");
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

  private static Plugin signed(double below, double above, double margin) {
    return gas(
        gas ->
            gas.speed((axis, u) -> speed(axis, u) + margin)
                .signedSpeeds(
                    (axis, u) -> u[1 + axis] / u[0] - below,
                    (axis, u) -> u[1 + axis] / u[0] + above));
  }

  @Test
  void signedSpeedsThatMissAWaveByOnePartInAThousand() {
    assertCaught(signed(0.999, 1, 0), "signed speeds", "slowest", "has the eigenvalue");
    assertCaught(signed(1, 0.999, 0), "signed speeds", "fastest", "has the eigenvalue");
    assertCaught(signed(-1, -1, 0), "signed speeds", "slowest", "has the eigenvalue");
  }

  @Test
  void signedSpeedsBeyondTheSpeedOrNotFinite() {
    assertThat(faults(signed(1.5, 1.5, 0))).containsOnlyKeys("signed speeds");
    assertCaught(signed(1.5, 1.5, 0), "signed speeds", "not within the speed bound");
    assertCaught(signed(1, Double.NaN, 0), "signed speeds", "is NaN");
    assertThat(faults(signed(1.5, 1.5, 0.5))).isEmpty();
  }

  @Test
  void signedSpeedsThatDoNotMirror() {
    assertThat(faults(signed(1, 1.5, 1))).containsOnlyKeys("mirroring");
    assertCaught(signed(1, 1.5, 1), "mirroring", "the signed speeds along x");
  }

  @Test
  void signedSpeedsThatFavourAnAxis() {
    Plugin wrong =
        gas(
            gas ->
                gas.speed((axis, u) -> speed(axis, u) + 2)
                    .signedSpeeds(
                        (axis, u) -> u[1 + axis] / u[0] - (1 + axis),
                        (axis, u) -> u[1 + axis] / u[0] + (1 + axis)));
    assertThat(faults(wrong)).containsOnlyKeys("axes alike");
    assertCaught(wrong, "axes alike", "the signed speeds along y");
  }

  @Test
  void signedSpeedsThatIgnoreTheStartOfTheRow() {
    Plugin wrong =
        gas(
            gas ->
                gas.signedSpeeds(
                    (axis, u, slowest, fastest, _, to) -> {
                      for (int i = 0; i < to; i++) {
                        slowest[i] = u[1 + axis][i] / u[0][i] - 1;
                        fastest[i] = u[1 + axis][i] / u[0][i] + 1;
                      }
                    }));
    assertThat(faults(wrong)).containsOnlyKeys("rows");
    assertCaught(wrong, "rows", "signedSpeeds writes point 0");
  }

  @Test
  void aNonNegativeQuantityIsHeldToTheSameClauses() {
    Plugin bounded = gas(gas -> gas.nonNegative("room", u -> 3 - u[0]));
    assertCaught(bounded, "positivity", "has room = -");
    assertCaught(gas(gas -> gas.nonNegative("mx")), "mirroring", "non-negative");
    assertThat(
            faults(
                gas(
                    gas ->
                        gas.nonNegative("none", u -> u[0] * 0.1 * 10 - u[0])
                            .withoutMirrorSymmetry())))
        .isEmpty();
  }

  @Test
  void aSmallLeakShowsWhereANonNegativeQuantityIsZero() {
    assertThat(faults(tracer(0))).isEmpty();
    assertCaught(tracer(1e-6), "positivity", "dye = 0)", "has dye = -");
  }

  private static Plugin tracer(double leak) {
    return Hosts.named(
        "tracer",
        _ ->
            Physics.builder("dye")
                .nonNegative("dye")
                .flux((_, u, flux) -> flux[0] = u[0] + leak)
                .speed((_, _) -> 2)
                .build());
  }
}

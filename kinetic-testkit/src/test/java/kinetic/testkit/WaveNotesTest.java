package kinetic.testkit;

import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import kinetic.api.Physics;
import kinetic.api.Plugin;
import org.junit.jupiter.api.Test;

/** A flux that is not convex, or not hyperbolic, gets a note and passes. */
class WaveNotesTest {
  private static List<String> notes(Supplier<Physics> physics) {
    Plugin plugin = Hosts.named("waves", _ -> physics.get());
    assertThat(faults(plugin)).isEmpty();
    return Contracts.of(plugin).stream()
        .filter(check -> !check.isRequired())
        .map(Check::run)
        .filter(finding -> !finding.applies())
        .map(Check.Finding::note)
        .toList();
  }

  private static List<String> ofScalar(DoubleUnaryOperator flux, DoubleUnaryOperator slope) {
    return notes(
        () ->
            Physics.builder("u")
                .flux((_, u, result) -> result[0] = flux.applyAsDouble(u[0]))
                .speed((_, u) -> Math.abs(slope.applyAsDouble(u[0])))
                .build());
  }

  private static List<String> ofElasticBar(DoubleUnaryOperator stress, DoubleUnaryOperator slope) {
    return notes(
        () ->
            Physics.builder("strain", "v")
                .flux(
                    (_, u, flux) -> {
                      flux[0] = -u[1];
                      flux[1] = -stress.applyAsDouble(u[0]);
                    })
                .speed((_, u) -> Math.sqrt(Math.abs(slope.applyAsDouble(u[0]))))
                .build());
  }

  @Test
  void scalarsWithAnInflection() {
    DoubleUnaryOperator mobility = s -> s * s + (1 - s) * (1 - s) / 2;
    assertThat(
            List.of(
                ofScalar(Math::sin, Math::cos),
                ofScalar(u -> u * u * u, u -> 3 * u * u),
                ofScalar(
                    s -> s * s / mobility.applyAsDouble(s),
                    s -> s * (1 - s) / Math.pow(mobility.applyAsDouble(s), 2))))
        .allSatisfy(notes -> assertThat(notes).singleElement().asString().contains("not convex"));
  }

  @Test
  void convexConcaveAndLinearScalarsGetNone() {
    assertThat(ofScalar(u -> u * u / 2, u -> u)).isEmpty();
    assertThat(ofScalar(u -> u * (1 - u), u -> 1 - 2 * u)).isEmpty();
    assertThat(ofScalar(u -> 1e6 + 0.3 * u, _ -> 0.3)).isEmpty();
  }

  @Test
  void aSystemWithAnInflection() {
    assertThat(ofElasticBar(e -> e + e * e * e, e -> 1 + 3 * e * e))
        .singleElement()
        .asString()
        .contains("not convex");
    assertThat(ofElasticBar(Math::exp, Math::exp)).isEmpty();
    assertThat(ofElasticBar(e -> 4 * e, _ -> 4)).isEmpty();
  }

  @Test
  void aSystemWithComplexSpeeds() {
    assertThat(ofElasticBar(e -> -e, _ -> -1)).singleElement().asString().contains("not real");
  }

  /** In the traffic of Aw and Rascle, the fastest wave is a contact along a curve. */
  @Test
  void aContactIsNoInflection() {
    assertThat(
            notes(
                () ->
                    Physics.builder("rho", "q")
                        .positive("rho")
                        .flux(
                            (_, u, flux) -> {
                              flux[0] = u[0] * (u[1] / u[0] - u[0]);
                              flux[1] = u[1] * (u[1] / u[0] - u[0]);
                            })
                        .signedSpeeds(
                            (_, u) -> u[1] / u[0] - 2 * u[0], (_, u) -> u[1] / u[0] - u[0])
                        .build()))
        .isEmpty();
  }
}

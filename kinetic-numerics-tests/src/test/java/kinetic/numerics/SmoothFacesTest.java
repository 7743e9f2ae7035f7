package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.StabiliserActivity;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limiter is skipped where the flow is smooth, and only there. */
class SmoothFacesTest {
  private static Case limitedAbove(Case flow, double smooth) {
    return flow.with("scheme.stabilisers", List.of(Map.of("name", "limiter", "smooth", smooth)));
  }

  /** Only straight stretches are skipped at this threshold, and no limiter acts on those. */
  @Property(seed = "7", tries = 60, shrinking = ShrinkingMode.OFF)
  void limitingTheRoughFacesAloneEqualsLimitingAll(@ForAll long seed) {
    RandomCases cases = new RandomCases(seed);
    Case flow =
        Cases.set(
            cases.withAnyBoundaries(cases.smooth()),
            "scheme.stencil.order=" + cases.oneOf(List.of(3, 4, 5)),
            "initial.rho=if(sin(0.4 * x) > 0.5, 1, 0.4)",
            "time.end=0.2");

    double[][] switched = Cases.fields(Cases.solve(limitedAbove(flow, 1e-300)));
    double[][] everywhere = Cases.fields(Cases.solve(limitedAbove(flow, 0)));
    for (int variable = 0; variable < switched.length; variable++) {
      assertThat(switched[variable]).containsExactly(everywhere[variable], within(1e-10));
    }
  }

  @Test
  void aResolvedFlowIsLeftExactlyAlone() {
    Case vortex = Cases.example("vortex", "grid.cells=[400,401]", "time.end=0.05");

    assertThat(Cases.fields(Cases.solve(Cases.set(vortex, "scheme.stabilisers=['limiter']"))))
        .isDeepEqualTo(Cases.fields(Cases.solve(Cases.set(vortex, "scheme.stabilisers=[]"))));
  }

  /** On square cells, a run without limiters adds the same terms in another order. */
  @Test
  void onSquareCellsItDiffersOnlyByRounding() {
    Case vortex = Cases.example("vortex", "grid.cells=[400,400]", "time.end=0.05");

    Simulation limited = Cases.solve(Cases.set(vortex, "scheme.stabilisers=['limiter']"));
    assertThat(limited.stabiliserActivity().get("limiter")).isEqualTo(new StabiliserActivity(0, 0));
    assertThat(limited.field("rho"))
        .containsExactly(Cases.solve(vortex).field("rho"), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 1e-20", "1000, 1e-3", "-5, 1e12"})
  void aJumpIsLimitedWhateverItsSizeAndBackground(double background, double jump) {
    Case square =
        Cases.set(
            Case.empty(),
            "physics={name='advection', velocity=[1]}",
            "grid={lower=[0], upper=[1], cells=[200]}",
            "boundary.all=periodic",
            "time.end=0.5",
            "scheme.cfl=0.4",
            "initial.u=%s + if(abs(x - 0.3) < 0.2, %s, 0)".formatted(background, jump));

    assertThat(overshoot(square, background) / jump).isLessThan(0.01);
    assertThat(overshoot(Cases.set(square, "scheme.stabilisers=[]"), background) / jump)
        .isGreaterThan(0.05);
  }

  private static double overshoot(Case square, double background) {
    DoubleSummaryStatistics u = Arrays.stream(Cases.solve(square).field("u")).summaryStatistics();
    return background - u.getMin();
  }
}

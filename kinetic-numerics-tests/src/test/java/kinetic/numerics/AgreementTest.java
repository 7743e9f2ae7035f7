package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that have to be the same, however they are computed. */
class AgreementTest {
  private static final Plugins PLUGINS = Plugins.installed();

  /** The smallest epsilon takes the general path, with all waves stored, to the limit of zero. */
  @Property(seed = "3", tries = 60, shrinking = ShrinkingMode.OFF)
  void theTunedPathAgreesWithTheGeneralOne(@ForAll long seed) {
    RandomCases cases = new RandomCases(seed);
    Case flow =
        cases
            .withAnyBoundaries(cases.smooth())
            .with("scheme.lambda", 9)
            .with(
                "scheme.stabilisers",
                cases.oneOf(List.of(List.of(), List.of(), List.of("flux-limiter"))));

    Case relaxing = flow.with("scheme.epsilon", Double.MIN_VALUE);
    try (Simulation start = Simulation.of(relaxing)) {
      // Beside an axis of one cell, the step may be longer if no waves are stored.
      double step = start.forecast().timeStep();
      boolean capped = start.nextStepLimit().equals("waves") && Double.isFinite(step);
      flow = capped ? flow.with("time.max_dt", step) : flow;
    }

    double[][] tuned = Cases.fields(Cases.solve(flow));
    double[][] general = Cases.fields(Cases.solve(flow.with("scheme.epsilon", Double.MIN_VALUE)));
    for (int variable = 0; variable < tuned.length; variable++) {
      assertThat(tuned[variable]).containsExactly(general[variable], within(1e-12));
    }
  }

  @Test
  void rowsThatSpanSeveralTilesAgreeOnBothPaths() {
    Case strip =
        Cases.example(
            "manufactured",
            "grid.cells=[4201,11]",
            "time.end=2e-4",
            "scheme.lambda=7",
            "scheme.stabilisers=[]");

    assertThat(Cases.solve(strip).field("p"))
        .containsExactly(
            Cases.solve(strip.with("scheme.epsilon", Double.MIN_VALUE)).field("p"), within(1e-12));
  }

  @Property(seed = "4", tries = 80, shrinking = ShrinkingMode.OFF)
  void anyNumberOfThreadsGivesTheSameBits(@ForAll long seed) {
    RandomCases cases = new RandomCases(seed);
    Case flow =
        cases.withAnyMethod(
            cases.withAnyBoundaries(cases.random.nextInt(3) == 0 ? cases.smooth() : cases.rough()));

    Simulation one = Cases.solve(flow, PLUGINS, 1);
    Simulation several = Cases.solve(flow, PLUGINS, 2 + cases.random.nextInt(4));
    assertThat(Cases.fields(several)).isDeepEqualTo(Cases.fields(one));
    assertThat(several.stabiliserActivity()).isEqualTo(one.stabiliserActivity());
    assertThat(several.totals()).isEqualTo(one.totals());
  }

  @Property(seed = "5", tries = 60, shrinking = ShrinkingMode.OFF)
  void aClosedBoxKeepsItsMassAndEnergy(@ForAll long seed) {
    RandomCases cases = new RandomCases(seed);
    assertConserves(
        cases.withAnyMethod(cases.withBoundaries(cases.rough(), List.of("wall"))),
        List.of("rho", "energy"),
        1e-13);
  }

  @Property(seed = "6", tries = 30, shrinking = ShrinkingMode.OFF)
  void aPeriodicBoxKeepsItsMomentumToo(@ForAll long seed) {
    RandomCases cases = new RandomCases(seed);
    Case flow =
        cases
            .smooth()
            .with("initial.vx", "1 + 0.1 * sin(x)")
            .with("scheme.epsilon", cases.oneOf(List.of(0.0, 1e-8, 1.0)));
    assertConserves(cases.withAnyMethod(flow), List.of("rho", "momentum_x", "energy"), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['local-waves', 'positivity']",
        "['limiter', 'positivity']",
        "['flux-limiter', 'positivity']",
        "['positivity']",
        "['mood']",
        "[{name='mood', extrema=true}]"
      })
  void aLongBlastBetweenWallsKeepsItsMassAndEnergy(String stabilisers) {
    assertConserves(
        Cases.example(
            "blast-radial",
            "grid.cells=[33,40]",
            "boundary.all=wall",
            "time.end=0.3",
            "scheme.stabilisers=" + stabilisers),
        List.of("rho", "energy"),
        1e-12);
  }

  private static void assertConserves(Case flow, List<String> conserved, double tolerance) {
    try (Simulation simulation = Simulation.of(flow, PLUGINS, 1)) {
      Map<String, Double> start = simulation.totals();
      simulation.run();
      conserved.forEach(
          name ->
              assertThat(simulation.totals().get(name) / start.get(name))
                  .as(name)
                  .isCloseTo(1, within(tolerance)));
    }
  }

  /** The one-step method cuts a line of this length in two, at the jump. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{method='one-step'}",
        "{stabilisers=['limiter', 'positivity']}",
        "{stabilisers=['mood']}",
        "{stabilisers=['positivity']}"
      })
  void aTubeIsTheSameAlongEveryAxis(String scheme) {
    double[][] profiles = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      int[] cells = {1, 1, 1};
      cells[axis] = 140;
      String along = Grid.axisName(axis);
      Simulation tube =
          Cases.solve(
              Cases.example(
                      "toro-3",
                      "grid.lower=[0,0,0]",
                      "grid.upper=[1,1,1]",
                      "initial.p=if(" + along + " < 0.5, 1000, 0.01)",
                      "time.end=0.004",
                      "scheme=" + scheme)
                  .with("grid.cells", cells));
      profiles[axis] =
          Stream.of("rho", "v" + along, "p")
              .flatMapToDouble(name -> Arrays.stream(tube.field(name)))
              .toArray();
    }

    assertThat(profiles[1]).isEqualTo(profiles[0]);
    assertThat(profiles[2]).isEqualTo(profiles[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{method='one-step'}",
        "{stabilisers=['mood']}",
        "{epsilon=1e-4, lambda=150}",
        "{velocities='polar', stabilisers=['positivity']}"
      })
  void aQuarterWithWallsEqualsTheWhole(String scheme) {
    Case whole =
        Cases.example(
            "blast-radial",
            "grid.cells=[40,40]",
            "boundary.all=outflow",
            "time.end=0.05",
            "scheme=" + scheme);
    double[] expected = Cases.solve(whole).field("rho");
    double[] quarter =
        Cases.solve(
                Cases.set(
                    whole,
                    "grid.cells=[20,20]",
                    "grid.lower=[0,0]",
                    "boundary.x_lower=wall",
                    "boundary.y_lower=wall"))
            .field("rho");

    assertThat(quarter)
        .isEqualTo(
            IntStream.range(0, 400)
                .mapToDouble(n -> expected[(20 + n / 20) * 40 + 20 + n % 20])
                .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{stencil={order=9}, stabilisers=['positivity']}",
        "{stabilisers=[{name='mood', extrema=true}]}",
        "{epsilon=1e-3, lambda=150}",
        "{velocities={name='polar', rings=2, directions=16}}",
        "{velocities={name='polar', directions=12}, epsilon=1e-5, lambda=200}"
      })
  void symmetricDataStaySymmetricToTheLastBit(String scheme) {
    Simulation blast =
        Cases.solve(Cases.example("blast-radial", "grid.cells=[27,27]", "scheme=" + scheme));

    Symmetry.assertMirrored(blast);
    Symmetry.assertDiagonal(blast);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{stabilisers=[]}", "{}", "{method='one-step'}", "{epsilon=1e-3}"})
  void aWarmStepAllocatesNothing(String scheme) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Simulation vortex =
        Simulation.of(
            Cases.example("vortex", "grid.cells=[45,80]", "time.end=1e6", "scheme=" + scheme),
            PLUGINS,
            1)) {
      // Vectors are objects until the compiler has got to their loops, however long that takes.
      long allocated = Long.MAX_VALUE;
      for (int round = 0; round < 1000 && allocated > 0; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int step = 0; step < 20; step++) {
          vortex.step();
        }
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
      assertThat(allocated).isZero();
    }
  }
}

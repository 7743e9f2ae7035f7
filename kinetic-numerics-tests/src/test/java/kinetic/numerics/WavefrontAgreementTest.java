package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tall bands of rows are swept as a wavefront and short ones are not, with the same bits. */
class WavefrontAgreementTest {
  private static final Plugins PLUGINS = Plugins.installed();

  /** Enough for two wavefronts of four sweeps that reach four rows. */
  private static final int ROWS = 200;

  /** Too many threads for a wavefront: their bands of rows in 2D, or planes in 3D, are too few. */
  private static final int MANY_IN_2D = 7, MANY_IN_3D = 3;

  private static final List<String> INTEGRATORS =
      List.of("dec", "dec", "{name='dec', order=3}", "efficient-dec", "rk4", "ssprk3");

  @Property(seed = "8", tries = 24, shrinking = ShrinkingMode.OFF)
  void onAnyThreadsAndRanks(@ForAll long seed) {
    assertSameBits(new RandomCases(seed, 2, ROWS), MANY_IN_2D);
  }

  @Property(seed = "9", tries = 8, shrinking = ShrinkingMode.OFF)
  void inThreeDimensions(@ForAll long seed) {
    assertSameBits(new RandomCases(seed, 3, ROWS), MANY_IN_3D);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void withViscosityBetweenWallsInThreeDimensions(int ranks) {
    Case flow =
        Cases.set(
            new RandomCases(ranks, 3, ROWS).smooth(),
            "physics={name='navier-stokes', viscosity=0.05}",
            "scheme={stabilisers=[]}",
            "boundary={all='no-slip', z_upper={name='outlet', p=1}}");

    List<List<?>> inFronts = LocalJob.lead(ranks, PLUGINS, job -> ending(job, flow, 2));
    assertThat(inFronts).isEqualTo(ending(Cluster.alone(), flow, MANY_IN_3D));
  }

  private static void assertSameBits(RandomCases cases, int manyThreads) {
    String integrator = cases.oneOf(INTEGRATORS);
    Case drawn =
        cases.withAnyBoundaries(cases.random.nextInt(3) == 0 ? cases.smooth() : cases.rough());
    double epsilon =
        integrator.contains("rk") || cases.hasLocalWaves ? 0 : cases.oneOf(List.of(0.0, 1e-3));
    Case flow =
        Cases.set(
            drawn,
            "scheme.integrator=" + integrator,
            "scheme.stencil.order=" + cases.oneOf(List.of(3, 4, 5, 5, 7)),
            "scheme.cfl=0.6",
            "scheme.epsilon=" + epsilon);
    int ranks = 1 + cases.random.nextInt(2);
    int threads = ranks == 1 ? 1 + cases.random.nextInt(2) : 1;

    List<List<?>> inFronts = LocalJob.lead(ranks, PLUGINS, job -> ending(job, flow, threads));
    assertThat(inFronts).isEqualTo(ending(Cluster.alone(), flow, manyThreads));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{epsilon=1e-4, lambda=7}"})
  void withSourcesThatDependOnTime(String scheme) {
    Case flow =
        Cases.example("manufactured", "grid.cells=[9,200]", "time.end=0.01", "scheme=" + scheme);

    assertThat(ending(Cluster.alone(), flow, 1))
        .isEqualTo(ending(Cluster.alone(), flow, MANY_IN_2D));
  }

  private static List<List<?>> ending(Cluster cluster, Case flow, int threads) {
    try (Simulation run = cluster.simulate(flow, PLUGINS, OptionalInt.of(threads))) {
      run.run();
      return List.of(
          List.of(run.steps(), run.totals(), run.stabiliserActivity()),
          Arrays.stream(Cases.fields(run)).flatMapToDouble(Arrays::stream).boxed().toList());
    }
  }
}

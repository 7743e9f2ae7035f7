package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any split of the grid between ranks gives the bits of one process. */
class RankAgreementTest {
  private static final Plugins PLUGINS = Plugins.installed();

  /** Everything that a simulation tells of its end, and the blocks that it was cut into. */
  private record Ending(List<Object> facts, List<Integer> blocks, long flagged) {
    static Ending of(Cluster cluster, Case flow, Plugins plugins, int threads) {
      try (Simulation run = cluster.simulate(flow, plugins, OptionalInt.of(threads))) {
        run.run();
        return new Ending(
            List.of(
                run.steps(),
                run.retriedSteps(),
                run.totals(),
                run.errors(),
                run.extrema(),
                run.stabiliserActivity(),
                Arrays.stream(Cases.fields(run))
                    .flatMapToDouble(Arrays::stream)
                    .mapToLong(Double::doubleToRawLongBits)
                    .boxed()
                    .toList()),
            run.blocks(),
            run.stabiliserActivity().values().stream().mapToLong(a -> a.flaggedPoints()).sum());
      }
    }
  }

  private static Ending assertSameAsAlone(Case flow, Plugins plugins, int ranks, int threads) {
    Ending split =
        LocalJob.lead(ranks, plugins, cluster -> Ending.of(cluster, flow, plugins, threads));
    assertThat(split.facts())
        .as("in %s blocks", split.blocks())
        .isEqualTo(Ending.of(Cluster.alone(), flow, plugins, 1).facts());
    return split;
  }

  @Property(seed = "7", tries = 150, shrinking = ShrinkingMode.OFF)
  void anyCaseOnAnyRanksAndThreads(@ForAll long seed) {
    RandomCases cases = new RandomCases(seed);
    Case flow =
        cases.withAnyMethod(
            cases.withAnyBoundaries(cases.random.nextInt(4) == 0 ? cases.smooth() : cases.rough()));
    int ranks = cases.oneOf(List.of(2, 2, 3, 4, 4, 6, 8));
    boolean fits = LocalJob.lead(ranks, PLUGINS, cluster -> fits(cluster, flow));
    Assume.that(fits);

    assertSameAsAlone(flow, PLUGINS, ranks, 1 + cases.random.nextInt(2));
  }

  @Property(seed = "11", tries = 8, shrinking = ShrinkingMode.OFF)
  void thePiecesOfALongRowLeaveNoTrace(@ForAll long seed) {
    RandomCases cases = RandomCases.longInX(seed);
    Case flow =
        cases
            .withAnyMethod(cases.withAnyBoundaries(cases.rough().with("scheme.stencil.order", 5)))
            .with("time.max_steps", 2);

    assertSameAsAlone(flow, PLUGINS, 2, 1 + cases.random.nextInt(2));
  }

  private static boolean fits(Cluster cluster, Case flow) {
    try (Simulation _ = cluster.simulate(flow, PLUGINS, OptionalInt.empty())) {
      return true;
    } catch (InvalidCaseException e) {
      assertThat(e).hasMessageContaining("cannot be split");
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void sourcesAndErrors(int ranks) {
    assertSameAsAlone(
        Cases.example("manufactured", "grid.cells=[21,19]", "time.end=0.1"), PLUGINS, ranks, 1);
  }

  /** These grids are so thin that they have to be cut along every axis, through the blast. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | 4 | {stabilisers=['positivity']}
          2 | 4 | {stabilisers=['mood', 'positivity']}
          2 | 4 | {stabilisers=[{name='mood', extrema=true}], velocities='polar'}
          3 | 8 | {stabilisers=['positivity']}
          3 | 8 | {stabilisers=[{name='mood', extrema=true}, 'positivity']}
          3 | 8 | {stabilisers=['mood', 'positivity'], epsilon=1e-4, lambda=400}
          """)
  void repairsCrossTheCornersOfBlocks(int dimensions, int ranks, String scheme) {
    Case blast =
        Cases.example(
                "blast-radial",
                "boundary={all='periodic', x_lower='wall', x_upper='outflow'}",
                "initial.p=if(x^2 + y^2 %s < 0.6, 1000, 0.001)"
                    .formatted(dimensions == 3 ? "+ z^2" : ""),
                "scheme=" + scheme)
            .with("grid.lower", List.of(-1.5, -1.4, -1.6).subList(0, dimensions))
            .with("grid.upper", List.of(1.5, 1.5, 1.5).subList(0, dimensions))
            .with("grid.cells", List.of(11, 9, 11).subList(0, dimensions));

    Ending split = assertSameAsAlone(blast, PLUGINS, ranks, 1);
    assertThat(split.blocks()).containsOnly(2);
    assertThat(split.flagged()).isPositive();
  }

  /** The small jump is rough by the spread of its own block, and smooth by that of the grid. */
  @Test
  void whatIsSmoothIsJudgedByTheWholeGrid() {
    Case jumps =
        Cases.set(
            Case.empty(),
            "physics={name='advection', velocity=[1]}",
            "grid={lower=[0], upper=[1], cells=[201]}",
            "boundary.all=outflow",
            "time.end=0.05",
            "initial.u=if(x < 0.1, 1, if(x > 0.8, 0.001, 0))");

    assertSameAsAlone(jumps, PLUGINS, 3, 1);
  }

  @ParameterizedTest
  @CsvSource({"'[700,9]', 3", "'[30,1100]', 2"})
  void blocksOfSeveralTiles(String cells, int ranks) {
    for (ShockScheme scheme : ShockScheme.values()) {
      assertSameAsAlone(
          scheme.on(Cases.example("sod-radial", "grid.cells=" + cells, "time.end=0.004")),
          PLUGINS,
          ranks,
          2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "burgers, case, 101",
    "shallow-water, dry-bed, 101",
    "weno5, square, 41",
    "imex, sine, 41",
    "bounds, square, 41"
  })
  void thirdPartyPluginsNeedNoChange(String example, String name, int cells) {
    var folder = Cases.CHECKOUT.resolve("examples/plugins").resolve(example);
    Case flow = Case.read(folder.resolve(name + ".toml")).with("grid.cells", List.of(cells));

    assertSameAsAlone(flow, PLUGINS.load(folder), 3, 1);
  }

  @Test
  void aWarmStepAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Case vortex =
        Cases.example(
            "vortex", "grid.cells=[45,20]", "time.end=1e6", "scheme={stabilisers=['mood']}");
    long allocated =
        LocalJob.lead(
            2,
            PLUGINS,
            cluster -> {
              try (Simulation run = cluster.simulate(vortex, PLUGINS, OptionalInt.of(1))) {
                long bytes = Long.MAX_VALUE;
                for (int round = 0; round < 1000 && bytes > 0; round++) {
                  long before = threads.getCurrentThreadAllocatedBytes();
                  for (int step = 0; step < 20; step++) {
                    run.step();
                  }
                  bytes = threads.getCurrentThreadAllocatedBytes() - before;
                }
                return bytes;
              }
            });

    assertThat(allocated).isZero();
  }
}

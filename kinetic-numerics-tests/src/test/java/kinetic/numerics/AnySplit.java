package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Checkpoint;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;

/** Runs a case alone, from a checkpoint on three threads, and on several ranks. */
public final class AnySplit {
  private AnySplit() {}

  public static void assertSameBits(Case flow, int ranks, Path folder) throws IOException {
    Plugins plugins = Plugins.installed();
    Simulation alone = Simulation.of(flow, plugins, 1);
    alone.step();
    alone.step();
    Path file = folder.resolve("checkpoint");
    try (OutputStream stream = Files.newOutputStream(file)) {
      Checkpoint.write(alone, new byte[0], stream);
    }
    double[][] expected = endOf(alone);
    Simulation resumed = Simulation.of(flow, plugins, 3);
    Checkpoint.read(file).restore(resumed);
    double[][] split =
        LocalJob.lead(
            ranks, plugins, cluster -> endOf(cluster.simulate(flow, plugins, OptionalInt.of(1))));

    assertThat(endOf(resumed)).as("resumed on three threads").isDeepEqualTo(expected);
    assertThat(split).as("on %s ranks", ranks).isDeepEqualTo(expected);
  }

  private static double[][] endOf(Simulation run) {
    try (run) {
      run.run();
      return Cases.fields(run);
    }
  }
}

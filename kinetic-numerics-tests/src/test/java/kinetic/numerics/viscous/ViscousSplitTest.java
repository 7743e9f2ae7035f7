package kinetic.numerics.viscous;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Checkpoint;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Viscous runs have the same bits on any threads and ranks, and after a checkpoint. */
class ViscousSplitTest {
  private static final Plugins PLUGINS = Plugins.installed();
  private static final String LID =
      "{name='no-slip', vx='sin(9 * x + 50 * t)', temperature='2 + cos(x)'}";

  private static Case named(String kind, String scheme) {
    Case gas =
        Cases.example(
            "cavity",
            "physics={name='navier-stokes', viscosity='0.02 * sqrt(T)'}",
            "initial={rho='1 + random(1) / 4', vx='sin(7 * y)', vy='cos(5 * x)', p='1 + x * y'}",
            "probe=[]",
            "time={end=10, max_steps=5}",
            "scheme=" + scheme);
    return switch (kind) {
      case "plane" ->
          Cases.set(
              gas,
              "grid.cells=[19, 14]",
              "source.energy=x",
              "boundary.x_lower=[{name='fixed', rho=1, vx='y', p=1, where='y > 0.45'}, 'no-slip']",
              "boundary.x_upper=outflow",
              "boundary.y_lower=[{name='no-slip', temperature=1, where='x > 0.52'}, 'wall']",
              "boundary.y_upper=" + LID);
      case "band" ->
          Cases.set(gas, "grid.cells=[5, 300]", "grid.upper=[1, 40]", "boundary.y_upper=" + LID);
      case "long" ->
          Cases.set(
              gas,
              "grid={lower=[0, 0], upper=[2000, 1], cells=[4100, 2]}",
              "initial.p=1 + y",
              "time.max_steps=2",
              "boundary.y_upper=" + LID);
      case "space" ->
          Cases.set(
              gas,
              "grid={lower=[0, 0, 0], upper=[1, 1, 1], cells=[12, 13, 6]}",
              "initial.vz=x - z",
              "time.max_steps=3",
              "boundary={x_lower='periodic', x_upper='periodic', all='no-slip', z_upper='wall'}",
              "boundary.y_upper=" + LID);
      default ->
          Cases.set(
              gas,
              "grid.cells=[16, 14]",
              "physics.viscosity=0.02",
              "initial={rho=1, vx='if(x < y, 20, -20)', vy='if(x + y < 1, 9, -9)', p=1e-9}",
              "boundary={all='no-slip'}");
    };
  }

  private static List<Object> endingOf(Simulation run) {
    try (run) {
      run.run();
      return List.of(run.time(), run.stepLimits(), Arrays.deepHashCode(Cases.fields(run)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "plane | {}",
        "plane | {method='one-step'}",
        "plane | {epsilon=1e-3}",
        "band  | {}",
        "long  | {integrator='ssprk3'}",
        "space | {}",
        "space | {method='one-step'}",
        "cold  | {}",
        "cold  | {method='one-step'}"
      })
  void onAnySplitAndAfterACheckpoint(String kind, String scheme, @TempDir Path folder)
      throws IOException {
    Case flow = named(kind, scheme);
    Simulation alone = Simulation.of(flow, PLUGINS, 1);
    alone.step();
    Path file = folder.resolve("checkpoint");
    try (OutputStream stream = Files.newOutputStream(file)) {
      Checkpoint.write(alone, new byte[0], stream);
    }
    List<Object> expected = endingOf(alone);

    Simulation resumed = Simulation.of(flow, PLUGINS, 3);
    Checkpoint.read(file).restore(resumed);
    assertThat(endingOf(resumed)).as("resumed on three threads").isEqualTo(expected);
    List<Object> split =
        LocalJob.lead(
            4, PLUGINS, cluster -> endingOf(cluster.simulate(flow, PLUGINS, OptionalInt.of(1))));
    assertThat(split).as("on four ranks").isEqualTo(expected);
  }
}

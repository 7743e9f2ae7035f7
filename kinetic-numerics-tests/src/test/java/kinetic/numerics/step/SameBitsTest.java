package kinetic.numerics.step;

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
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever shortens a step does so alike on any threads and ranks, and after a checkpoint. */
class SameBitsTest {
  private static final String PLANE = "grid={lower=[0, 0], upper=[1, 1], cells=[14, 6]}";

  private static Case named(String kind) {
    return switch (kind) {
      case "stiff" ->
          Lines.gas(
              1,
              PLANE,
              "time.end=0.06",
              "initial.p=if(x + y < 0.8, 2, 1)",
              "boundary={all='wall', x_lower={name='fixed', rho=1, p='2 + t * y'}}",
              "source={momentum_x='-1e4 * x^8 * rho * vx', energy='if(x < 0.2 and abs(t - 0.04 - y / 100) < 1e-5, 1e4, 0)'}");
      case "mild" ->
          Lines.gas(
              1,
              PLANE,
              "time.end=0.2",
              "initial.vx=sin(2 * pi * y) / 5",
              "source={momentum_y='if(t > 0.05 and x > 0.7, -rho * vx, 0)'}");
      case "dry" ->
          Lines.of(
              28,
              "physics.name=java",
              "time.end=0.4",
              "initial.h=if(x > 0.8, 0.5, 0)",
              "boundary={x_upper='wall', x_lower={name='fixed', h='max(0, 0.1 * sin(20 * t))'}}",
              "source.q=-0.01 * q * abs(q) / h^(7 / 3)");
      case "late system" ->
          Lines.of(
              28,
              "time.end=0.2",
              "define.f=s^2 / (s^2 + (1 - s)^2 / 2)",
              "physics={name='equations', conserved=['s', 'o'], flux_x=['f', '1 - f'], speed_x='abs(s * (1 - s)) / (s^2 + (1 - s)^2 / 2)^2'}",
              "initial={s=0, o=1}",
              "boundary={x_upper='outflow', x_lower={name='fixed', s='0.051 < t < 0.06', o='not 0.051 < t < 0.06'}}");
      case "creep" ->
          Lines.gas(
              28,
              "time.end=0.4",
              "initial.p=2 + sin(2 * pi * x)",
              "source.momentum_x=-1e4 * rho * vx");
      default ->
          Lines.of(
              1,
              PLANE,
              "time.end=0.3",
              "physics={name='equations', conserved=['u'], flux_x=['u^3'], flux_y=['sin(3 * u)'], speed_x='3 * u^2', speed_y='3 * abs(cos(3 * u))'}",
              "initial.u=if(x + y < 0.9, 1, -0.5)",
              "boundary.all=outflow");
    };
  }

  private static List<Object> endingOf(Simulation run) {
    try (run) {
      run.run();
      return List.of(run.steps(), run.stepLimits(), Arrays.deepToString(Cases.fields(run)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stiff", "mild", "dry", "not convex", "late system", "creep"})
  void onAnySplitAndAfterACheckpoint(String kind, @TempDir Path folder) throws IOException {
    Plugins plugins = Plugins.installed().with(Laws.WATER);
    for (String method : Lines.METHODS) {
      Case flow = named(kind).with("scheme.method", method);
      Simulation alone = Simulation.of(flow, plugins, 1);
      for (int step = 0; step < 3; step++) {
        alone.step();
      }
      Path file = folder.resolve(method);
      try (OutputStream stream = Files.newOutputStream(file)) {
        Checkpoint.write(alone, new byte[0], stream);
      }
      List<Object> expected = endingOf(alone);

      Simulation resumed = Simulation.of(flow, plugins, 2);
      Checkpoint.read(file).restore(resumed);
      assertThat(endingOf(resumed)).as("resumed on two threads").isEqualTo(expected);
      List<Object> split =
          LocalJob.lead(
              2, plugins, cluster -> endingOf(cluster.simulate(flow, plugins, OptionalInt.of(1))));
      assertThat(split).as("on two ranks").isEqualTo(expected);
    }
  }
}

package kinetic.numerics.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.engine.Case;
import kinetic.engine.Checkpoint;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Coefficients that vary in space, and the sources of their slopes. */
class FieldsTest {
  private static final Plugins WATER =
      Plugins.installed().load(Cases.CHECKOUT.resolve("examples/plugins/shallow-water"));

  /** Sound in its conserved variables alone, which jump where the materials do. */
  private static Case plainSound(String... assignments) {
    return Cases.set(
        Cases.example(
            "sound-interface",
            "physics={name='equations', conserved=['e', 'm'], flux_x=['m / rho', 'K * e'], speed_x='sqrt(K / rho)', vectors={momentum=['m']}}",
            "initial={e='exp(-400 * (x + 0.5)^2) / K', m='exp(-400 * (x + 0.5)^2) * sqrt(rho / K)'}",
            "exact={e=0}",
            "derived={p='K * e'}",
            "integrals={energy='K * e^2 + m^2 / rho'}"),
        assignments);
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP, "scheme.stabilisers=['limiter']"})
  void soundIsPartlyReflectedByAnInterface(String scheme) {
    for (Case sound : List.of(Cases.example("sound-interface", scheme), plainSound(scheme))) {
      Simulation run = Cases.solve(sound);
      assertThat(Media.peak(run, "p", 0, -1, 0)).isCloseTo(-1.0 / 3, withinPercentage(3));
      assertThat(Media.peak(run, "p", 0, 0, 1)).isCloseTo(2.0 / 3, withinPercentage(3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void soundPassesFromWaterIntoAir(String scheme) {
    Simulation run =
        Media.solve(
            "sound-interface",
            scheme,
            "fields={rho='if(x < 0, 4, 0.004)', K='if(x < 0, 4, 0.001)'}");
    double transmitted = 2 * 0.002 / (4 + 0.002);
    assertThat(Media.peak(run, "p", 0, -1, 0)).isCloseTo(transmitted - 1, withinPercentage(3));
    assertThat(Media.peak(run, "p", 0, 0, 1)).isCloseTo(transmitted, withinPercentage(10));
  }

  @Property(seed = "3", tries = 8, shrinking = ShrinkingMode.OFF)
  void soundGainsNoEnergyInAnyLayers(@ForAll long seed) {
    Random random = new Random(seed);
    double ratio = Math.pow(1000, random.nextDouble() * random.nextDouble());
    String heavy =
        "if(mod(floor((x + 1) * 30 / %s), 2) == 0, %s, 1)".formatted(1 + random.nextInt(9), ratio);
    Case layers =
        Cases.set(
            random.nextBoolean()
                ? plainSound()
                : Cases.example("sound-interface", "integrals.energy='p^2 / K + rho * u^2'"),
            random.nextBoolean() ? Media.DEFAULT : Media.ONE_STEP,
            "fields={rho='%s', K='rho^%s'}".formatted(heavy, random.nextInt(3) - 1),
            "grid.cells=[60]",
            "boundary.all=wall",
            "time={end=1000, max_steps=300}");
    try (Simulation run = Simulation.of(layers, Plugins.installed(), 1)) {
      double before = run.integrals().get("energy");
      run.run();
      assertThat(run.integrals().get("energy")).isLessThan(before);
    }
  }

  /** With the speed a, the solution is a function of the travel time, over a. */
  @ParameterizedTest
  @CsvSource({"relaxation, 3.8", "one-step, 1.9"})
  void aSmoothFieldKeepsTheOrder(String method, double order) {
    Case carried =
        Cases.set(
            Case.empty(),
            "physics={name='equations', conserved=['u', 'w'], flux_x=['a * u', 'w'], speed_x='max(a, 1)'}",
            "fields={a='1 / (1 + 0.4 * cos(2 * pi * x))', b='sin(2 * pi * x)'}",
            "define={state='sin(2 * pi * (x - t) + 0.4 * b) / a', other='b * cos(2 * pi * t)'}",
            "source={w='ddx(b) * cos(2 * pi * t) - 2 * pi * b * sin(2 * pi * t)'}",
            "initial={u='state', w='other'}",
            "exact={u='state', w='other'}",
            "boundary.all=periodic",
            "time.end=0.4",
            "scheme.method=" + method);
    Simulation coarse = Cases.solve(Cases.set(carried, "grid={lower=[0], upper=[1], cells=[64]}"));
    Simulation fine = Cases.solve(Cases.set(carried, "grid={lower=[0], upper=[1], cells=[128]}"));
    for (String name : List.of("u", "w")) {
      assertThat(Cases.order(coarse.errors().get(name).mean(), fine.errors().get(name).mean()))
          .as(name)
          .isGreaterThan(order);
    }
  }

  @Test
  void aRiverDipsOverABump() {
    Simulation run =
        Media.solve("bump-subcritical", "grid.cells=[75]", "time.end=80", Media.ONE_STEP);
    assertThat(Media.errorOfDepth(run, Media::subcriticalDepth, -1e9)).isLessThan(0.01);
  }

  @Test
  void aRiverJumpsBehindABump() {
    Simulation run =
        Media.solve(
            "bump-jump", "grid={lower=[7], upper=[14], cells=[70]}", "time.end=60", Media.ONE_STEP);
    assertThat(Media.errorOfDepth(run, Media::transcriticalDepth, Media.JUMP)).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void waterCirclesInThackersBowl(String scheme) {
    Media.Bowl coarse =
        Media.Bowl.of(scheme, "grid.cells=[32, 32]", "time.end=2", "boundary.all=wall");
    Media.Bowl fine =
        Media.Bowl.of(scheme, "grid.cells=[64, 64]", "time.end=2", "boundary.all=wall");
    assertThat(List.of(coarse.least(), fine.least())).containsOnly(0.0);
    assertThat(Math.max(coarse.leak(), fine.leak())).isLessThan(1e-12);
    assertThat(fine.error()).isLessThan(coarse.error() / 2);
  }

  @Test
  void thePluginBringsTheSourceThatTheFormulasSpellOut() {
    Case formulas = Cases.example("lake-pulse", Media.ONE_STEP);
    Case plugin = Cases.set(formulas, "physics={name='shallow-water', gravity=9.812}", "source=[]");
    assertThat(Cases.solve(plugin, WATER, 1).field("h"))
        .containsExactly(Cases.solve(formulas).field("h"), within(1e-9));
  }

  @Test
  void aBuiltPhysicsSeesFieldsAndSlopesPointByPoint() {
    final class Tilted extends AbstractPlugin implements PhysicsPlugin {
      Tilted() {
        super("tilted", "A test");
      }

      @Override
      public Physics create(Options options, Grid grid) {
        return Physics.builder("m")
            .fields("a", "b")
            .variables(List.of("u"), (w, u) -> u[0] = w[0] * w[1], (u, w) -> w[0] = u[0] / u[1])
            .flux((_, _, _) -> {})
            .speed((_, u) -> u[1])
            .source((u, slopes, rates) -> rates[0] = u[1] * slopes[1][1])
            .build();
      }
    }
    Plugins plugins = Plugins.installed().with(new Tilted());
    Case plane =
        Cases.set(
            Case.empty(),
            "physics.name=tilted",
            "grid={lower=[0, 0], upper=[1, 1], cells=[6, 5]}",
            "fields={b='x + 3 * y', a='2 + y'}",
            "initial.u=1",
            "exact.u='1 + 3 * t'",
            "boundary.all={name='fixed', u='1 + 3 * t'}",
            "time.end=0.5");
    assertThat(Cases.solve(plane, plugins, 1).errors().get("u").max()).isLessThan(1e-12);
    assertThatThrownBy(() -> Cases.solve(Cases.set(plane, "fields={a=1}"), plugins, 1))
        .hasMessageContaining("this physics needs the field b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Media.DEFAULT,
        Media.ONE_STEP,
        "scheme={epsilon=1e-4, stabilisers=['limiter', 'positivity']}"
      })
  void aBedFromAFileGivesTheSameBitsOnAnySplitAndAfterAResume(String scheme, @TempDir Path folder)
      throws IOException {
    StringBuilder table = new StringBuilder("x,y,elevation\n");
    for (int n = 0; n < 81; n++) {
      int column = n % 9, row = n / 9;
      table.append("%s,%s,%s%n".formatted(column / 2.0 - 2, row / 2.0 - 2, n * n % 7 / 20.0));
    }
    Path bed = Files.writeString(folder.resolve("bed.csv"), table);
    Case lake =
        Cases.set(
            Case.read(Cases.CHECKOUT.resolve("examples/plugins/shallow-water/island.toml")),
            scheme,
            "fields.b={file='%s', columns={b='elevation'}}".formatted(bed),
            "grid.cells=[18, 16]",
            "boundary.x_lower={name='fixed', h='1.1 - b'}",
            "time.max_steps=6");
    List<Long> alone = Media.bitsOf(Cluster.alone(), lake, WATER, 1);
    assertThat(
            LocalJob.<List<Long>>lead(2, WATER, cluster -> Media.bitsOf(cluster, lake, WATER, 2)))
        .isEqualTo(alone);

    Path checkpoint = folder.resolve("checkpoint.bin");
    try (var out = Files.newOutputStream(checkpoint)) {
      Checkpoint.write(Cases.solve(lake.with("time.max_steps", 3), WATER, 1), new byte[0], out);
    }
    try (Simulation resumed = Simulation.of(lake, WATER, 1)) {
      Checkpoint.read(checkpoint).restore(resumed);
      resumed.run();
      assertThat(Media.bitsOf(resumed)).isEqualTo(alone);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void mirroredMaterialsKeepAMirroredSolution(String scheme) {
    double[] p =
        Cases.solve(
                plainSound(
                    scheme,
                    "fields={rho='if(abs(x) < 0.3, 4, 0.1 + x^2)', K='2 + cos(9 * x)'}",
                    "initial={e='exp(-50 * x^2)', m=0}",
                    "source={m='e * ddx(rho) / 10'}",
                    "grid.cells=[50]",
                    "boundary.all=wall"))
            .field("p");
    IntStream.range(0, 25).forEach(i -> assertThat(p[i]).isEqualTo(p[49 - i]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fields.rho='sqrt(x)' | the field rho is NaN at x = -0.9975, but it has to be finite
          fields.unused='1 / 0' | the field unused is Infinity
          fields.rho='1 + t' | a field is fixed in time
          fields={rho='K', K='2 * rho'} | Break the circle
          fields.rho='4 + u' | the name u is not known here
          fields.p=1 | p is a variable of the physics
          fields.pi=3 | a field cannot have this name
          define.K=3 | K is also under [define]
          fields.rho=[1, 2] | this has to be a finite number, or a formula in quotes
          fields.rho={file='absent.csv'} | there is no file
          fields.rho={columns={rho='a'}} | fields.rho.file is missing
          scheme.cfl='K' | this has to be a constant, so it cannot depend on K
          derived.rho='2 * K' | rho is a field
          source.m='ddx(2 * rho)' | or of a field by itself
          source.m='ddy(rho)' | the grid has no y axis
          physics.speed_x='2 + ddx(K)' | this may depend on fields, but not on ddx(K)
          physics.speed_x='1.5' | the flux's Jacobian has
          """)
  void aMistakeIsNamed(String assignment, String message) {
    assertThatThrownBy(() -> Media.solve("sound-interface", assignment))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(message);
  }
}

package kinetic.distribution.report;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.distribution.support.Picture;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.io.picture.Chart;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run with obstacles writes. At the start, the values are known. */
class ObstacleOutputTest {
  private static final String CASE =
      """
      physics.name = "euler"
      grid = { lower = [-1, -1], upper = [2, 1], cells = [36, 24] }
      initial = { rho = "1 + x^2 / 4 + x * y / 8", vx = 0.5, p = "3 + x / 2" }
      exact.vx = 1
      boundary.all = "outflow"
      time.end = 0.2
      scheme.method = "one-step"
      output = { every = 0.1, checkpoint_every = 0.07, formats = ["csv", "vti", "netcdf"] }
      derived = { slope = "ddx(rho)", twist = "ddy(ddx(rho))", one = 1 }
      integrals.area = 1
      [[probe]]
      name = "nose"
      at = [-0.4, 0]
      [[obstacle]]
      name = "ball"
      centre = [0, 0]
      radius = 0.4
      label = "disc"
      [[obstacle]]
      name = "box"
      lower = [1, -1]
      upper = [1.5, -0.5]
      """;
  private static final String FIRST = "frame-0000.csv";
  private static final String HISTORY = "history.csv";
  private static final String FORCE = "force-disc.csv";
  private static final String SURFACE = "surface-disc.csv";
  private static final double CELL = 1 / 144.0;

  @TempDir Path folder;
  private Path file;
  private Results whole;

  @BeforeEach
  void writeCase() throws IOException {
    file = Files.writeString(folder.resolve("disc.toml"), CASE);
    whole = new Results(folder.resolve("whole"));
  }

  private double atStart(String name, String column) throws IOException {
    return whole.column(name, column)[0];
  }

  @Test
  void framesMarkTheSolidAndMeasurementsLeaveItOut() throws IOException {
    whole.run(file, "time.max_steps=1", "output.formats=['csv','png']").assertSucceeded();

    List<String> lines = Files.readAllLines(whole.file(FIRST));
    assertThat(lines.getFirst()).isEqualTo("x,y,rho,vx,vy,p,solid,slope,twist,one");
    int fluid = 0;
    double mass = 0;
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      double x = row[0], y = row[1];
      if (Math.hypot(x, y) < 0.4 || (x > 1 && x < 1.5 && y < -0.5)) {
        assertThat(line).endsWith(",NaN,NaN,NaN,NaN,1.0,NaN,NaN,NaN");
      } else {
        assertThat(Arrays.copyOfRange(row, 6, 10))
            .containsExactly(new double[] {0, x / 2 + y / 8, 0.125, 1}, within(1e-11));
        fluid++;
        mass += (1 + x * x / 4 + x * y / 8) * CELL;
      }
    }
    assertThat(atStart(HISTORY, "total_rho")).isCloseTo(mass, within(1e-12));
    assertThat(atStart(HISTORY, "integral_area")).isCloseTo(fluid * CELL, within(1e-12));
    assertThat(atStart(HISTORY, "min_vx")).isCloseTo(0.5, within(1e-15));
    assertThat(atStart(HISTORY, "error_mean_vx")).isCloseTo(0.5, within(1e-14));
    assertThat(atStart("probe-nose.csv", "p")).isCloseTo(3 - 5.5 / 24, within(1e-12));
    assertThat(
            new Picture(whole.file("frame-0000.png"))
                .patch(colour -> colour == Chart.SOLID, 0, 10_000)
                .pixels())
        .as("the solid in 7 panels of 480 x 320 pixels")
        .isCloseTo(7L * 480 * 320 * (864 - fluid) / 864, within(2000L));
  }

  @Test
  void aLinearPressureGivesArchimedesForceAndTheSurfaceRunsRoundTheBody() throws IOException {
    try (Simulation simulation = Simulation.of(Cases.set(Case.read(file), "initial.vx=0"))) {
      assertThat(simulation.bodies().forces()).containsOnlyKeys("disc");
      assertThat(simulation.bodies().forces().get("disc").total(0))
          .isCloseTo(-Math.PI * 0.16 / 2, within(0.006));
      assertThat(String.join(",", simulation.bodies().surfaceColumns()))
          .isEqualTo("x,y,normal_x,normal_y,area,rho,vx,vy,p,friction_x,friction_y");
      List<double[]> rows = simulation.bodies().surfaces().get("disc");
      assertThat(rows.stream().mapToDouble(row -> row[4]).sum())
          .isCloseTo(0.8 * Math.PI, within(0.05));
      for (int n = 0; n < rows.size(); n++) {
        double[] row = rows.get(n), next = rows.get((n + 1) % rows.size());
        assertThat(new double[] {row[2], row[3], row[8]})
            .containsExactly(
                new double[] {row[0] / 0.4, row[1] / 0.4, 3 + row[0] / 2}, within(1e-3));
        assertThat(row[2] * next[3] - row[3] * next[2]).isBetween(0.0, 0.3);
      }
    }
  }

  @Test
  void aRunThatStopsAndGoesOnAcrossRanksWritesTheSameFiles() throws IOException {
    Results broken = new Results(folder.resolve("broken"));
    assertThat(whole.run(file).assertSucceeded().out())
        .contains("Force on disc: (", "the total of rho has");
    Ranks.kinetic(2, broken.arguments(file, "time.max_steps=5")).assertSucceeded();
    Ranks.kinetic(4, broken.arguments(file, "--resume")).assertSucceeded();

    broken.assertSameFramesAs(whole);
    for (String name : List.of(HISTORY, FORCE, SURFACE, "probe-nose.csv")) {
      assertThat(broken.file(name)).hasSameBinaryContentAs(whole.file(name));
    }
    JsonObject summary = whole.summary();
    assertThat(broken.summary().get("totals")).isEqualTo(summary.get("totals"));
    assertThat(whole.column(FORCE, "step"))
        .containsExactly(
            IntStream.rangeClosed(0, summary.get("steps").getAsInt()).asDoubleStream().toArray());
    double drag =
        summary
            .getAsJsonObject("forces")
            .getAsJsonObject("disc")
            .getAsJsonArray("total")
            .get(0)
            .getAsDouble();
    assertThat(whole.column(HISTORY, "force_x_disc")).endsWith(drag);
    assertThat(whole.column(FORCE, "force_x")).endsWith(drag);
  }

  @Test
  void theHistoryOfALongRunHasForcesEveryTwentyStepsAndTheGainIsTheChangeOfMass()
      throws IOException {
    whole
        .run(
            file, "boundary.all=wall", "time.end=1000", "time.max_steps=480", "output={formats=[]}")
        .assertSucceeded();

    double[] steps = whole.column(HISTORY, "step");
    assertThat(IntStream.range(1, steps.length).mapToDouble(n -> steps[n] - steps[n - 1]).max())
        .hasValue(20);
    assertThat(whole.column(HISTORY, "force_y_disc")).doesNotContain(Double.NaN);
    double[] mass = whole.column(HISTORY, "total_rho");
    assertThat(
            whole
                .summary()
                .getAsJsonObject("totals")
                .getAsJsonObject("surface_gain")
                .get("rho")
                .getAsDouble())
        .isCloseTo(mass[mass.length - 1] - mass[0], within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "nc"})
  void aFrameWithASolidStartsARunOnTheSameGridOrAFinerOne(String format) throws IOException {
    whole.run(file, "time.end=0.05").assertSucceeded();
    String start = "initial={file='%s'}".formatted(whole.file("frame-0001." + format));
    Results again = new Results(folder.resolve("again"));
    again.run(file, start, "time.max_steps=1").assertSucceeded();
    assertThat(again.column(FIRST, "p")).containsExactly(whole.column("frame-0001.csv", "p"));

    again
        .run(file, start, "time.max_steps=1", "grid.cells=[72,48]", "--overwrite")
        .assertSucceeded();
    double[] mass = whole.column(HISTORY, "total_rho");
    assertThat(again.column(HISTORY, "total_rho")[0])
        .isCloseTo(mass[mass.length - 1], within(0.05));
  }

  @Test
  void convergeComparesTheFluidOnly() throws IOException {
    Files.writeString(file, CASE.replace("exact.vx = 1", ""));
    Results study = new Results(folder.resolve("study"));
    kinetic(
            "converge",
            file,
            "--cells=36,72",
            "--set=time.end=1e-6",
            "--set=initial.vx=0",
            "--out",
            study.path())
        .assertSucceeded();
    assertThat(Files.readString(study.file("convergence.csv"))).doesNotContain("NaN");
    assertThat(study.column("convergence.csv", "max")[0]).isBetween(0.0, 1e-3);
  }

  @Test
  void checkDrawsTheSameGridOnAnyRanks() throws IOException {
    Path alone = folder.resolve("alone.png"), shared = folder.resolve("shared.png");
    assertThat(kinetic("check", file, "--picture", alone).assertSucceeded().out())
        .contains("112 of 864 cells");
    Ranks.kinetic(4, List.of("check", file.toString(), "--picture", shared.toString()))
        .assertSucceeded();

    assertThat(shared).hasSameBinaryContentAs(alone);
    assertThat(new Picture(alone).patch(colour -> colour == Chart.SOLID, 0, 10_000).width())
        .as("from x = -0.4 to 1.5, at 240 pixels to a unit")
        .isCloseTo(456, within(6));
    kinetic("check", file, "--picture", file).assertRefused(2, ".png");
  }
}

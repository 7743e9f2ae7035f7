package kinetic.distribution.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.VectorVariable;
import kinetic.distribution.results.RunFolder;
import kinetic.distribution.support.Results;
import kinetic.distribution.support.Tools;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads our files with real VTK. */
class VtkTest {
  private static final String MARKUP = "\"/><a b='&amp;]]>%s \u00e9";

  @TempDir Path folder;

  private static double[] component(JsonElement tuples, int index) {
    return tuples.getAsJsonArray().asList().stream()
        .mapToDouble(tuple -> tuple.getAsJsonArray().get(index).getAsDouble())
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | [7,5,3] | [-1,2,0.5] | [1,3,3.5] | 1 + x/4 + y*z
          2 | [7,5]   | [-1,2]     | [1,3]     | 1 + x/4 + y
          1 | [7]     | [-1]       | [1]       | 1 + x/4
          """)
  void vtkSeesTheValuesAndCoordinatesOfTheCsvFrames(
      int dimensions, String cells, String lower, String upper, String field) throws Exception {
    Results results = new Results(folder);
    results
        .run(
            "sod",
            "grid.cells=" + cells,
            "grid.lower=" + lower,
            "grid.upper=" + upper,
            "initial.rho=" + field,
            "initial.p=2 * (" + field + ")",
            "output.every=0.15",
            "output.formats=['csv','vti']")
        .assertSucceeded();

    JsonArray frames = Tools.readWithVtk(folder.resolve("frames.pvd"));
    assertThat(frames).hasSize(3);
    for (int index = 0; index < frames.size(); index++) {
      JsonObject frame = frames.get(index).getAsJsonObject();
      JsonObject arrays = frame.getAsJsonObject("arrays");
      String csv = "frame-000" + index + ".csv";
      assertThat(frame.get("time").getAsDouble())
          .isEqualTo(frame.get("listed").getAsDouble())
          .isEqualTo(List.of(0.0, 0.15, 0.2).get(index));
      assertThat(arrays.keySet()).containsExactly("rho", "velocity", "p");
      assertThat(frame.get("vectors").getAsString()).isEqualTo("velocity");
      assertThat(component(arrays.get("rho"), 0)).isEqualTo(results.column(csv, "rho"));
      assertThat(component(arrays.get("p"), 0)).isEqualTo(results.column(csv, "p"));
      for (int axis = 0; axis < dimensions; axis++) {
        assertThat(component(frame.get("centres"), axis))
            .containsExactly(results.column(csv, Grid.axisName(axis)), within(1e-14));
        assertThat(component(arrays.get("velocity"), axis))
            .isEqualTo(results.column(csv, "v" + Grid.axisName(axis)));
      }
      for (int axis = dimensions; axis < 3; axis++) {
        assertThat(component(arrays.get("velocity"), axis)).containsOnly(0);
      }
    }
  }

  private static final class Named implements PhysicsPlugin, Physics {
    @Override
    public String name() {
      return "named";
    }

    @Override
    public String description() {
      return "Has a vector whose name is markup";
    }

    @Override
    public Physics create(Options options, Grid grid) {
      return this;
    }

    @Override
    public List<String> variables() {
      return List.of("\u03c1", "w");
    }

    @Override
    public List<VectorVariable> vectors() {
      return List.of(new VectorVariable(MARKUP, 1, 1));
    }

    @Override
    public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
      toConserved(conserved, flux, from, to);
    }

    @Override
    public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
      Arrays.fill(speed, from, to, 1);
    }
  }

  @Test
  void aPluginsNamesStayText() throws Exception {
    Case description =
        Cases.example(
            "sod", "physics={name='named'}", "initial={'\u03c1'=2,w=3}", "output.formats=['vti']");
    try (Simulation simulation = Simulation.of(description, Plugins.installed().with(new Named()));
        RunFolder results = RunFolder.lock(folder)) {
      simulation.writeFrame(results);
    }

    JsonObject arrays =
        Tools.readWithVtk(folder.resolve("frames.pvd"))
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("arrays");
    assertThat(arrays.keySet()).containsExactly("\u03c1", MARKUP);
    assertThat(component(arrays.get(MARKUP), 0)).containsOnly(3);
  }
}

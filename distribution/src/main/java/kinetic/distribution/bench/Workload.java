package kinetic.distribution.bench;

import java.nio.file.Path;
import java.util.List;
import kinetic.engine.Case;

/**
 * A bundled case, set up for timing.
 *
 * @param assignments what is changed in the example, as by {@code --set}
 */
public record Workload(String name, String example, List<String> assignments) {
  private static final String ONE_STEP = "scheme={method='one-step'}";

  public static final List<Workload> STANDARD =
      List.of(
          new Workload("vortex-200", "vortex", List.of("time.end=200")),
          new Workload("vortex-1024", "vortex", List.of("grid.cells=[1024,1024]")),
          new Workload(
              "vortex-relaxed-200",
              "vortex",
              List.of("time.end=200", "scheme.epsilon=1e-6", "scheme.lambda=5.5")),
          new Workload("sod-radial-600", "sod-radial", List.of("grid.cells=[600,600]")),
          new Workload("taylor-green-128", "taylor-green", List.of("grid.cells=[128,128,128]")),
          new Workload(
              "one-step-vortex-1024", "vortex", List.of("grid.cells=[1024,1024]", ONE_STEP)),
          new Workload(
              "one-step-sod-radial-1400",
              "sod-radial",
              List.of("grid.cells=[1400,1400]", ONE_STEP)),
          new Workload(
              "one-step-taylor-green-128",
              "taylor-green",
              List.of("grid.cells=[128,128,128]", ONE_STEP)));

  public Case read(Path examples) {
    Case description = Case.read(examples.resolve(example + ".toml"));
    for (String assignment : assignments) {
      description = description.withAssignment(assignment);
    }
    return description;
  }
}

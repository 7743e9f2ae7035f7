package kinetic.numerics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.numerics.ExactRiemann.Gas;
import kinetic.support.Cases;

/** Mean errors of the density on the standard shock problems. */
final class ShockErrors {
  private ShockErrors() {}

  private static final Map<String, Double> JUMPS = Map.of("toro-4", 0.4, "leblanc", 0.33);
  private static final Map<String, Profile> FINE_RUNS = new HashMap<>();

  /** Of an example: a tube on 400 cells, or a radial burst on 200 x 200. */
  static double of(String example, ShockScheme scheme, String physics) {
    Case bundled = Cases.example(example);
    // Only Euler has the state that the tubes name as exact.
    Case flow =
        scheme.on(bundled.with("exact", Map.of("rho", 1, "p", 1)).with("physics.name", physics));
    if (example.endsWith("radial")) {
      return radial(Cases.solve(flow, PlainerEuler.PLUGINS, 2), example);
    }
    Simulation run = Cases.solve(flow.with("grid.cells", List.of(400)), PlainerEuler.PLUGINS, 1);
    if (example.equals("shu-osher") || example.equals("woodward-colella")) {
      return Profile.of(run, "rho")
          .meanDistanceFrom(FINE_RUNS.computeIfAbsent(example, ShockErrors::fineRun)::at);
    }
    return ofTube(
        run,
        riemannProblemOf(bundled, example.equals("leblanc") ? 5.0 / 3 : 1.4),
        JUMPS.getOrDefault(example, 0.5));
  }

  private static Profile fineRun(String example) {
    return Profile.of(
        Cases.solve(ShockScheme.ONE_STEP.on(Cases.example(example, "grid.cells=[4000]"))), "rho");
  }

  static ExactRiemann riemannProblemOf(Case tube, double gamma) {
    double[][] start = Cases.fields(Cases.solve(tube.with("time.end", 0)));
    int last = start[0].length - 1;
    return new ExactRiemann(
        new Gas(start[0][0], start[1][0], start[2][0]),
        new Gas(start[0][last], start[1][last], start[2][last]),
        gamma);
  }

  static double ofTube(Simulation run, ExactRiemann exact, double jump) {
    DoubleUnaryOperator density = exact.density();
    return Profile.of(run, "rho")
        .meanDistanceFrom(x -> density.applyAsDouble((x - jump) / run.time()));
  }

  /** Against the reference profile of an example. */
  static double radial(Simulation run, String example) {
    Profile reference = referenceOf(example);
    Grid grid = run.grid();
    double[] rho = run.field("rho");
    return IntStream.range(0, rho.length)
        .mapToDouble(
            n ->
                Math.abs(
                    rho[n]
                        - reference.at(
                            Math.hypot(
                                grid.centre(0, n % grid.cells(0)),
                                grid.centre(1, n / grid.cells(0))))))
        .average()
        .orElseThrow();
  }

  private static Profile referenceOf(String example) {
    try {
      List<String[]> rows =
          Files.readAllLines(Cases.CHECKOUT.resolve("examples/reference/" + example + ".csv"))
              .stream()
              .skip(1)
              .map(line -> line.split(",", -1))
              .toList();
      return new Profile(
          rows.stream().map(row -> Double.valueOf(row[0])).toList(),
          rows.stream().map(row -> Double.valueOf(row[1])).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

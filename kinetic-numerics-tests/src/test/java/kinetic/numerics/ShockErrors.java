package kinetic.numerics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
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

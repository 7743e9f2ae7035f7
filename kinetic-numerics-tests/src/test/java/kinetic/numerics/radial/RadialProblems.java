package kinetic.numerics.radial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.support.Cases;

/** The standard problems on radial grids, and how far their results lie from the known ones. */
public final class RadialProblems {
  public static final List<String> METHODS = List.of("relaxation", "one-step");
  private static final double SEDOV_RADIUS = 0.163684;
  private static final double NOH_RADIUS = 0.2;
  private static final double NOH_PRESSURE = 64.0 / 3;

  private RadialProblems() {}

  /** A shock's least and largest radius along several rays, and a pressure, as relative errors. */
  public record Misses(double least, double largest, double pressure) {
    public double ofRadius() {
      return Math.max(-least, largest);
    }

    @Override
    public String toString() {
      return "radius %+.2f%% to %+.2f%%, p %.2f%%"
          .formatted(100 * least, 100 * largest, 100 * pressure);
    }
  }

  private static Case sized(String example, String method, int cells) {
    return Cases.example(example, "scheme.method=" + method)
        .with(
            "grid.cells",
            example.endsWith("axisymmetric") ? List.of(cells, cells) : List.of(cells));
  }

  /** The hot cells get unit energy on any grid. */
  public static Misses sedov(String example, String method, int cells) {
    Case blast = sized(example, method, cells).with("define.hot_volume", 1);
    double volume;
    try (Simulation start = Simulation.of(blast.withAssignment("integrals.hot=p > 0.1"))) {
      volume = start.integrals().get("hot") * start.grid().dimensions();
    }
    Simulation run = Cases.solve(blast.with("define.hot_volume", volume));
    // Half way up the jump that the grid has, from 1 to about 4.
    return missesOf(run, "rho", 2.5, SEDOV_RADIUS, 0);
  }

  /** The pressure is the worst between a quarter and three quarters of the shock's radius. */
  public static Misses noh(String example, String method, int cells) {
    Simulation run = Cases.solve(sized(example, method, cells));
    double[] p = run.field("p");
    double worst =
        IntStream.range(0, p.length)
            .filter(n -> Math.abs(radiusOf(run.grid(), n) / NOH_RADIUS - 0.5) < 0.25)
            .mapToDouble(n -> Math.abs(p[n] / NOH_PRESSURE - 1))
            .max()
            .orElseThrow();
    return missesOf(run, "p", NOH_PRESSURE / 2, NOH_RADIUS, worst);
  }

  /** Looks along the axis, the plane and the diagonal. */
  private static Misses missesOf(
      Simulation run, String variable, double level, double radius, double pressure) {
    int cells = run.grid().cells(0);
    double[] field = run.field(variable);
    var misses =
        (run.grid().dimensions() == 1 ? IntStream.of(1) : IntStream.of(1, cells, cells + 1))
            .mapToDouble(stride -> lastCrossing(run.grid(), field, stride, level) / radius - 1)
            .summaryStatistics();
    return new Misses(misses.getMin(), misses.getMax(), pressure);
  }

  private static double lastCrossing(Grid grid, double[] field, int stride, double level) {
    int n = (grid.cells(0) - 1) * stride;
    while (field[n] < level) {
      n -= stride;
    }
    double share = (field[n] - level) / (field[n] - field[n + stride]);
    return (1 - share) * radiusOf(grid, n) + share * radiusOf(grid, n + stride);
  }

  static double radiusOf(Grid grid, int cell) {
    return grid.dimensions() == 1
        ? grid.centre(0, cell)
        : Math.hypot(grid.centre(0, cell % grid.cells(0)), grid.centre(1, cell / grid.cells(0)));
  }

  /** The mean error of the density along the line, for a count of cells that divides 2000. */
  public static double sod(String method, int cells) {
    double[] rho = Cases.solve(sized("sod-cylindrical", method, cells)).field("rho");
    double[] reference = referenceDensity();
    int finer = 2000 / cells;
    return IntStream.range(0, cells)
        .mapToDouble(
            i ->
                Math.abs(
                    rho[i] - Arrays.stream(reference, i * finer, (i + 1) * finer).sum() / finer))
        .average()
        .orElseThrow();
  }

  private static double[] referenceDensity() {
    try {
      return Files.readAllLines(Cases.CHECKOUT.resolve("examples/reference/sod-radial.csv"))
          .stream()
          .skip(1)
          .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

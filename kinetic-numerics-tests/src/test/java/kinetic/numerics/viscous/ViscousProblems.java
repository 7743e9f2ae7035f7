package kinetic.numerics.viscous;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;

/** The standard viscous problems at any size, and what is measured on them. */
public final class ViscousProblems {
  public static final List<String> METHODS = List.of("relaxation", "one-step");

  /** y and u on x = 0.5 at Re 100, from U. Ghia, K. N. Ghia and C. T. Shin (1982). */
  private static final double[][] GHIA = {
    {0.0547, -0.03717}, {0.0625, -0.04192}, {0.0703, -0.04775}, {0.1016, -0.06434},
    {0.1719, -0.10150}, {0.2813, -0.15662}, {0.4531, -0.21090}, {0.5000, -0.20581},
    {0.6172, -0.13641}, {0.7344, 0.00332}, {0.8516, 0.23151}, {0.9531, 0.68717},
    {0.9609, 0.73722}, {0.9688, 0.78871}, {0.9766, 0.84123}
  };

  private ViscousProblems() {}

  /** A bundled case with a method's default scheme. */
  public static Case example(String name, String method, String... assignments) {
    return Cases.set(Cases.example(name).with("scheme", Map.of("method", method)), assignments);
  }

  /** The mean error of a variable, with as many cells along each axis. */
  public static double error(Case problem, String variable, int dimensions, int cells) {
    Case sized = problem.with("grid.cells", Collections.nCopies(dimensions, cells));
    return Cases.solve(sized).errors().get(variable).mean();
  }

  /** Couette flow with 32 cells across one axis, whose lid slides along another. */
  public static Case couette(
      String method, int dimensions, int across, int along, boolean adiabatic) {
    String y = Grid.axisName(across), v = "v" + Grid.axisName(along);
    Map<String, Object> sides = new LinkedHashMap<>(Map.of("all", "periodic"));
    sides.put(y + "_lower", adiabatic ? "no-slip" : Map.of("name", "no-slip", "temperature", 1));
    sides.put(y + "_upper", Map.of("name", "no-slip", v, 2, "temperature", 1));
    return example("couette", method)
        .with("grid.lower", Collections.nCopies(dimensions, 0))
        .with("grid.upper", Collections.nCopies(dimensions, 1))
        .with(
            "grid.cells",
            IntStream.range(0, dimensions).mapToObj(d -> d == across ? 32 : 1).toList())
        .with("initial", Map.of("rho", 1, v, "2 * " + y, "p", "1 / 1.4"))
        .with("boundary", sides);
  }

  /** The largest distance of T from that of steady Couette flow. */
  public static double couetteError(Simulation run, boolean adiabatic) {
    double[] temperature = run.field("temperature");
    double largest = 0;
    for (int j = 0; j < temperature.length; j++) {
      double y = (j + 0.5) / temperature.length;
      double steady = 1 + 0.576 * (adiabatic ? 1 - y * y : y * (1 - y));
      largest = Math.max(largest, Math.abs(temperature[j] - steady));
    }
    return largest;
  }

  /** The largest distance of u from Ghia's table. */
  public static double cavityError(String method, int cells, double end) {
    List<Map<String, Object>> probes = new ArrayList<>();
    for (double[] point : GHIA) {
      probes.add(Map.of("name", "at" + probes.size(), "at", List.of(0.5, point[0])));
    }
    Case cavity =
        example("cavity", method)
            .with("grid.cells", List.of(cells, cells))
            .with("probe", probes)
            .with("time.end", end);
    try (Simulation run = Simulation.of(cavity, Plugins.installed(), 1)) {
      run.run();
      Map<String, Map<String, Double>> read = run.probes();
      return IntStream.range(0, GHIA.length)
          .mapToDouble(n -> Math.abs(read.get("at" + n).get("vx") - GHIA[n][1]))
          .max()
          .orElseThrow();
    }
  }

  /**
   * The height of the viscous tube's primary vortex, as contours of the density show it: the top of
   * the light gas, where the density has risen to within 5 of its next peak.
   */
  public static double vortexHeight(Simulation tube) {
    Grid grid = tube.grid();
    double[] rho = tube.field("rho");
    int width = grid.cells(0);
    double h = grid.spacing(1), top = 0;
    for (int i = (int) (0.75 * width); i < (int) (0.82 * width); i++) {
      int column = i;
      double[] line =
          IntStream.range(0, (int) (0.25 / h)).mapToDouble(j -> rho[j * width + column]).toArray();
      if (line[(int) (0.1 / h)] > 80) {
        continue; // The line misses the light gas.
      }
      int j =
          IntStream.range((int) (0.1 / h), line.length - 1)
              .boxed()
              .max(Comparator.comparingDouble(n -> line[n + 1] - line[n]))
              .orElseThrow();
      while (j + 1 < line.length && line[j + 1] > line[j]) {
        j++;
      }
      double level = line[j] - 5;
      while (line[j] > level) {
        j--;
      }
      top = Math.max(top, h * (j + 0.5 + (level - line[j]) / (line[j + 1] - line[j])));
    }
    return top;
  }

  /** The mean energy of a Taylor-Green case at each multiple of its {@code output.every}. */
  public static List<Double> energies(Case vortex) {
    List<Double> energies = new ArrayList<>();
    try (Simulation run = Simulation.of(vortex, Plugins.installed(), 1)) {
      for (; ; run.step()) {
        if (run.steps() == 0 || run.isAtOutputTime()) {
          energies.add(run.integrals().get("mean_energy"));
        }
        if (run.isFinished()) {
          return energies;
        }
      }
    }
  }

  /** The spectral run's energy, at a time that its table has. */
  public static double spectralEnergy(double time) throws IOException {
    return Files.readAllLines(Cases.CHECKOUT.resolve("examples/reference/taylor-green-1600.csv"))
        .stream()
        .skip(2)
        .map(line -> line.split(",", -1))
        .filter(row -> Double.parseDouble(row[0]) == time)
        .mapToDouble(row -> Double.parseDouble(row[1]))
        .findFirst()
        .orElseThrow();
  }
}

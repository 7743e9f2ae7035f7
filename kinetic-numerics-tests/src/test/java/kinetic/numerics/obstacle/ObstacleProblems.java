package kinetic.numerics.obstacle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;

/** The bundled flows round bodies on any grid, and what is measured of them. */
public final class ObstacleProblems {
  public static final List<String> METHODS = List.of("one-step", "relaxation");

  /** Rayleigh's pitot pressure at Mach 3. */
  public static final double PITOT = 12.060965;

  public static final double CYLINDER_STAND_OFF = 0.6981;
  public static final double SPHERE_STAND_OFF = 0.2149;

  /** The pressure halfway through a normal shock at Mach 3. */
  private static final double MID_SHOCK = (1 + 31.0 / 3) / 2;

  /** Where the bow shock meets the floor and crosses y = 0.5, and where its stem meets the top. */
  public record Step(double floor, double middle, double stem) {}

  /** The worst relative error of p on the middle of a surface, and that of the angle in degrees. */
  public record Oblique(double pressure, double angle) {}

  /** The pressure at the nose, and how far ahead of it the shock stands. */
  public record Blunt(double nose, double standOff) {}

  /** The mean drag coefficient, and the frequency and the amplitude of the lift coefficient. */
  public record Shedding(double drag, double strouhal, double lift) {}

  private ObstacleProblems() {}

  public static Case example(String name, String method, Integer... cells) {
    return Cases.example(name, "scheme={method='%s'}".formatted(method))
        .with("grid.cells", List.of(cells));
  }

  /** Gives a case of two or three dimensions one obstacle, moved along x by a share of a cell. */
  private static Case with(Case flow, String body, double share) {
    Grid grid = flow.grid(Plugins.installed());
    String shift = share * grid.spacing(0) + ", 0".repeat(grid.dimensions() - 1);
    return flow.withAssignment(
        "obstacle=[{ %s, shift = [%s], label = 'body' }]".formatted(body, shift));
  }

  /** Where p first reaches a level, along a row from the left or down a column from the top. */
  private static double front(Simulation run, int axis, int line, double level) {
    Grid grid = run.grid();
    double[] p = run.field("p");
    int step = axis == 0 ? 1 : -1, stride = axis == 0 ? 1 : -grid.cells(0);
    int cell = axis == 0 ? 0 : grid.cells(1) - 1;
    int n = axis == 0 ? line * grid.cells(0) : cell * grid.cells(0) + line;
    for (; p[n + stride] < level; n += stride) {
      cell += step;
    }
    return grid.centre(axis, cell)
        + step * grid.spacing(axis) * (level - p[n]) / (p[n + stride] - p[n]);
  }

  /** A column of the surface's table, at the points that pass a test. */
  private static double[] onSurface(Simulation run, String column, Predicate<double[]> where) {
    int position = run.bodies().surfaceColumns().indexOf(column);
    return run.bodies().surfaces().values().stream()
        .flatMap(List::stream)
        .filter(where)
        .sorted(Comparator.comparingDouble(row -> row[0]))
        .mapToDouble(row -> row[position])
        .toArray();
  }

  /** The step is moved downstream by a share of a cell, and the places count from there. */
  public static Step step(String method, int cellsHigh, double share) {
    double moved = share / cellsHigh;
    Simulation run =
        Cases.solve(
            example("forward-step", method, 3 * cellsHigh, cellsHigh)
                .withAssignment(
                    "obstacle=[{ name = 'box', lower = [%s, -1], upper = [4, 0.2] }]"
                        .formatted(0.6 + moved)));
    double middle =
        (front(run, 0, cellsHigh / 2 - 1, MID_SHOCK) + front(run, 0, cellsHigh / 2, MID_SHOCK)) / 2;
    return new Step(
        front(run, 0, 0, MID_SHOCK) - moved,
        middle - moved,
        front(run, 0, cellsHigh - 1, MID_SHOCK) - moved);
  }

  /** A wedge or a cone, whose tip is moved by a share of a cell. */
  public static Oblique oblique(
      String body, String method, double mach, double degrees, int cells, double share) {
    Simulation run =
        Cases.solve(
            example(body, method, cells, cells)
                .with("define.mach", mach)
                .with("define.angle", degrees)
                .with("define.tip", 0.2 + share / cells)
                .with("time.end", 3 / (mach - 1)));
    ObliqueShock exact = ObliqueShock.of(body.equals("cone"), mach, degrees);
    double worst = 0;
    for (double p : onSurface(run, "p", row -> row[0] > 0.6 && row[0] < 0.9)) {
      worst = Math.max(worst, Math.abs(p / exact.pressure() - 1));
    }
    int near = (int) (0.5 * cells), far = (int) (0.8 * cells);
    double level = (1 + exact.pressureBehind()) / 2;
    double rise = front(run, 1, far, level) - front(run, 1, near, level);
    return new Oblique(
        worst, Math.toDegrees(Math.atan(rise * cells / (far - near))) - exact.angle());
  }

  /** The cylinder or the sphere, with so many cells in its radius, moved by a share of one. */
  public static Blunt blunt(String body, String method, int cells, double share) {
    Grid whole = Cases.example(body).grid(Plugins.installed());
    Case flow =
        example(body, method, (int) (-whole.lower(0) * cells), (int) (whole.upper(1) * cells));
    Simulation run = Cases.solve(with(flow, "name = 'ball', centre = [0, 0], radius = 1", share));
    return new Blunt(
        onSurface(run, "p", _ -> true)[0], share / cells - 1 - front(run, 0, 0, MID_SHOCK));
  }

  /** The drag on the front of a sphere in 3D: of the built-in ball, and then of an STL file. */
  public static double[] sphereDrags(String method, int cells, double share, Path folder)
      throws IOException {
    Case flow = example("sphere-3d", method, 3 * cells / 2, 9 * cells / 4, 9 * cells / 4);
    return List.of(
            "name = 'ball', centre = [0, 0, 0], radius = 1",
            "name = 'stl', file = '%s'".formatted(SphereFile.write(folder)))
        .stream()
        .mapToDouble(
            body -> 4 * Cases.solve(with(flow, body, share)).bodies().forces().get("body").total(0))
        .toArray();
  }

  /** The vortex on a grid that is larger by a share of a cell, which moves the arcs over it. */
  public static Simulation vortex(String method, int cells, double share) {
    double side = 1.43 * (1 + share / cells);
    return Cases.solve(
        example("supersonic-vortex", method, cells, cells).with("grid.upper", List.of(side, side)));
  }

  /** The corner is moved into the flow by a share of a cell. */
  public static Simulation diffraction(String method, int cells, double share) {
    double moved = 2 * share / cells;
    return Cases.solve(
        example("diffraction", method, cells, cells)
            .withAssignment(
                "obstacle=[{ name = 'box', lower = [-1, -1], upper = [%s, %s] }]"
                    .formatted(0.5 + moved, 1 + moved)));
  }

  /** Where the straight part of the diffracted shock is. */
  public static double straightShock(Simulation diffraction) {
    Grid grid = diffraction.grid();
    double[] p = diffraction.field("p");
    int top = p.length - grid.cells(0), behind = 0;
    while (p[top + behind] > 11666.5 / 2) {
      behind++;
    }
    return behind * grid.spacing(0);
  }

  private static Case viscous(Case flow, double share) {
    return with(
        flow,
        "name = 'ball', centre = [0, 0], radius = 0.5, surface = { name = 'no-slip', temperature = 1 }",
        share);
  }

  /** The drag coefficient of a case like {@code cylinder-re40}. */
  public static double steadyDrag(Case flow, double share) {
    try (Simulation run = Simulation.of(viscous(flow, share), Plugins.installed(), 1)) {
      // With one-step, odd and even steps differ, and so does the last, which is cut short.
      double earlier = 0, later = 0;
      for (run.step(); !run.isFinished(); run.step()) {
        earlier = later;
        later = run.bodies().forces().get("body").total(0);
      }
      return 2 * (earlier + later);
    }
  }

  /** The last two periods of a case like {@code cylinder-re100}. */
  public static Shedding shedding(Case flow, double share) {
    // At each rise of the lift through zero: the time, the impulse of the drag, and the last peak.
    List<double[]> rises = new ArrayList<>();
    try (Simulation run = Simulation.of(viscous(flow, share), Plugins.installed(), 1)) {
      double time = 0, lift = 0, sideways = 0, impulse = 0, peak = 0;
      while (!run.isFinished()) {
        run.step();
        var force = run.bodies().forces().get("body");
        // With one-step the forces of odd and even steps differ, and would cross zero twice.
        double next = (sideways + force.total(1)) / 2, length = run.time() - time;
        sideways = force.total(1);
        impulse += length * force.total(0);
        if (lift < 0 && next >= 0) {
          rises.add(new double[] {time + length * lift / (lift - next), impulse, peak});
          peak = 0;
        }
        peak = Math.max(peak, next);
        time = run.time();
        lift = next;
      }
    }
    double[] first = rises.get(rises.size() - 3), last = rises.getLast();
    double span = last[0] - first[0];
    return new Shedding(2 * (last[1] - first[1]) / span, 2 / span, 2 * last[2]);
  }
}

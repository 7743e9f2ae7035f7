package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.Shells;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.solver.Solver;

/** The integral of each conserved variable over the grid. */
public final class Totals implements Measurement<double[]> {
  private final Layout layout;
  private final Solver solver;
  private final Shells shells;
  private final Solution solution;
  private final int variables;

  @Inject
  Totals(Layout layout, Solver solver, Physics physics, Solution solution) {
    this.solution = solution;
    this.layout = layout;
    this.solver = solver;
    shells = new Shells(layout);
    variables = Passengers.of(physics).evolved();
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(variables, 0, 0);
    for (int row : layout.cellRows()) {
      for (int v = 0; v < variables; v++) {
        double[] values = solver.state().conserved().row(row)[v];
        for (int i = layout.first(); i < layout.end(row); i++) {
          readings.add(v, solution.isSolid(row, i) ? 0 : values[i] * shells.weight(row, i));
        }
      }
    }
    return readings;
  }

  @Override
  public double[] conclude(Readings all) {
    return IntStream.range(0, variables)
        .mapToDouble(v -> all.sum(v) * layout.grid().cellVolume())
        .toArray();
  }
}

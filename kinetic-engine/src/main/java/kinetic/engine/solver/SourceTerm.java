package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.api.Source;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;

/** The sum of a case's sources on a row. */
public final class SourceTerm {
  private final Source[] sources;
  private final RowPoints points;
  private final double[][] rates;

  @Inject
  SourceTerm(Layout layout, Physics physics, Sources sources) {
    this.sources = sources.all().toArray(Source[]::new);
    points = new RowPoints(layout);
    rates = layout.newRows(isZero() ? 0 : physics.variables().size());
  }

  public boolean isZero() {
    return sources.length == 0;
  }

  /** Returns S, in rows that the next call overwrites. */
  public double[][] evaluate(State stage, int row, double time, int from, int to) {
    return evaluate(stage.conserved().row(row), row, time, from, to);
  }

  /** As above, for any states at the places of a row. */
  public double[][] evaluate(double[][] conserved, int row, double time, int from, int to) {
    for (double[] rate : rates) {
      Arrays.fill(rate, from, to, 0);
    }
    points.at(row, time, from, to);
    for (Source source : sources) {
      source.add(points, conserved, rates, from, to);
    }
    return rates;
  }
}

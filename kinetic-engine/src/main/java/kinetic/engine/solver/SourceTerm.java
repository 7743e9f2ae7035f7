package kinetic.engine.solver;

import java.util.Arrays;
import kinetic.api.Source;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;

/** The sum of a case's sources on a row. */
public final class SourceTerm {
  private final Source[] sources;
  private final RowPoints points;
  private final double[][] rates;

  public SourceTerm(Scheme scheme, SchemeParts parts) {
    sources = parts.sources().toArray(Source[]::new);
    points = new RowPoints(scheme.layout());
    rates = scheme.layout().newRows(isZero() ? 0 : scheme.variables());
  }

  public boolean isZero() {
    return sources.length == 0;
  }

  /** Returns S, in rows that the next call overwrites. */
  public double[][] evaluate(State stage, int row, double time, int from, int to) {
    for (double[] rate : rates) {
      Arrays.fill(rate, from, to, 0);
    }
    points.at(row, time, from, to);
    for (Source source : sources) {
      source.add(points, stage.conserved().row(row), rates, from, to);
    }
    return rates;
  }
}

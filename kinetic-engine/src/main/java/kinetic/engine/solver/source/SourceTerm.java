package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Source;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.mesh.medium.StoredProfiles;
import kinetic.engine.mesh.obstacle.SolidCells;
import org.jspecify.annotations.Nullable;

/** The sum of a case's sources on a row. */
public final class SourceTerm {
  private final Source[] sources;
  private final RowPoints points;
  private final SolidCells solid;

  private final StoredProfiles stored;
  private final SourceSum sum;
  private final double[][] rates;
  private final Timing timing;
  private final Points atStart = new Place();
  private final Points now = new Now();
  private final Points question = new Question();
  private int currentRow;

  /** The points of the row, at time 0. */
  private class Place implements Points, Profile.Known {
    @Override
    public double[] coordinate(int axis) {
      return points.coordinate(axis);
    }

    @Override
    public double time() {
      return 0;
    }

    @Override
    public double @Nullable [] valuesOf(Profile profile) {
      return stored.valuesOf(profile, currentRow);
    }
  }

  private final class Now extends Place {
    @Override
    public double time() {
      return points.time();
    }
  }

  /** For sources that are asked about an interval. */
  private final class Question extends Place implements Timing.Asker {
    @Override
    public Timing timing() {
      return timing;
    }

    @Override
    public double time() {
      timing.note(Timing.Dependence.OPAQUE);
      return timing.start();
    }
  }

  @Inject
  SourceTerm(
      Layout layout, Physics physics, Sources sources, SolidCells solid, StoredProfiles stored) {
    this.solid = solid;

    this.sources = sources.all().toArray(Source[]::new);
    this.stored = stored;
    points = new RowPoints(layout);
    sum = new SourceSum(this.sources, physics);
    rates = layout.newRows(isZero() ? 0 : physics.variables().size());
    timing = new Timing(isZero() ? 0 : layout.rowLength());
  }

  public boolean isZero() {
    return sources.length == 0;
  }

  /** Returns S, in rows that the next call overwrites. */
  public double[][] evaluate(State stage, int row, double time, int from, int to) {
    evaluate(stage.conserved().row(row), row, time, rates, from, to);
    return rates;
  }

  /** Writes S for any states at the places of a row. */
  void evaluate(double[][] conserved, int row, double time, double[][] out, int from, int to) {

    points.at(row, time, from, to);
    sum(now, row, conserved, out, from, to);
    solid.clear(out, row, from, to);
  }

  /** Where {@link #examine} puts its answers. */
  public Timing timing() {
    return timing;
  }

  /** Asks the sources about the interval that the timing has begun. */
  public void examine(double[][] conserved, int row, int from, int to) {
    timing().aim(0, from, to);
    points.at(row, timing().start(), from, to);
    sum(question, row, conserved, rates, from, to);
  }

  /** The first time from {@code time} on at which a source declares a change. */
  public double nextChange(double time) {
    double next = Double.POSITIVE_INFINITY;
    for (Source source : sources) {
      double declared = source.nextChange(Math.nextDown(time));
      next = declared >= time ? Math.min(next, declared) : next;
    }
    return next;
  }

  private void sum(Points where, int row, double[][] conserved, double[][] out, int from, int to) {
    currentRow = row;
    sum.write(where, atStart, conserved, out, from, to);
  }
}

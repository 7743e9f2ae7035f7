package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Source;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.floor.EmptyCells;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.obstacle.SolidCells;
import org.jspecify.annotations.Nullable;

/** The sum of a case's sources on a row. */
public final class SourceTerm {
  private final Source[] sources;
  private final RowPoints points;
  private final SolidCells solid;
  private final @Nullable EmptyCells emptyCells;
  private final double[][] rates;
  private final Question question;

  /** The points of the row, for sources that are asked about an interval. */
  private record Question(Points points, Timing timing) implements Timing.Asker {
    @Override
    public double[] coordinate(int axis) {
      return points.coordinate(axis);
    }

    @Override
    public double time() {
      timing.note(Timing.Dependence.OPAQUE);
      return timing.start();
    }
  }

  @Inject
  SourceTerm(Layout layout, Physics physics, Sources sources, SolidCells solid) {
    this.solid = solid;
    this.sources = sources.all().toArray(Source[]::new);
    points = new RowPoints(layout);
    emptyCells = FlooredPhysics.emptyCellsOf(physics).orElse(null);
    rates = layout.newRows(isZero() ? 0 : physics.variables().size());
    question = new Question(points, new Timing(isZero() ? 0 : layout.rowLength()));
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
    sum(points.at(row, time, from, to), conserved, out, from, to);
    solid.clear(out, row, from, to);
  }

  /** Where {@link #examine} puts its answers. */
  public Timing timing() {
    return question.timing();
  }

  /** Asks the sources about the interval that the timing has begun. */
  public void examine(double[][] conserved, int row, int from, int to) {
    timing().aim(0, from, to);
    points.at(row, timing().start(), from, to);
    sum(question, conserved, rates, from, to);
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

  private void sum(Points where, double[][] conserved, double[][] out, int from, int to) {
    for (double[] rate : out) {
      Arrays.fill(rate, from, to, 0);
    }
    for (Source source : sources) {
      source.add(where, conserved, out, from, to);
    }
    if (emptyCells != null) {
      emptyCells.quiet(conserved, out, from, to);
    }
  }
}

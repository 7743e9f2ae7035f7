package kinetic.engine.solver.source;

import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.Source;
import kinetic.engine.mesh.floor.EmptyCells;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.medium.Passengers;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the sources on rows that may have {@link Passengers}, of which the sources see only the
 * fields. What they give the equilibrium at time 0 is taken away, as its flux is.
 */
final class SourceSum {
  private final Source[] sources;
  private final Passengers passengers;
  private final @Nullable EmptyCells emptyCells;
  private final double[][] given;
  private final double[][] written;

  SourceSum(Source[] sources, Physics physics) {
    this.sources = sources;
    passengers = Passengers.of(physics);
    emptyCells = FlooredPhysics.emptyCellsOf(physics).orElse(null);
    given = new double[passengers.evolved() + passengers.fields()][0];
    written = new double[passengers.evolved()][0];
  }

  /** Takes the same points twice: at their time, and at time 0. */
  void write(Points now, Points atStart, double[][] states, double[][] out, int from, int to) {
    for (double[] rate : out) {
      Arrays.fill(rate, from, to, 0);
    }
    if (passengers.hasTwins()) {
      add(atStart, passengers.twins(states, given), passengers.twins(out, written), from, to);
    }
    System.arraycopy(states, 0, given, 0, given.length);
    System.arraycopy(out, 0, written, 0, written.length);
    add(now, given, written, from, to);
    passengers.net(out, from, to);
  }

  private void add(Points points, double[][] states, double[][] rates, int from, int to) {
    for (Source source : sources) {
      source.add(points, states, rates, from, to);
    }

    if (emptyCells != null) {
      emptyCells.quiet(states, rates, from, to);
    }
  }
}

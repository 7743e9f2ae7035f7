package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.cells.Axis;
import kinetic.engine.diagnostic.cells.FluidWeights;
import kinetic.engine.diagnostic.cells.Interpolation;
import kinetic.engine.diagnostic.cells.Patch;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * For each probe, the variables and the derived ones. The rank that has its cell computes them, and
 * their bits reach the leader as counts to which no other rank adds.
 */
@Singleton
public final class Probes implements Measurement<double[][]> {
  private final Team team;
  private final Patches patches;
  private final Patch[] ofThreads;
  private final int variables;
  private final int columns;
  private final int count;
  private final List<Gauge> own;

  @Inject
  Probes(Layout layout, Physics physics, Team team, Patches patches) {
    this.team = team;
    this.patches = patches;
    Observables observables = patches.observables;
    ofThreads = patches.forEachThread(observables.derived());
    variables = Passengers.of(physics).evolved();
    columns = variables + observables.derived().names().size();
    count = observables.probes().size();
    own =
        IntStream.range(0, count)
            .mapToObj(number -> new Gauge(number, observables, layout.grid()))
            .filter(
                gauge ->
                    IntStream.range(0, 3)
                        .allMatch(
                            axis -> layout.block().contains(axis, gauge.along[axis].nearest())))
            .toList();
  }

  @Override
  public Readings read() {
    patches.prepare();
    Readings readings = new Readings(0, count * columns, 0);
    team.runEvenIfClosed(
        thread -> {
          for (int n = thread; n < own.size(); n += team.size()) {
            read(own.get(n), ofThreads[thread], readings);
          }
        });
    return readings;
  }

  private void read(Gauge gauge, Patch patch, Readings readings) {
    gauge.load(patch);
    for (int column = 0; column < columns; column++) {
      double[] cells =
          column < variables ? patch.variable(column) : patch.formula(column - variables);
      readings.increase(
          gauge.number * columns + column, Double.doubleToLongBits(gauge.valueOf(cells, patch)));
    }
  }

  @Override
  public double[][] conclude(Readings all) {
    double[][] values = new double[count][columns];
    for (int n = 0; n < count * columns; n++) {
      values[n / columns][n % columns] = Double.longBitsToDouble(all.count(n));
    }
    return values;
  }

  /** Interpolates a box of cells to one point, axis by axis. */
  private static final class Gauge {
    final int number;
    final Interpolation[] along = new Interpolation[3];
    final int[] from = new int[3];
    final int[] to = new int[3];
    private final double[] places = new double[3];
    private final List<Axis> axes;
    private final double[] ofRows;
    private final double[] ofPlanes;
    private boolean surveyed;
    private @Nullable FluidWeights besideSolid;

    Gauge(int number, Observables observables, Grid grid) {
      this.number = number;
      axes = observables.axes();
      List<Double> at = observables.probes().get(number).at();
      for (int axis = 0; axis < 3; axis++) {
        places[axis] =
            axis < at.size() ? (at.get(axis) - grid.lower(axis)) / grid.spacing(axis) - 0.5 : 0;
        along[axis] = new Interpolation(observables.axes().get(axis), places[axis]);
        from[axis] = along[axis].first();
        to[axis] = from[axis] + along[axis].count();
      }
      ofRows = new double[along[1].count()];
      ofPlanes = new double[along[2].count()];
    }

    void load(Patch patch) {
      if (!surveyed) {
        besideSolid = FluidWeights.at(places, axes, patch).orElse(null);
        surveyed = true;
      }
      if (besideSolid == null) {
        patch.evaluate(from, to);
      } else {
        besideSolid.load(patch);
      }
    }

    double valueOf(double[] cells, Patch patch) {
      if (besideSolid != null) {
        return besideSolid.of(cells, patch);
      }
      for (int k = 0; k < ofPlanes.length; k++) {
        for (int j = 0; j < ofRows.length; j++) {
          ofRows[j] = along[0].of(cells, patch.index(from[0], from[1] + j, from[2] + k));
        }
        ofPlanes[k] = along[1].of(ofRows, 0);
      }
      return along[2].of(ofPlanes, 0);
    }
  }
}

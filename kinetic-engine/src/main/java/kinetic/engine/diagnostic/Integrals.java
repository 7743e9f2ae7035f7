package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.engine.diagnostic.cells.Patch;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.Shells;
import kinetic.engine.parallel.Team;

/** The integral over the grid of each formula of {@code [integrals]}. */
@Singleton
public final class Integrals implements Measurement<double[]> {
  private static final int[] BOX = {Patch.WIDEST, 16, 8};

  private final Layout layout;
  private final Team team;
  private final Patches patches;
  private final Patch[] ofThreads;
  private final int count;

  @Inject
  Integrals(Layout layout, Team team, Patches patches) {
    this.layout = layout;
    this.team = team;
    this.patches = patches;
    ofThreads = patches.forEachThread(patches.observables.integrals());
    count = patches.observables.integrals().names().size();
  }

  @Override
  public Readings read() {
    patches.prepare();
    Readings[] shares =
        Stream.generate(() -> new Readings(count, 0, 0))
            .limit(team.size())
            .toArray(Readings[]::new);
    team.runEvenIfClosed(thread -> readShare(thread, shares[thread]));
    for (int thread = 1; thread < shares.length; thread++) {
      shares[0].addSumsOf(shares[thread]);
    }
    return shares[0];
  }

  /** The threads take the boxes in turn. */
  private void readShare(int thread, Readings sums) {
    Block block = layout.block();
    int[] from = new int[3];
    int[] to = new int[3];
    long number = 0;
    for (from[2] = block.start(2); from[2] < block.end(2); from[2] += BOX[2]) {
      for (from[1] = block.start(1); from[1] < block.end(1); from[1] += BOX[1]) {
        for (from[0] = block.start(0); from[0] < block.end(0); from[0] += BOX[0]) {
          if (number++ % team.size() == thread) {
            for (int axis = 0; axis < 3; axis++) {
              to[axis] = Math.min(from[axis] + BOX[axis], block.end(axis));
            }
            readBox(ofThreads[thread], from, to, sums);
          }
        }
      }
    }
  }

  private void readBox(Patch patch, int[] from, int[] to, Readings sums) {
    patch.evaluate(from, to);
    for (int n = 0; n < count; n++) {
      double[] values = patch.formula(n);
      for (int k = from[2]; k < to[2]; k++) {
        for (int j = from[1]; j < to[1]; j++) {
          for (int at = patch.index(from[0], j, k), end = at + to[0] - from[0]; at < end; at++) {
            int radial = layout.dimensions() == 1 ? to[0] - (end - at) : j;
            sums.add(n, patch.isSolid(at) ? 0 : values[at] * Shells.weight(layout.grid(), radial));
          }
        }
      }
    }
  }

  @Override
  public double[] conclude(Readings all) {
    return IntStream.range(0, count)
        .mapToDouble(n -> all.sum(n) * layout.grid().cellVolume())
        .toArray();
  }
}

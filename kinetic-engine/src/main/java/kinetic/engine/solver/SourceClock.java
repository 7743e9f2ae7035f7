package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Timing;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.source.SourceTerm;
import org.jspecify.annotations.Nullable;

/** How the sources depend on time, and when they next switch, over all threads and ranks. */
@Singleton
final class SourceClock {
  /** One thread's sources and cells. */
  record Share(SourceTerm term, List<Tile> tiles) {
    @Inject
    Share(SourceTerm term, Layout layout, Member member) {
      this(term, List.of(Tile.shareOf(layout, member, Tile.WIDE)));
    }
  }

  private final Layout layout;
  private final PerThread<Share> shares;
  private final Team team;
  private final Ranks ranks;
  private final IntConsumer task = this::examineShare;
  private Timing.Dependence dependence = Timing.Dependence.NONE;
  private @Nullable State state;

  @Inject
  SourceClock(Layout layout, PerThread<Share> shares, Team team, Ranks ranks) {
    this.layout = layout;
    this.shares = shares;
    this.team = team;
    this.ranks = ranks;
  }

  /** Finds the dependence on the initial state, which a resumed run has had too. */
  void start(State initial) {
    if (shares.get(0).term().isZero()) {
      return;
    }
    examine(initial, 0, 0);
    for (Timing.Dependence kind : Timing.Dependence.values()) {
      boolean found =
          IntStream.range(0, shares.size())
              .anyMatch(thread -> shares.get(thread).term().timing().dependence() == kind);
      dependence = ranks.max(found ? 1 : 0) > 0 ? kind : dependence;
    }
  }

  Timing.Dependence dependence() {
    return dependence;
  }

  /** The last time of an interval before a source switches everywhere at once, or else its end. */
  double lastCalm(State state, double start, double end) {
    SourceTerm own = shares.get(0).term();
    double last = Math.min(end, Math.max(start, Math.nextDown(own.nextChange(start))));
    if (dependence == Timing.Dependence.NONE) {
      return last;
    }
    examine(state, start, end);
    for (int thread = 0; thread < shares.size(); thread++) {
      last = Math.min(last, shares.get(thread).term().timing().lastCalm());
    }
    return -ranks.max(-last);
  }

  private void examine(State state, double start, double end) {
    this.state = state;
    for (int thread = 0; thread < shares.size(); thread++) {
      shares.get(thread).term().timing().begin(start, end, true);
    }
    team.run(task);
  }

  private void examineShare(int thread) {
    Share share = shares.get(thread);
    Field field = Objects.requireNonNull(state).conserved();
    for (int number = 0; number < share.tiles().size(); number++) {
      Tile tile = share.tiles().get(number);
      for (int n = 0; n < tile.rowCount(); n++) {
        int row = tile.row(layout, n);
        share.term().examine(field.row(row), row, tile.from(), tile.to());
      }
    }
  }
}

package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.floor.Sizes;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;

/** Keeps the non-negative quantities of the solution at zero or above, and empty cells at rest. */
final class Floors {
  /** One thread's physics and cells. */
  record Share(Optional<FlooredPhysics> physics, List<Tile> tiles) {
    @Inject
    Share(Physics physics, Layout layout, Member member) {
      this(FlooredPhysics.in(physics), List.of(Tile.shareOf(layout, member, Tile.WIDE)));
    }
  }

  private final Layout layout;
  private final Method method;
  private final Sizes sizes;
  private final Survey survey;
  private final PerThread<Share> shares;
  private final Team team;
  private final Ranks ranks;
  private final int variables;
  private final IntConsumer task = this::settleShare;
  private volatile boolean changed;

  @Inject
  Floors(
      Layout layout,
      Method method,
      Sizes sizes,
      Survey survey,
      PerThread<Share> shares,
      Team team,
      Ranks ranks) {
    this.layout = layout;
    this.method = method;
    this.sizes = sizes;
    this.survey = survey;
    this.shares = shares;
    this.team = team;
    this.ranks = ranks;
    variables = shares.get(0).physics().map(floored -> floored.variables().size()).orElse(0);
  }

  /** Takes a solution that is new and surveyed, and leaves it surveyed. */
  void settle() {
    if (shares.get(0).physics().isPresent()) {
      changed = false;
      team.run(task);
      if (ranks.max(changed ? 1 : 0) > 0) {
        survey.of(method.state());
      }
      measure();
    }
  }

  /** As {@link #settle}, for a solution that has had that. */
  void measure() {
    if (shares.get(0).physics().isPresent() && sizes.follow(method.state().ranges(), variables)) {
      survey.of(method.state());
    }
  }

  private void settleShare(int thread) {
    Share share = shares.get(thread);
    for (int number = 0; number < share.tiles().size(); number++) {
      Tile tile = share.tiles().get(number);
      for (int n = 0; n < tile.rowCount(); n++) {
        if (share
            .physics()
            .orElseThrow()
            .settle(method.state(), tile.row(layout, n), tile.from(), tile.to())) {
          changed = true;
        }
      }
    }
  }
}

package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.IntConsumer;
import kinetic.engine.mesh.State;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/** Gives a state its speeds and ranges, over all threads and ranks. */
@Singleton
public final class Survey {
  private final PerThread<Surveyor> surveyors;
  private final Team team;
  private final Ranks ranks;
  private final IntConsumer task = this::surveyOwnTiles;
  private @Nullable State surveyed;

  @Inject
  Survey(PerThread<Surveyor> surveyors, Team team, Ranks ranks) {
    this.surveyors = surveyors;
    this.team = team;
    this.ranks = ranks;
  }

  /** Surveys a state in a sweep of its own. */
  public void of(State state) {
    surveyed = state;
    begin();
    team.run(task);
    conclude(state);
  }

  /** Forgets what the threads' {@link Surveyor}s have seen. */
  public void begin() {
    for (int thread = 0; thread < surveyors.size(); thread++) {
      surveyors.get(thread).speeds.clear();
      surveyors.get(thread).ranges.clear();
    }
  }

  /** Joins their findings, once they have seen every cell of a state. */
  public void conclude(State state) {
    state.speeds().clear();
    state.ranges().clear();
    for (int thread = 0; thread < surveyors.size(); thread++) {
      state.speeds().include(surveyors.get(thread).speeds);
      state.ranges().include(surveyors.get(thread).ranges);
    }
    state.ranges().join(ranks);
    state.speeds().join(ranks);
  }

  private void surveyOwnTiles(int thread) {
    surveyors.get(thread).includeOwnTiles(Objects.requireNonNull(surveyed));
  }
}

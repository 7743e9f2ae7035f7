package kinetic.engine.mesh.ghost;

import jakarta.inject.Inject;
import java.util.Objects;
import java.util.function.IntConsumer;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.parallel.Team;
import org.jspecify.annotations.Nullable;

/** Fills the ghost points between the pieces of a long block, on all rows. */
final class Seams {
  private final Layout layout;
  private final Team team;
  private final IntConsumer task = this::joinShare;
  private @Nullable State state;

  @Inject
  Seams(Layout layout, Team team) {
    this.layout = layout;
    this.team = team;
  }

  void join(State state) {
    if (layout.pieces() > 1) {
      this.state = state;
      team.run(task);
    }
  }

  private void joinShare(int thread) {
    int seams = layout.rowCount() - layout.pieceStep();
    int ghosts = layout.ghosts(), first = layout.first(), end = layout.end(0);
    int endRow = Tile.cut(seams, thread + 1, team.size());
    for (int row = Tile.cut(seams, thread, team.size()); row < endRow; row++) {
      for (Field field : Objects.requireNonNull(state).fields()) {
        double[][] lower = field.row(row), upper = field.row(row + layout.pieceStep());
        for (int v = 0; v < lower.length; v++) {
          System.arraycopy(upper[v], first, lower[v], end, ghosts);
          System.arraycopy(lower[v], end - ghosts, upper[v], first - ghosts, ghosts);
        }
      }
    }
  }
}

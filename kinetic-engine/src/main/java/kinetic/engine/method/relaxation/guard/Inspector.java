package kinetic.engine.method.relaxation.guard;

import java.util.Objects;
import kinetic.api.Physics;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.step.Workspace;
import org.jspecify.annotations.Nullable;

/** Shows one thread's rows to a guard, and records its marks. */
final class Inspector implements StepGuard.Inspection {
  private final Layout layout;
  private final Workspace workspace;
  private final Tile[] tiles;
  private final Admissibility admissibility;
  private final boolean[] admissible;
  private @Nullable Flags flags;
  private int row;
  private boolean allAdmissible;
  private long rejected;
  private long newlyFlagged;

  Inspector(Scheme scheme, Physics physics, Workspace workspace, Tile[] tiles) {
    this.workspace = workspace;
    this.tiles = tiles;
    layout = scheme.layout();
    admissibility = scheme.newAdmissibility(physics);
    admissible = new boolean[layout.rowLength()];
  }

  void inspect(StepGuard guard, Flags flags, StepGuard.Outcome outcome) {
    this.flags = flags;
    allAdmissible = outcome.admissible();
    rejected = 0;
    newlyFlagged = 0;
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        row = tile.row(layout, n);
        flags.forgetRejections(row, tile.from(), tile.to());
        if (!allAdmissible) {
          admissibility.classify(after(0, 0), admissible, tile.from(), tile.to());
        }
        guard.inspect(outcome, this, tile.from(), tile.to());
      }
    }
  }

  long rejected() {
    return rejected;
  }

  long newlyFlagged() {
    return newlyFlagged;
  }

  @Override
  public double[][] before(int dy, int dz) {
    return workspace.current().conserved().row(row + dy + dz * layout.rowStep(2));
  }

  @Override
  public double[][] after(int dy, int dz) {
    return workspace.result().conserved().row(row + dy + dz * layout.rowStep(2));
  }

  @Override
  public boolean admissible(int i) {
    return allAdmissible || admissible[i];
  }

  @Override
  public void reject(int i) {
    Flags marks = Objects.requireNonNull(flags);
    rejected += marks.isRejected(row, i) ? 0 : 1;
    newlyFlagged += marks.flag(row, i, true) ? 1 : 0;
  }

  @Override
  public void suspect(int i) {
    newlyFlagged += Objects.requireNonNull(flags).flag(row, i, false) ? 1 : 0;
  }
}

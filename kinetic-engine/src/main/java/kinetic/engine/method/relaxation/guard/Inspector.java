package kinetic.engine.method.relaxation.guard;

import jakarta.inject.Inject;
import java.util.Objects;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Turns;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.method.relaxation.scheme.LocalWaves;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.parallel.Member;
import org.jspecify.annotations.Nullable;

/** Shows one thread's rows to a guard, and records its marks. */
final class Inspector implements LocalWaves.TimedInspection {
  private final Layout layout;
  private final SchemeParts parts;
  private final Workspace workspace;
  private final SolidCells solid;
  private final Tile[] tiles;
  private final Admissibility admissibility;
  private final boolean[] admissible;
  private final Overshoots overshoots;
  private @Nullable Flags flags;
  private int row;
  private boolean allAdmissible;
  private long rejected;
  private long newlyFlagged;

  @Inject
  Inspector(
      Layout layout,
      Member member,
      SchemeParts parts,
      Admissibility admissibility,
      Workspace workspace,
      Turns turns,
      SolidCells solid) {
    this.solid = solid;
    overshoots = new Overshoots(turns, layout.dimensions());
    this.layout = layout;
    this.parts = parts;
    this.admissibility = admissibility;
    this.workspace = workspace;
    tiles = Tile.shareOf(layout, member, Tile.WIDE);
    admissible = new boolean[layout.rowLength()];
  }

  /** Takes the position of the guard among the stabilisers. */
  void inspect(int position, Flags flags, StepGuard.Outcome outcome) {
    StepGuard guard = parts.guard(position);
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
        for (int a = solid.nextFluid(row, tile.from()), b;
            a < tile.to();
            a = solid.nextFluid(row, b)) {
          b = solid.nextSolid(row, a, tile.to());
          guard.inspect(outcome, this, a, b);
          if (guard instanceof LocalWaves) {
            overshoots.inspect(this, a, b);
          }
        }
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
  public double stepLength() {
    return workspace.length();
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

package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.diffusion.DiffusionStencil;
import kinetic.engine.mesh.diffusion.DiffusionTerm;
import kinetic.engine.mesh.diffusion.DiffusionTerms;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Member;
import kinetic.engine.solver.Surveyor;

/** One thread's share of the {@link DiffusionHalves}. */
final class DiffusionWorker {
  private final Layout layout;
  private final Tile[] tiles;
  private final DiffusionTerm term;
  private final SafeFaces safeFaces;
  private final Kernels kernels;
  private final Surveyor surveyor;
  private final SolidCells solid;
  private final States states;
  private final int[] changed;
  private final int[] unchanged;

  @Inject
  DiffusionWorker(
      Layout layout,
      Member member,
      DiffusionTerms terms,
      SafeFaces safeFaces,
      Kernels kernels,
      Surveyor surveyor,
      SolidCells solid,
      States states,
      Physics physics) {
    this.layout = layout;
    this.safeFaces = safeFaces;
    this.kernels = kernels;
    this.surveyor = surveyor;
    this.solid = solid;
    this.states = states;
    tiles = Tile.shareOf(layout, member, widestTile(layout));
    term = terms.newTerm(DiffusionStencil.SECOND_ORDER, widestTile(layout));
    changed = terms.changed();
    unchanged =
        IntStream.range(0, physics.variables().size())
            .filter(v -> IntStream.of(changed).noneMatch(other -> other == v))
            .toArray();
  }

  static int widestTile(Layout layout) {
    return layout.dimensions() == 3 ? Tile.NARROW : Tile.WIDE;
  }

  /** {@code target = base + length * div G(source)}, as the sweep says. */
  void diffuse(DiffusionHalves.Sweep sweep) {
    for (Tile tile : tiles) {
      term.begin(sweep.source, sweep.time, tile);
      if (sweep.isCareful) {
        safeFaces.begin(sweep.source, sweep.time, tile);
      }
      for (int n = 0; n < tile.rowCount(); n++) {
        int row = tile.row(layout, n);
        double[][] base = sweep.base.conserved().row(row), out = sweep.target.conserved().row(row);
        term.moveTo(row);
        if (sweep.isCareful) {
          safeFaces.protect(term, sweep.source, row, sweep.length, tile.from(), tile.to());
        }
        term.addTo(out, base, sweep.length);
        for (int m = 0; !sweep.target.equals(sweep.base) && m < unchanged.length; m++) {
          System.arraycopy(
              base[unchanged[m]], tile.from(), out[unchanged[m]], tile.from(), tile.width());
        }
        solid.keep(states.old(), sweep.target, row, tile.from(), tile.to());
        if (sweep.isFinal) {
          surveyor.includeFluid(sweep.target, row, tile.from(), tile.to());
        }
      }
    }
  }

  /** {@code half = transported + (half - old)}. */
  void predict(State old, State half, State transported) {
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        int row = tile.row(layout, n);
        double[][] before = old.conserved().row(row), out = half.conserved().row(row);
        double[][] after = transported.conserved().row(row);
        for (int v : changed) {
          kernels.addDifference(out[v], after[v], 1, out[v], 0, before[v], tile.from(), tile.to());
        }
        for (int v : unchanged) {
          System.arraycopy(after[v], tile.from(), out[v], tile.from(), tile.width());
        }
      }
    }
  }
}

package kinetic.engine.method.relaxation.guard;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.StepGuard;
import kinetic.engine.kernel.Combination;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.method.relaxation.scheme.Equilibrium;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Tableau;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.method.relaxation.transport.FaceFluxes;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.method.relaxation.transport.Transports;
import kinetic.engine.parallel.Member;
import kinetic.engine.solver.source.SourceTerm;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes the result at the cells that have a face with a share of first order.
 *
 * <p>The step's flux through each of their faces is rebuilt from the stages, which are still in
 * memory, so a step that needs no repair stores no fluxes. Starting again from the old state also
 * drops any NaN that a replaced flux had brought in. With the shares s:
 *
 * <pre>
 * face flux = (1 - s) sum_q w_q flux(F_q) + s first-order flux(old u)
 * </pre>
 */
final class FluxReplacement {
  private final Scheme scheme;
  private final Layout layout;
  private final Workspace workspace;
  private final SolidCells solid;
  private final Tile[] tiles;
  private final FaceShares replaced;
  private final int[] terms;
  private final FaceFluxes[] high;
  private final FaceFluxes[] low;
  private final SourceTerm source;
  private final DiffusiveRepair diffusion;
  private final Passengers passengers;
  private final Equilibrium equilibrium;
  private final Combination combination;
  private final @Nullable RadialRepair radial;

  /** By axis: the shares of the lower faces, then those of the upper faces. */
  private final double[][][] shares;

  private final boolean[] touched;
  private final double[][][] fluxes;
  private final double[][] stageFlux;
  private final double[][] rate;

  @Inject
  FluxReplacement(
      Scheme scheme,
      Member member,
      SchemeParts parts,
      Workspace workspace,
      GuardFlags flags,
      Transports formulas,
      SourceTerm source,
      DiffusiveRepair diffusion,
      Equilibrium equilibrium,
      SolidCells solid) {
    this.solid = solid;
    this.scheme = scheme;
    this.workspace = workspace;
    this.source = source;
    this.diffusion = diffusion;
    passengers = Passengers.of(parts.physics());
    this.equilibrium = equilibrium;
    tiles = Tile.shareOf(scheme.layout(), member, Tile.WIDE);
    replaced = flags.shares(parts, StepGuard.Repair.REPLACE_FLUX);
    FaceShares redone = flags.shares(parts, StepGuard.Repair.REDO_STEP);
    layout = scheme.layout();
    terms = scheme.schedule().finalTerms();
    high = new FaceFluxes[layout.dimensions()];
    low = new FaceFluxes[layout.dimensions()];
    Arrays.setAll(high, axis -> formulas.newFluxes(axis, redone));
    Arrays.setAll(low, formulas::newFirstOrderFluxes);

    radial =
        layout.grid().radialAxis() < 0
            ? null
            : new RadialRepair(scheme, parts.physics(), workspace, diffusion);
    combination = scheme.newCombination();
    shares = layout.newRows(layout.dimensions(), 2);
    touched = new boolean[layout.rowLength()];
    fluxes = layout.newRows(2, scheme.variables());
    stageFlux = layout.newRows(scheme.variables());
    rate = layout.newRows(scheme.variables());
  }

  void repair() {
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        int row = tile.row(layout, n);
        if (findTouched(row, tile.from(), tile.to())) {
          repairRuns(row, tile.from(), tile.to());
        }
      }
    }
  }

  /** Along x one row holds the faces on both sides of the cells. */
  private static int faceRows(int axis) {
    return axis == 0 ? 1 : 2;
  }

  private boolean findTouched(int row, int from, int to) {
    Arrays.fill(touched, from, to, false);
    boolean found = false;
    for (int axis = 0; axis < shares.length; axis++) {
      int shift = Layout.indexStep(axis);
      for (int side = 0; side < faceRows(axis); side++) {
        double[] share = shares[axis][side];
        if (replaced.fill(axis, row + side * layout.rowStep(axis), share, from, to + shift)) {
          found = true;
          for (int i = from; i < to; i++) {
            touched[i] |= share[i] > 0 || share[i + shift] > 0;
          }
        } else {
          Arrays.fill(share, from, to + shift, 0);
        }
      }
    }
    return found;
  }

  private void repairRuns(int row, int from, int to) {
    int start = from;
    for (int i = from; i <= to; i++) {
      if (i == to || !touched[i] || solid.isSolid(row, i)) {
        if (start < i) {
          recompute(row, start, i);
        }
        start = i + 1;
      } else if (i - start == diffusion.longestRun()) {
        recompute(row, start, i);
        start = i;
      }
    }
  }

  private void recompute(int row, int from, int to) {
    diffusion.moveTo(row, from, to);
    for (int axis = 0; axis < shares.length; axis++) {
      integrateFluxes(axis, row, from, to);
      blendFluxes(axis, row, from, to);
      double[][] upper = fluxes[faceRows(axis) - 1];
      for (int v = 0; v < rate.length; v++) {
        scheme
            .kernels()
            .addDifference(
                rate[v],
                axis == 0 ? combination.zeros() : rate[v],
                1 / layout.grid().spacing(axis),
                upper[v],
                Layout.indexStep(axis),
                fluxes[0][v],
                from,
                to);
      }
      if (radial != null && axis == layout.grid().radialAxis()) {
        radial.add(row, fluxes, shares[axis], rate, from, to);
      }
    }
    passengers.net(rate, from, to);
    for (int n = 0; !source.isZero() && workspace.isForced() && n < terms.length; n++) {
      double[][] rates =
          source.evaluate(workspace.stage(terms[n]), row, workspace.timeOf(terms[n]), from, to);
      accumulate(rate, false, -weight(terms[n]), rates, from, to);
    }
    double[][] old = workspace.current().conserved().row(row);
    double[][] result = workspace.result().conserved().row(row);
    for (int v = 0; v < rate.length; v++) {
      combination.plus(-workspace.length(), rate[v]).into(result[v], old[v], from, to);
    }
    equilibrium.impose(workspace.result(), workspace.lambda(), row, from, to);
  }

  private void integrateFluxes(int axis, int row, int from, int to) {
    for (int n = 0; n < terms.length; n++) {
      high[axis].begin(workspace.stage(terms[n]), workspace.lambda(), from, to, null);
      for (int side = 0; side < faceRows(axis); side++) {
        high[axis].flux(row + side * layout.rowStep(axis), stageFlux);
        diffusion.subtractFromStage(n, axis, side, stageFlux, from, to);
        accumulate(
            fluxes[side], n == 0, weight(terms[n]), stageFlux, from, to + Layout.indexStep(axis));
      }
    }
  }

  private void blendFluxes(int axis, int row, int from, int to) {
    low[axis].begin(workspace.current(), workspace.lambda(), from, to, null);
    for (int side = 0; side < faceRows(axis); side++) {
      low[axis].flux(row + side * layout.rowStep(axis), stageFlux);
      diffusion.subtractFromFirstOrder(axis, side, stageFlux, from, to);
      for (int v = 0; v < stageFlux.length; v++) {
        double[] flux = fluxes[side][v];
        for (int i = from; i < to + Layout.indexStep(axis); i++) {
          flux[i] = FaceShares.blend(flux[i], stageFlux[v][i], shares[axis][side][i]);
        }
      }
    }
  }

  private void accumulate(
      double[][] sum, boolean first, double weight, double[][] term, int from, int to) {
    for (int v = 0; v < sum.length; v++) {
      combination
          .plus(weight, term[v])
          .into(sum[v], first ? combination.zeros() : sum[v], from, to);
    }
  }

  private double weight(int stage) {
    Tableau tableau = scheme.schedule().tableau();
    return tableau.transport(tableau.last(), stage);
  }
}

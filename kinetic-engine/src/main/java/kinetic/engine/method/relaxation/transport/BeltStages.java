package kinetic.engine.method.relaxation.transport;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.diffusion.WallDiffusion;
import kinetic.engine.mesh.obstacle.WallFluxes;
import kinetic.engine.method.obstacle.Belt;
import kinetic.engine.method.obstacle.BeltFluxes;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.Tableau;
import kinetic.engine.method.relaxation.scheme.Workspace;

/**
 * The fluxes of the belt round the obstacles for each stage of a step, and what they add up to at
 * the walls. All ranks call it together, between the sweeps.
 */
@Singleton
public final class BeltStages {
  final Belt belt;

  private final Layout layout;
  private final Tableau tableau;
  private final Workspace workspace;
  private final BeltFluxes formula;
  private final WallFluxes walls;
  private final WallDiffusion diffusion;
  private final Map<State, double[][]> byState = new HashMap<>();
  private final double[][] firstOrder;

  /** The fluxes of the step, before any is replaced. */
  private final double[][] ofStep;

  private final double[] share;
  private boolean hasOldFirstOrder;

  @Inject
  BeltStages(
      Scheme scheme,
      Workspace workspace,
      Belt belt,
      BeltFluxes formula,
      WallFluxes walls,
      WallDiffusion diffusion) {
    this.diffusion = diffusion;
    this.workspace = workspace;
    this.belt = belt;
    this.formula = formula;
    this.walls = walls;
    layout = scheme.layout();
    tableau = scheme.schedule().tableau();
    byState.put(workspace.result(), formula.newFluxes());
    for (var sweep : scheme.schedule().sweeps()) {
      for (int stage : sweep.inputs) {
        byState.computeIfAbsent(workspace.stage(stage), _ -> formula.newFluxes());
      }
    }
    firstOrder = formula.newFluxes();
    ofStep = formula.newFluxes();
    share = layout.newRow();
  }

  double[][] of(State stage) {
    return Objects.requireNonNull(byState.get(stage));
  }

  /** Those of the old state, once {@link #replace} has been called. */
  double[][] firstOrder() {
    return firstOrder;
  }

  /** Starts an attempt at a step. */
  public void begin() {
    hasOldFirstOrder = false;
    diffusion.beginStep();
    for (double[] fluxes : ofStep) {
      Arrays.fill(fluxes, 0);
    }
  }

  /** Computes the fluxes of a stage whose ghost cells the boundaries have filled. */
  public void evaluate(int stage, FaceShares shares) {
    if (belt.isEmpty()) {
      return;
    }
    State state = workspace.stage(stage);
    double[][] fluxes = of(state);
    formula.ofState(state.conserved(), workspace.timeOf(stage), fluxes);
    if (!shares.equals(FaceShares.NONE)) {
      formula.ofFirstOrder(state.conserved(), firstOrder);
      blend(fluxes, shares);
    }
    double weight = tableau.transport(tableau.last(), stage);
    diffusion.evaluate(state, workspace.timeOf(stage), weight);
    for (int v = 0; weight != 0 && v < fluxes.length; v++) {
      for (int face = 0; face < belt.count(); face++) {
        ofStep[v][face] += weight * fluxes[v][face];
      }
    }
  }

  /** Prepares a round of repair, in which the step's fluxes give way to first order. */
  public void replace() {
    if (!belt.isEmpty() && !hasOldFirstOrder) {
      formula.ofFirstOrder(workspace.current().conserved(), firstOrder);
      hasOldFirstOrder = true;
    }
  }

  /** Notes what has passed the walls, given the shares of the step's repairs. */
  public void account(FaceShares replaced) {
    if (hasOldFirstOrder) {
      blend(ofStep, replaced);
    }
    for (int face = 0; face < belt.count(); face++) {
      for (int v = 0; belt.ownWall(face) >= 0 && v < ofStep.length; v++) {
        walls.transport[v][belt.ownWall(face)] = ofStep[v][face];
      }
    }
  }

  private void blend(double[][] fluxes, FaceShares shares) {
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      for (int row = 0; row < layout.rowCount(); row++) {
        Belt.Row faces = belt.row(axis, row);
        int[] at = faces.indices;
        if (at.length > 0 && shares.fill(axis, row, share, at[0], at[at.length - 1] + 1)) {
          for (int n = 0; n < at.length; n++) {
            for (int v = 0, face = faces.numbers[n]; v < fluxes.length; v++) {
              fluxes[v][face] =
                  FaceShares.blend(fluxes[v][face], firstOrder[v][face], share[at[n]]);
            }
          }
        }
      }
    }
  }
}

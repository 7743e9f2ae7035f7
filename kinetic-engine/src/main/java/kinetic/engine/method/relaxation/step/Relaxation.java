package kinetic.engine.method.relaxation.step;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.kernel.Combination;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.method.relaxation.scheme.Maxwellian;
import kinetic.engine.method.relaxation.scheme.RelaxationWeights;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.WaveSum;
import kinetic.engine.method.relaxation.scheme.Workspace;

/**
 * Turns the transported waves G of a sweep into its stages, one row at a time, at epsilon > 0:
 *
 * <pre>
 * E = M(sum of G over the waves)
 * F = E + (I + mu W)^-1 (G - E + mu w0 (M(u) - f)),    mu = dt / epsilon
 * </pre>
 */
final class Relaxation {
  private final Schedule schedule;
  private final Workspace workspace;
  private final Maxwellian maxwellian;
  private final WaveSum total;
  private final Combination combination;
  private final double[][] conserved;

  /** By output, wave and variable: the transported waves, and later their distance from E. */
  private final double[][][][] transported;

  private final double[][][][] equilibrium;
  private final double[][][] stageRows;

  @Inject
  Relaxation(Scheme scheme, Physics physics, Workspace workspace) {
    this.workspace = workspace;
    schedule = scheme.schedule();
    Layout layout = scheme.layout();
    int waves = scheme.waves().count();
    maxwellian = scheme.newMaxwellian(physics);
    total = WaveSum.total(scheme.waves(), layout, scheme.kernels());
    combination = scheme.newCombination();
    conserved = layout.newRows(scheme.variables());
    transported = layout.newRows(schedule.mostOutputs(), waves, scheme.variables());
    equilibrium = layout.newRows(schedule.mostOutputs(), waves, scheme.variables());
    stageRows = new double[waves][0][];
  }

  /** Where the sweep puts a transported wave of one of its outputs. */
  double[][] transported(int output, int wave) {
    return transported[output][wave];
  }

  /** Stores how far the old state is from equilibrium, if a stage relaxes with it. */
  void measureOldState(int row, int from, int to) {
    if (schedule.deviations().of(0) == Schedule.NONE) {
      return;
    }
    State old = workspace.current();
    maxwellian.apply(old.conserved().row(row), workspace.lambda(), equilibrium[0], from, to);
    for (int wave = 0; wave < stageRows.length; wave++) {
      subtract(
          old.auxiliary(wave).row(row),
          equilibrium[0][wave],
          workspace.deviation(0)[wave].row(row),
          from,
          to);
    }
  }

  void relax(Schedule.Sweep sweep, RelaxationWeights weights, int row, int from, int to) {
    for (int p = 0; p < sweep.outputs.length; p++) {
      total.apply(1, transported[p], conserved, from, to);
      maxwellian.apply(conserved, workspace.lambda(), equilibrium[p], from, to);
      for (int wave = 0; wave < stageRows.length; wave++) {
        subtract(transported[p][wave], equilibrium[p][wave], transported[p][wave], from, to);
      }
    }
    for (int p = 0; p < sweep.outputs.length; p++) {
      int stage = sweep.outputs[p];
      boolean keepsDeviation = schedule.deviations().of(stage) != Schedule.NONE;
      boolean keepsState = schedule.states().of(stage) != Schedule.NONE;
      for (int wave = 0; wave < stageRows.length; wave++) {
        for (int v = 0; v < conserved.length; v++) {
          if (keepsDeviation) {
            deviation(sweep, weights, p, wave, v, row)
                .into(workspace.deviation(stage)[wave].row(row)[v], from, to);
          }
          if (keepsState) {
            stageRows[wave] = workspace.stage(stage).auxiliary(wave).row(row);
            deviation(sweep, weights, p, wave, v, row)
                .into(stageRows[wave][v], equilibrium[p][wave][v], from, to);
          }
        }
      }
      if (keepsState) {
        total.apply(1, stageRows, workspace.stage(stage).conserved().row(row), from, to);
      }
    }
  }

  private Combination deviation(
      Schedule.Sweep sweep, RelaxationWeights weights, int p, int wave, int variable, int row) {
    for (int q = 0; q < sweep.outputs.length; q++) {
      combination.plus(weights.ofResidual(p, q), transported[q][wave][variable]);
    }
    for (int n = 0; n < sweep.relaxed.length; n++) {
      combination.plus(
          weights.ofEarlier(p, n), workspace.deviation(sweep.relaxed[n])[wave].row(row)[variable]);
    }
    return combination;
  }

  private void subtract(double[][] a, double[][] b, double[][] out, int from, int to) {
    for (int variable = 0; variable < out.length; variable++) {
      combination.plus(-1, b[variable]).into(out[variable], a[variable], from, to);
    }
  }
}

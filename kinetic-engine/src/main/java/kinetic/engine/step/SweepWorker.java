package kinetic.engine.step;

import java.util.stream.Stream;
import kinetic.api.StepGuard;
import kinetic.engine.grid.Ranges;
import kinetic.engine.grid.State;
import kinetic.engine.grid.Tile;
import kinetic.engine.kernel.Combination;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.scheme.Admissibility;
import kinetic.engine.scheme.Parts;
import kinetic.engine.scheme.RelaxationWeights;
import kinetic.engine.scheme.Schedule;
import kinetic.engine.scheme.Scheme;
import kinetic.engine.transport.FaceRule;
import kinetic.engine.transport.FaceShares;
import kinetic.engine.transport.FaceTransport;
import kinetic.engine.transport.LinearTransport;
import kinetic.engine.transport.SourceTerm;
import kinetic.engine.transport.SwitchedTransport;
import kinetic.engine.transport.Transport;
import org.jspecify.annotations.Nullable;

/** One thread's share of a sweep: on each row it transports the inputs and builds the outputs. */
final class SweepWorker {
  private final Scheme scheme;
  private final Schedule schedule;
  private final Workspace workspace;
  private final Tile[] tiles;
  private final FaceRule rule;
  private final boolean switched;
  private final Ranges ranges;
  private final Transport[] plain;
  private final Transport[] blending;
  private final SourceTerm source;
  private final @Nullable Relaxation relaxation;
  private final Admissibility admissibility;
  private final Combination combination;

  /** By stage, field and variable: the transports on the current row. */
  private final double[][][][] transports;

  private double speed;

  SweepWorker(Scheme scheme, Parts parts, Workspace workspace, Tile[] tiles, FaceShares shares) {
    this.scheme = scheme;
    this.workspace = workspace;
    this.tiles = tiles;
    schedule = scheme.schedule();

    rule = FaceRule.of(scheme, parts, workspace::current);
    switched = scheme.skipsSmoothFaces(parts);
    ranges = new Ranges(scheme.variables());
    int inputs = schedule.mostInputs();
    boolean linear = scheme.isMostlyLinear(parts);
    boolean redoes = parts.guards(StepGuard.Repair.REDO_STEP).length > 0;
    blending = new Transport[redoes || !linear ? inputs : 0];
    for (int n = 0; n < blending.length; n++) {
      blending[n] = new FaceTransport(scheme, parts.physics(), rule, shares);
    }
    plain =
        linear
            ? Stream.generate(
                    () ->
                        switched
                            ? new SwitchedTransport(scheme, parts, rule)
                            : new LinearTransport(scheme, parts))
                .limit(inputs)
                .toArray(Transport[]::new)
            : blending;
    source = new SourceTerm(scheme, parts);
    relaxation = scheme.storesWaves() ? new Relaxation(scheme, parts.physics(), workspace) : null;
    admissibility = scheme.newAdmissibility(parts.physics());
    combination = scheme.newCombination();

    transports = new double[schedule.tableau().stages()][scheme.carriedFields()][0][];
  }

  /** Forgets the survey of the last sweep. */
  void beginSweep() {
    speed = 0;
    ranges.clear();
  }

  /**
   * Runs sweep {@code number} on a tile; with {@code blended}, some faces have a share of first
   * order.
   */
  void sweep(int number, RelaxationWeights weights, boolean blended, Tile tile) {
    Schedule.Sweep sweep = schedule.sweeps()[number];
    Transport[] chosen = blended ? blending : plain;
    for (int n = 0; n < sweep.inputs.length; n++) {
      chosen[n].begin(workspace.stage(sweep.inputs[n]), workspace.lambda(), tile);
    }
    for (int n = 0; n < tile.rowCount(); n++) {
      advanceRow(number, weights, chosen, tile.row(scheme.layout(), n), tile.from(), tile.to());
    }
  }

  private void advanceRow(
      int number, RelaxationWeights weights, Transport[] chosen, int row, int from, int to) {
    Schedule.Sweep sweep = schedule.sweeps()[number];
    for (int n = 0; n < sweep.inputs.length; n++) {
      int stage = sweep.inputs[n];
      double[][][] transport = chosen[n].apply(row);
      if (!source.isZero()) {
        subtractSource(transport, stage, row, from, to);
      }
      if (bindStored(stage, row)) {
        copy(transport, transports[stage], from, to);
      } else {
        System.arraycopy(transport, 0, transports[stage], 0, transport.length);
      }
    }
    for (int output = 0; output < sweep.outputs.length; output++) {
      combine(sweep, output, row, from, to);
    }
    if (relaxation != null) {
      if (number == 0) {
        relaxation.measureOldState(row, from, to);
      }
      relaxation.relax(sweep, weights, row, from, to);
    }
    if (number == schedule.sweeps().length - 1) {
      surveyRow(workspace.result(), row, from, to);
    }
  }

  private static void copy(double[][][] source, double[][][] target, int from, int to) {
    for (int field = 0; field < source.length; field++) {
      for (int v = 0; v < source[field].length; v++) {
        System.arraycopy(source[field][v], from, target[field][v], from, to - from);
      }
    }
  }

  private boolean bindStored(int stage, int row) {
    boolean stored = schedule.transports().of(stage) != Schedule.NONE;
    for (int field = 0; stored && field < scheme.carriedFields(); field++) {
      transports[stage][field] = workspace.transport(stage)[field].row(row);
    }
    return stored;
  }

  private void subtractSource(double[][][] transport, int stage, int row, int from, int to) {
    double[][] rates =
        source.evaluate(workspace.stage(stage), row, workspace.timeOf(stage), from, to);
    for (double[][] field : transport) {
      for (int v = 0; v < rates.length; v++) {
        combination
            .plus(-1.0 / scheme.carriedFields(), rates[v])
            .into(field[v], field[v], from, to);
      }
    }
  }

  private void combine(Schedule.Sweep sweep, int output, int row, int from, int to) {
    int stage = sweep.outputs[output];
    for (int term : sweep.terms[output]) {
      bindStored(term, row);
    }
    for (int field = 0; field < scheme.carriedFields(); field++) {
      double[][] old = scheme.carried(workspace.current(), field).row(row);
      double[][] out =
          relaxation == null
              ? workspace.stage(stage).conserved().row(row)
              : relaxation.transported(output, field);
      for (int v = 0; v < out.length; v++) {
        for (int term : sweep.terms[output]) {
          combination.plus(
              -workspace.length() * schedule.tableau().transport(stage, term),
              transports[term][field][v]);
        }
        combination.into(out[v], old[v], from, to);
      }
    }
  }

  void survey(State state) {
    speed = 0;
    ranges.clear();
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        surveyRow(state, tile.row(scheme.layout(), n), tile.from(), tile.to());
      }
    }
  }

  private void surveyRow(State state, int row, int from, int to) {
    double[][] conserved = state.conserved().row(row);
    speed = Math.max(speed, admissibility.largestSpeed(conserved, from, to));
    for (int v = 0; switched && v < conserved.length; v++) {
      Kernels kernels = scheme.kernels();
      ranges.include(
          v,
          -kernels.largest(-1, conserved[v], from, to),
          kernels.largest(1, conserved[v], from, to));
    }
  }

  /** The ranges in the last survey, if the scheme needs it. */
  Ranges ranges() {
    return ranges;
  }

  /** The largest speed bound in the last survey, or NaN if a point was not admissible. */
  double speed() {
    return speed;
  }

  FaceRule rule() {
    return rule;
  }
}

package kinetic.engine.method.relaxation.step;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kinetic.api.StepGuard;
import kinetic.engine.kernel.Combination;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.RelaxationWeights;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.transport.FaceRule;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.method.relaxation.transport.FaceTransport;
import kinetic.engine.method.relaxation.transport.LinearTransport;
import kinetic.engine.method.relaxation.transport.SwitchedTransport;
import kinetic.engine.method.relaxation.transport.Transport;
import kinetic.engine.solver.SourceTerm;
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

  /** By sweep and input. */
  private final Transport[][] plain;

  private final Transport[][] blending;
  private final SourceTerm source;
  private final @Nullable Relaxation relaxation;
  private final Admissibility admissibility;
  private final Combination combination;

  /** By stage, field and variable: the transports on the current row. */
  private final double[][][][] transports;

  private Transport[][] chosen;
  private double speed;

  /** With {@code interleaved}, several sweeps can be under way at once. */
  SweepWorker(
      Scheme scheme,
      SchemeParts parts,
      Workspace workspace,
      Tile[] tiles,
      FaceShares shares,
      boolean interleaved) {
    this.scheme = scheme;
    this.workspace = workspace;
    this.tiles = tiles;
    schedule = scheme.schedule();

    rule = FaceRule.of(scheme, parts, workspace::current);
    switched = scheme.skipsSmoothFaces(parts);
    ranges = new Ranges(scheme.variables());
    boolean linear = scheme.isMostlyLinear(parts);
    boolean redoes = parts.guards(StepGuard.Repair.REDO_STEP).length > 0;
    blending =
        redoes || !linear
            ? bySweep(() -> new FaceTransport(scheme, parts.physics(), rule, shares), interleaved)
            : new Transport[0][];
    plain =
        linear
            ? bySweep(
                () ->
                    switched
                        ? new SwitchedTransport(scheme, parts, rule)
                        : new LinearTransport(scheme, parts),
                interleaved)
            : blending;
    chosen = plain;
    source = new SourceTerm(scheme, parts);
    relaxation = scheme.storesWaves() ? new Relaxation(scheme, parts.physics(), workspace) : null;
    admissibility = scheme.newAdmissibility(parts.physics());
    combination = scheme.newCombination();

    transports = new double[schedule.tableau().stages()][scheme.carriedFields()][0][];
  }

  private Transport[][] bySweep(Supplier<Transport> transport, boolean interleaved) {
    IntFunction<Transport[]> several =
        count -> Stream.generate(transport).limit(count).toArray(Transport[]::new);
    Transport[][] all = new Transport[schedule.sweeps().length][];
    if (interleaved) {
      Arrays.setAll(all, sweep -> several.apply(schedule.sweeps()[sweep].inputs.length));
    } else {
      Arrays.fill(all, several.apply(schedule.mostInputs()));
    }
    return all;
  }

  /** Forgets the last survey. With {@code blended}, some faces have a share of first order. */
  void beginStep(boolean blended) {
    chosen = blended ? blending : plain;
    speed = 0;
    ranges.clear();
  }

  /** Starts sweep {@code number} on a tile, whose rows then have to be advanced in order. */
  void begin(int number, Tile tile) {
    int[] inputs = schedule.sweeps()[number].inputs;
    for (int n = 0; n < inputs.length; n++) {
      chosen[number][n].begin(workspace.stage(inputs[n]), workspace.lambda(), tile);
    }
  }

  /** Runs sweep {@code number} on the rows {@code first} to before {@code end} of its tile. */
  void advance(int number, RelaxationWeights weights, Tile tile, int first, int end) {
    for (int n = first; n < end; n++) {
      advanceRow(number, weights, tile.row(scheme.layout(), n), tile.from(), tile.to());
    }
  }

  private void advanceRow(int number, RelaxationWeights weights, int row, int from, int to) {
    Schedule.Sweep sweep = schedule.sweeps()[number];
    for (int n = 0; n < sweep.inputs.length; n++) {
      int stage = sweep.inputs[n];
      double[][][] transport = chosen[number][n].apply(row);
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

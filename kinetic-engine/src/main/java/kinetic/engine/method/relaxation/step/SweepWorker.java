package kinetic.engine.method.relaxation.step;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Wavefront;
import kinetic.engine.mesh.diffusion.DiffusionTerm;
import kinetic.engine.mesh.diffusion.DiffusionTerms;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.method.relaxation.guard.GuardFlags;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.method.relaxation.transport.Transport;
import kinetic.engine.method.relaxation.transport.Transports;
import kinetic.engine.solver.Surveyor;
import kinetic.engine.solver.source.SourceTerm;
import org.jspecify.annotations.Nullable;

/** One thread's work in a sweep, on one row at a time. */
public final class SweepWorker {
  private final Scheme scheme;
  private final Schedule schedule;
  private final Workspace workspace;

  private final Transports formulas;

  /** One for each input of a sweep. */
  private final Transport[] plain;

  private final Transport[] blending;
  private final SourceTerm source;

  /** One for each input, if the physics has diffusion. */
  private final DiffusionTerm[] diffusions;

  private final Passengers passengers;
  private final @Nullable Relaxation relaxation;
  private final Surveyor surveyor;
  private final SolidCells solid;
  private final StageSums sums;

  /** By output: the rows that take G. */
  private final double[][][] targets;

  /** By stage, field and variable: the transports on the current row. */
  private final double[][][][] transports;

  private Transport[] chosen;
  private int number;
  private Schedule.Sweep sweep;
  private int row;
  private int from;
  private int to;

  @Inject
  SweepWorker(
      Scheme scheme,
      SchemeParts parts,
      Workspace workspace,
      Optional<Wavefront> wavefront,
      GuardFlags flags,
      Transports formulas,
      SourceTerm source,
      DiffusionTerms diffusion,
      Provider<Relaxation> relaxation,
      Surveyor surveyor,
      SolidCells solid) {
    this.solid = solid;
    this.scheme = scheme;
    this.workspace = workspace;
    this.formulas = formulas;
    this.source = source;
    passengers = Passengers.of(parts.physics());
    this.surveyor = surveyor;
    schedule = scheme.schedule();
    sweep = schedule.sweeps()[0];
    FaceShares shares = flags.shares(parts, StepGuard.Repair.REDO_STEP);
    boolean linear = scheme.isMostlyLinear(parts);
    boolean redoes = parts.guards(StepGuard.Repair.REDO_STEP).length > 0;
    int inputs = schedule.mostInputs();
    blending = new Transport[redoes || !linear ? inputs : 0];
    Arrays.setAll(blending, _ -> formulas.newGeneral(shares));
    plain =
        linear
            ? Stream.generate(formulas::newMostlyLinear).limit(inputs).toArray(Transport[]::new)
            : blending;
    chosen = plain;
    boolean hasWholeRows = wavefront.isPresent() && !wavefront.get().isJoint();
    int widest = hasWholeRows ? Tile.WIDE : scheme.widestTile(parts);
    diffusions = new DiffusionTerm[diffusion.exist() ? inputs : 0];
    Arrays.setAll(diffusions, _ -> diffusion.newTerm(Scheme.DIFFUSION, widest));
    this.relaxation = scheme.storesWaves() ? relaxation.get() : null;
    sums = new StageSums(scheme);
    targets = new double[schedule.mostOutputs()][][];

    transports = new double[schedule.tableau().stages()][scheme.carriedFields()][0][];
  }

  /** With {@code blended}, some faces have a share of first order. */
  void beginStep(boolean blended) {
    chosen = blended ? blending : plain;
    formulas.beginStep();
  }

  /** Starts sweep {@code number} on a tile, whose rows then have to be advanced in order. */
  void begin(int number, Tile tile) {
    this.number = number;
    sweep = schedule.sweeps()[number];
    from = tile.from();
    to = tile.to();
    sums.begin(sweep, workspace.length(), from, to);
    int[] inputs = sweep.inputs;
    for (int n = 0; n < inputs.length; n++) {
      chosen[n].begin(workspace.stage(inputs[n]), workspace.lambda(), tile);
      if (diffusions.length > 0) {
        diffusions[n].begin(workspace.stage(inputs[n]), workspace.timeOf(inputs[n]), tile);
      }
    }
  }

  void moveTo(int row) {
    this.row = row;
  }

  /** Evaluates T(F) for the stages that the sweep takes in. */
  public void transport() {
    for (int n = 0; n < sweep.inputs.length; n++) {
      int stage = sweep.inputs[n];
      double[][][] transport = chosen[n].apply(row);
      for (double[][] field : transport) {
        passengers.net(field, from, to);
      }
      if (bindStored(stage)) {
        copy(transport, transports[stage], from, to);
      } else {
        System.arraycopy(transport, 0, transports[stage], 0, transport.length);
      }
    }
  }

  /** Takes S / N from each wave's transport. */
  public void subtractSources() {
    for (int n = 0; !source.isZero() && workspace.isForced() && n < sweep.inputs.length; n++) {
      subtractSource(sweep.inputs[n]);
    }
  }

  /** Takes the diffusion from the waves' transports, in equal parts. */
  public void subtractDiffusion() {
    for (int n = 0; diffusions.length > 0 && n < sweep.inputs.length; n++) {
      diffusions[n].moveTo(row);
      for (double[][] field : transports[sweep.inputs[n]]) {
        diffusions[n].addTo(field, field, -1.0 / scheme.carriedFields());
      }
    }
  }

  /** Builds G for each stage that the sweep puts out. */
  public void integrate() {
    for (int term : sweep.stored) {
      bindStored(term);
    }
    for (int field = 0; field < scheme.carriedFields(); field++) {
      for (int output = 0; output < sweep.outputs.length; output++) {
        targets[output] = target(output, field);
      }
      sums.write(targets, scheme.carried(workspace.current(), field).row(row), transports, field);
    }
  }

  /** Turns G into F. At epsilon = 0, only the sum of the waves is stored, which is that of G. */
  public void relax() {
    if (relaxation != null) {
      if (number == 0) {
        relaxation.measureOldState(row, from, to);
      }
      relaxation.relax(sweep, workspace.weights(number), row, from, to);
      for (int stage : sweep.outputs) {
        if (schedule.states().of(stage) != Schedule.NONE) {
          passengers.restore(workspace.current(), workspace.stage(stage), row, from, to);
        }
      }
    }
  }

  /** Undoes what the sweep has done to solid cells. */
  void keepSolid() {
    for (int n = 0; !solid.isEmpty() && n < sweep.outputs.length; n++) {
      if (schedule.states().of(sweep.outputs[n]) != Schedule.NONE) {
        solid.keep(workspace.current(), workspace.stage(sweep.outputs[n]), row, from, to);
      }
    }
  }

  void surveyIfFinal() {
    if (number == schedule.sweeps().length - 1) {
      surveyor.includeFluid(workspace.result(), row, from, to);
    }
  }

  private static void copy(double[][][] source, double[][][] target, int from, int to) {
    for (int field = 0; field < source.length; field++) {
      for (int v = 0; v < source[field].length; v++) {
        System.arraycopy(source[field][v], from, target[field][v], from, to - from);
      }
    }
  }

  private boolean bindStored(int stage) {
    boolean stored = schedule.transports().of(stage) != Schedule.NONE;
    for (int field = 0; stored && field < scheme.carriedFields(); field++) {
      transports[stage][field] = workspace.transport(stage)[field].row(row);
    }
    return stored;
  }

  private void subtractSource(int stage) {
    double[][] rates =
        source.evaluate(workspace.stage(stage), row, workspace.timeOf(stage), from, to);
    for (double[][] field : transports[stage]) {
      for (int v = 0; v < rates.length; v++) {
        scheme.kernels().add(field[v], field[v], -1.0 / scheme.carriedFields(), rates[v], from, to);
      }
    }
  }

  private double[][] target(int output, int field) {
    return relaxation == null
        ? workspace.stage(sweep.outputs[output]).conserved().row(row)
        : relaxation.transported(output, field);
  }

  long changedBy(int stabiliser) {
    return formulas.changedBy(stabiliser);
  }
}

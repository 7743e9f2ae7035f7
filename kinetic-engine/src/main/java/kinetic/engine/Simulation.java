package kinetic.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.OutputFolder;
import kinetic.engine.diagnostic.CellValues;
import kinetic.engine.diagnostic.Change;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.io.checkpoint.Continuation;
import kinetic.engine.io.checkpoint.Header;
import kinetic.engine.io.checkpoint.StoredCase;
import kinetic.engine.io.frame.Cells;
import kinetic.engine.io.frame.CurrentFrame;
import kinetic.engine.io.frame.FrameClock;
import kinetic.engine.io.frame.FrameTimes;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.InputFile;
import kinetic.engine.setup.casefile.TomlText;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.setup.wiring.Run;
import kinetic.engine.solver.Solver;
import kinetic.engine.text.Words;

/**
 * A case in progress. It owns threads, so close it; and use it from one thread at a time.
 *
 * {@snippet :
 * try (Simulation simulation = Simulation.of(Case.read(Path.of("vortex.toml")))) {
 *   simulation.run();
 *   double[] density = simulation.field("rho");
 * }
 * }
 */
public final class Simulation implements AutoCloseable {
  /** The most threads that a simulation takes. */
  public static final int MOST_THREADS = 1024;

  private final Case description;
  private final Plugins plugins;
  private final Function<Case, Leader> opener;
  private final Settings todaysSettings;
  private final EquationsWatch watch;
  private final Bodies bodies;

  // A checkpoint with other defaults has the case set up again.
  private Entry openCase;
  private Settings settings;
  private Leader leader;
  private Run run;
  private Solver solver;
  private List<FrameWriter> writers;
  private Measurements measurements;
  private FrameClock clock;

  private StoredCase storedCase;
  private List<Header.Activity> earlierActivity = List.of();
  private long steppingNanos;

  /** The rate of change that a checkpoint has brought, until the next step. */
  private OptionalDouble restoredChange = OptionalDouble.empty();

  private boolean hasStepped;
  private boolean settled;

  Simulation(Case description, Plugins plugins, Function<Case, Leader> opener) {
    this.description = description;
    this.plugins = plugins;
    this.opener = opener;
    open(description.root());
    todaysSettings = settings;
    storedCase = StoredCase.of(openCase, settings);
    bodies = new Bodies(this);
    watch = new EquationsWatch(this);
    watch.beforeRun();
  }

  private void open(Entry written) {
    leader = opener.apply(description.withRoot(written));
    openCase = written;
    settings = leader.subdomain.settings;
    run = leader.subdomain.run;
    solver = run.solver();
    clock = new FrameClock(settings.timeline());
    try {
      writers = Start.writers(settings, run, frame());
      measurements = new Measurements(leader, frame());
    } catch (RuntimeException e) {
      run.team().close();
      throw e;
    }
  }

  /**
   * Sets a case up with the installed plugins, on as many threads as pay for its grid.
   *
   * @throws InvalidCaseException if the case has mistakes
   */
  public static Simulation of(Case description) {
    return of(description, Plugins.installed());
  }

  /** As {@link #of(Case)}, with the given plugins. */
  public static Simulation of(Case description, Plugins plugins) {
    return Cluster.alone().simulate(description, plugins, OptionalInt.empty());
  }

  /**
   * As {@link #of(Case, Plugins)}, on exactly {@code threads} threads. No result depends on them.
   */
  public static Simulation of(Case description, Plugins plugins, int threads) {
    return Cluster.alone().simulate(description, plugins, OptionalInt.of(threads));
  }

  /**
   * Takes one step. Steps are cut short to land on the output times.
   *
   * @throws NumericalFailureException if the step gives no admissible state, or one that shows a
   *     mistake in the case's own equations
   * @throws IllegalStateException if the simulation is finished or closed
   */
  public void step() {
    if (isFinished()) {
      throw new IllegalStateException(
          time() >= endTime()
              ? "The simulation has reached its end time"
              : "The simulation is finished");
    }
    long start = System.nanoTime();

    try {
      leader.step(clock.next());
    } catch (NumericalFailureException e) {
      throw watch.explain(e);
    }
    steppingNanos += System.nanoTime() - start;
    clock.reach(solver.time());
    hasStepped = true;
    settled =
        settings.timeline().steady() > 0
            && run.measurer().find(Change.class).hasSettled(clock.isDue());
    watch.afterStep();
  }

  /** Steps until it is finished, and writes nothing. */
  public void run() {
    while (!isFinished()) {
      step();
    }
  }

  /** Whether the end time is reached, or {@code time.max_steps} or {@code time.steady}. */
  public boolean isFinished() {
    return time() >= endTime() || settled || steps() >= maxSteps();
  }

  /** Whether the {@link #change()} of the last step was below {@code time.steady}. */
  public boolean isSteady() {
    return settled;
  }

  /** What has finished the simulation, if it is finished. */
  public Optional<Stop> stoppedBy() {
    return isFinished()
        ? Optional.of(time() >= endTime() ? Stop.END : settled ? Stop.STEADY : Stop.MAX_STEPS)
        : Optional.empty();
  }

  /**
   * What {@code time.steady} is compared with: the largest relative change per unit of time in the
   * last step. There is none without that key, or before the first step.
   */
  public OptionalDouble change() {
    if (settings.timeline().steady() == 0) {
      return OptionalDouble.empty();
    }
    return hasStepped ? OptionalDouble.of(leader.measure(Change.class)) : restoredChange;
  }

  /** Whether a frame is due: at the start, at each multiple of output.every, and at the end. */
  public boolean isAtOutputTime() {
    return clock.isDue();
  }

  /**
   * Writes the frame that is due, in each of the case's formats.
   *
   * @throws IllegalStateException if no frame is due
   */
  public void writeFrame(OutputFolder folder) throws IOException {
    if (!clock.isDue()) {
      throw new IllegalStateException("No frame is due at t = " + time());
    }
    write(frame(), folder);
  }

  /**
   * Writes the present state as the last frame of a run that stops here. Between output times it
   * has the index of the next frame, which a run that goes on writes in its place.
   */
  public void writeLastFrame(OutputFolder folder) throws IOException {
    write(frame(true), folder);
  }

  /**
   * Writes the present state at any time, as the files of a frame with {@code stem} in place of
   * frame-NNNN in their names. Files about the whole series are left as they are.
   */
  public void writeSnapshot(String stem, OutputFolder folder) throws IOException {
    write(
        frame(),
        (name, content) -> {
          String rest = name.replaceFirst("^frame-[0-9]+", "");
          if (!rest.equals(name)) {
            folder.write(stem + rest, content);
          }
        });
  }

  private void write(Frame frame, OutputFolder folder) throws IOException {
    for (FrameWriter writer : writers) {
      writer.write(frame, folder);
    }
  }

  /**
   * A view of the present state, valid until the next step. Between output times it has the index
   * of the next frame.
   */
  public Frame frame() {
    return frame(isFinished());
  }

  private Frame frame(boolean last) {
    return new CurrentFrame(
        settings, solver, clock.times(), leader.cells(), leader.image(), variables().size(), last);
  }

  /**
   * A copy of one of {@link #variables()} or {@link #derivedVariables()} at every cell, with x
   * varying fastest. With obstacles there is also {@code solid}, and the others are NaN where it is
   * 1.
   *
   * @throws IllegalArgumentException if there is no such variable
   */
  public double[] field(String variable) {
    List<String> further = frame().derivedVariables();
    boolean derived = further.contains(variable);
    int position = (derived ? further : variables()).indexOf(variable);
    if (position < 0) {
      List<String> known = FrameVariables.of(run.physics(), further);
      throw new IllegalArgumentException(
          "There is no variable " + variable + ". " + Words.remedyFor(variable, known));
    }
    int length = grid().cells(0);
    double[] field = new double[Math.toIntExact(grid().cellCount())];
    double[][] row = new double[position + 1][length];
    CellValues values = derived ? CellValues.DERIVED : CellValues.STATE;
    Cells cells = leader.cells();
    for (int n = 0; n < field.length / length; n++) {
      cells.read(values, 0, length, n % grid().cells(1), n / grid().cells(1), row, 0);
      System.arraycopy(row[position], 0, field, n * length, length);
    }
    return field;
  }

  /** The obstacles, with the forces on them. */
  public Bodies bodies() {
    return bodies;
  }

  /** The integral of each conserved variable over the grid, by name. */
  public Map<String, Double> totals() {
    return measurements.totals();
  }

  /** The integral over the grid of each formula in {@code [integrals]}, by name. */
  public Map<String, Double> integrals() {
    return measurements.integrals();
  }

  /** The keys of {@link #integrals()}, without the work. */
  public List<String> integralNames() {
    return settings.measures().observables().integrals().names();
  }

  /** The keys of {@link #measurements()}, without the work. */
  public List<String> measurementNames() {
    return settings.measures().instruments().stream()
        .flatMap(each -> each.names().stream())
        .toList();
  }

  /** The point of each {@code [[probe]]}, by name. */
  public Map<String, List<Double>> probePoints() {
    return measurements.probePoints();
  }

  /** By the name of each probe, its {@link #variables()} and then the derived ones. */
  public Map<String, Map<String, Double>> probes() {
    return measurements.probes();
  }

  /** The quantities of all {@code [[measurement]]} plugins, by name. */
  public Map<String, Double> measurements() {
    return measurements.ofPlugins(frame());
  }

  /** The range of each of {@link #variables()} in the present {@link #frame()}, by name. */
  public Map<String, Extrema> extrema() {
    return measurements.extrema();
  }

  /** The present errors of the variables that {@code [exact]} gives; none without that table. */
  public Map<String, ErrorNorms> errors() {
    return measurements.errors();
  }

  /** How often each of the case's stabilisers has acted, by name. */
  public Map<String, StabiliserActivity> stabiliserActivity() {
    return measurements.stabiliserActivity(earlierActivity);
  }

  /** The case as TOML, with every default filled in. Running it gives the same results. */
  public String resolvedCase() {
    StringBuilder text = new StringBuilder();
    for (InputFile input : settings.inputs()) {
      text.append("# " + Words.printable(input.key()) + " is " + input.fingerprint() + ".\n");
    }
    return text + TomlText.write(settings.resolved());
  }

  /** The files that the case reads, as absolute paths. */
  public List<Path> inputFiles() {
    return settings.inputs().stream().map(InputFile::path).toList();
  }

  /** The plugins and the files that the results come from, with their hashes. */
  public Provenance provenance() {
    return Provenance.of(description, settings);
  }

  /** The simulated time between checkpoints that the case asks for, or else infinity. */
  public double checkpointInterval() {
    return settings.timeline().checkpointEvery();
  }

  /** Estimates the rest of the run. It logs a warning if a fixed lambda is too small already. */
  public Forecast forecast() {
    return new StepOutlook(leader).forecast();
  }

  /**
   * How many times as long the next step could be without the physics' diffusion: 1 if it has none,
   * and infinity if no wave moves.
   */
  public double costOfDiffusion() {
    return new StepOutlook(leader).costOfDiffusion();
  }

  /** What sets the length of the next step: one of the keys of {@link #stepLimits()}. */
  public String nextStepLimit() {
    return leader.foresee().limit().key();
  }

  /**
   * How many of the steps had their length set by the {@code waves}, a {@code source}, a {@code
   * boundary} and {@code max_dt}, in that order, and by {@code diffusion} if the physics has any.
   */
  public Map<String, Long> stepLimits() {
    return new StepOutlook(leader).limitsSoFar();
  }

  /** The method that takes the steps, as {@code scheme.method} names it. */
  public String method() {
    return settings.scheme().name();
  }

  /** Which method suits the present state. It takes a pass over the grid, so ask before closing. */
  public MethodAdvice methodAdvice() {
    return MethodAdvice.of(this);
  }

  /** The grid. */
  public Grid grid() {
    return settings.grid();
  }

  /** The names of the physics' variables. */
  public List<String> variables() {
    return run.physics().variables();
  }

  /** The names in {@code [derived]}. */
  public List<String> derivedVariables() {
    return settings.measures().observables().derived().names();
  }

  /** The names of the physics' conserved variables. */
  public List<String> conservedVariables() {
    return run.physics().conservedVariables();
  }

  /** The number of output times so far, the present included if it is one. */
  public int frameCount() {
    return clock.times().size();
  }

  /** The simulated time. */
  public double time() {
    return solver.time();
  }

  /** The time at which the simulation is finished. */
  public double endTime() {
    return settings.timeline().end();
  }

  /** The steps after which the simulation is finished; {@link Long#MAX_VALUE} if any will do. */
  public long maxSteps() {
    return settings.timeline().maxSteps();
  }

  /**
   * The {@link #change()} below which the simulation is finished; 0 without {@code time.steady}.
   */
  public double steadyBelow() {
    return settings.timeline().steady();
  }

  /** The steps taken so far. */
  public long steps() {
    return solver.steps();
  }

  /** How many of the steps had to be started again with a shorter time step. */
  public long retriedSteps() {
    return solver.retriedSteps();
  }

  /** The wall time spent in steps. */
  public double steppingSeconds() {
    return steppingNanos / 1e9;
  }

  /** The number of processes that share the grid. */
  public int ranks() {
    return leader.subdomain.split.ranks();
  }

  /** Into how many blocks the ranks cut each axis of the grid. */
  public List<Integer> blocks() {
    return IntStream.range(0, grid().dimensions())
        .map(leader.subdomain.split::blocks)
        .boxed()
        .toList();
  }

  /** The number of threads that share the grid; on several ranks, those of the first. */
  public int threads() {
    return run.team().size();
  }

  Settings settings() {
    return settings;
  }

  Leader leader() {
    return leader;
  }

  List<FrameTimes.Series> frameTimes() {
    return clock.times().series();
  }

  StoredCase storedCase() {
    return storedCase;
  }

  Continuation continuing(StoredCase earlier, String origin) {
    return description.continuing(earlier, origin, todaysSettings, plugins);
  }

  /** Sets the case up again, if it is to have other values than it has. */
  @SuppressWarnings(
      "NullAway") // A large grid has no room for two states, so the old one goes first.
  void adopt(Continuation continuation) {
    if (!continuation.written().equals(openCase)) {
      leader.requireFollowers();
      close();
      leader = null;
      run = null;
      solver = null;
      writers = null;
      measurements = null;
      open(continuation.written());
    }
  }

  /** Takes over the counts of a checkpoint whose state the solver holds. */
  void resume(Header header, Continuation continuation) {
    storedCase = continuation.stored();
    clock.resume(header.frameTimes(), header.time());
    earlierActivity = header.stabilisers();
    solver.resumeLimits(header.stepLimits());
    restoredChange = header.change();
    settled = restoredChange.orElse(Double.NaN) < settings.timeline().steady();
    steppingNanos = Math.round(header.steppingSeconds() * 1e9);
    watch.afterStep();
  }

  /** Ends the threads. The fields can still be read. */
  @Override
  public void close() {
    // There is no run after a checkpoint's case has failed to be set up.
    if (run != null) {
      run.team().close();
    }
  }
}

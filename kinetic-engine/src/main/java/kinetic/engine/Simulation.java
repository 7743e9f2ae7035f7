package kinetic.engine;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.OutputFolder;
import kinetic.engine.boundary.InadmissibleBoundaryException;
import kinetic.engine.casefile.Entry;
import kinetic.engine.casefile.TomlText;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.scheme.Defect;
import kinetic.engine.settings.Choice;
import kinetic.engine.settings.SchemeSettings;
import kinetic.engine.settings.Settings;
import kinetic.engine.solver.Solver;
import kinetic.engine.text.Words;
import kinetic.engine.wiring.Run;
import kinetic.engine.wiring.Wiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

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

  private static final Logger LOG = LoggerFactory.getLogger(Simulation.class);

  private final Settings settings;
  private final Run run;
  private final Solver solver;
  private final List<FrameWriter> writers;
  private int frame;
  private double nextOutputTime;
  private boolean atOutputTime = true;
  private long steppingNanos;

  private Simulation(Settings settings, Run run) {
    this.settings = settings;
    this.run = run;
    solver = run.solver();
    writers = settings.writers().stream().map(choice -> choice.create(run.physics())).toList();
    nextOutputTime = settings.timeline().timeOf(1);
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
    return start(description, plugins, OptionalInt.empty());
  }

  /**
   * As {@link #of(Case, Plugins)}, on exactly {@code threads} threads. No result depends on them.
   */
  public static Simulation of(Case description, Plugins plugins, int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads has to be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return start(description, plugins, OptionalInt.of(threads));
  }

  private static Simulation start(Case description, Plugins plugins, OptionalInt threads) {
    Settings settings = Settings.read(description.root(), plugins.registry());
    Run run = Wiring.wire(settings, threads);
    try {
      loadInitialState(settings, run);
      SchemeSettings scheme = settings.scheme();
      if (scheme.cfl() > scheme.stabilityLimit()) {
        LOG.warn(
            "scheme.cfl = {} is above {}, the stability limit of this stencil and integrator.",
            Words.number(scheme.cfl()),
            Words.number(scheme.stabilityLimit()));
      }
      return new Simulation(settings, run);
    } catch (RuntimeException e) {
      run.team().close();
      throw e;
    }
  }

  private static void loadInitialState(Settings settings, Run run) {
    Optional<Defect> defect =
        run.solution().load(settings.initial().create(run.physics()), run.solver().state());
    if (defect.isPresent()) {
      throw inadmissible(settings.initial().entry(), defect.get());
    }
    try {
      if (run.solver().start() == 0
          && settings.scheme().epsilon() > 0
          && settings.scheme().lambda().isEmpty()) {
        throw settings
            .initial()
            .entry()
            .mistake(
                "nothing moves in this state, so it gives no lambda for epsilon > 0. Set scheme.lambda.");
      }
    } catch (InadmissibleBoundaryException e) {
      throw inadmissible(settings.sides().get(e.side()).entry(), e.defect());
    }
  }

  private static InvalidCaseException inadmissible(Entry state, Defect defect) {
    Entry place = state.asPluginTable().getOrDefault(defect.quantity(), state);
    return place.mistake(
        "the state is not admissible: " + defect.describe() + ". Change it there.");
  }

  /**
   * Takes one step. Steps are cut short to land on the output times.
   *
   * @throws NumericalFailureException if the step gives no admissible state
   * @throws IllegalStateException if the simulation is finished or closed
   */
  public void step() {
    if (isFinished()) {
      throw new IllegalStateException("The simulation has reached its end time");
    }
    long start = System.nanoTime();
    solver.step(nextOutputTime);
    steppingNanos += System.nanoTime() - start;
    atOutputTime = solver.time() >= nextOutputTime;
    if (atOutputTime) {
      frame++;
      nextOutputTime = settings.timeline().timeOf(frame + 1);
    }
  }

  /** Steps to the end time, and writes nothing. */
  public void run() {
    while (!isFinished()) {
      step();
    }
  }

  /** Whether the end time is reached. */
  public boolean isFinished() {
    return solver.time() >= endTime();
  }

  /** Whether a frame is due: at the start, at each multiple of output.every, and at the end. */
  public boolean isAtOutputTime() {
    return atOutputTime;
  }

  /**
   * Writes the frame that is due, in each of the case's formats.
   *
   * @throws IllegalStateException if no frame is due
   */
  public void writeFrame(OutputFolder folder) throws IOException {
    if (!atOutputTime) {
      throw new IllegalStateException("No frame is due at t = " + time());
    }
    for (FrameWriter writer : writers) {
      writer.write(new CurrentFrame(frame, time(), run), folder);
    }
  }

  private record CurrentFrame(int index, double time, Run run) implements Frame {
    @Override
    public void readRow(int j, int k, double[][] variables) {
      run.solution().readRow(run.solver().state(), j, k, variables);
    }
  }

  /**
   * A copy of one of {@link #variables()} at every cell, with x varying fastest.
   *
   * @throws IllegalArgumentException if there is no such variable
   */
  public double[] field(String variable) {
    int position = variables().indexOf(variable);
    if (position < 0) {
      throw new IllegalArgumentException(
          "There is no variable " + variable + ". " + Words.remedyFor(variable, variables()));
    }
    int length = grid().cells(0);
    double[] field = new double[Math.toIntExact(grid().cellCount())];
    double[][] row = new double[variables().size()][length];
    for (int n = 0; n < field.length / length; n++) {
      run.solution().readRow(solver.state(), n % grid().cells(1), n / grid().cells(1), row);
      System.arraycopy(row[position], 0, field, n * length, length);
    }
    return field;
  }

  /** The integral of each conserved variable over the grid, by name. */
  public Map<String, Double> totals() {
    double[] totals = run.solution().totals(solver.state());
    List<String> names = run.physics().conservedVariables();
    return byName(names, name -> totals[names.indexOf(name)]);
  }

  /** The present errors of the variables that {@code [exact]} gives; none without that table. */
  public Map<String, ErrorNorms> errors() {
    if (settings.exact().isEmpty()) {
      return Map.of();
    }
    double[][] errors =
        run.solution().errors(solver.state(), settings.exact().get().create(run.physics()), time());
    return byName(
        settings.exactVariables(),
        name -> {
          double[] norms = errors[variables().indexOf(name)];
          return new ErrorNorms(norms[0], norms[1], norms[2]);
        });
  }

  /** How often each of the case's stabilisers has acted, by name. */
  public Map<String, StabiliserActivity> stabiliserActivity() {
    List<String> names = settings.scheme().stabilisers().stream().map(Choice::name).toList();
    return byName(
        names,
        name ->
            new StabiliserActivity(
                solver.facesChangedBy(names.indexOf(name)),
                solver.pointsFlaggedBy(names.indexOf(name))));
  }

  private static <T> Map<String, T> byName(List<String> names, Function<String, T> value) {
    Map<String, T> map = new LinkedHashMap<>();
    names.forEach(name -> map.put(name, value.apply(name)));
    return Collections.unmodifiableMap(map);
  }

  /** The case as TOML, with every default filled in. Running it gives the same results. */
  public String resolvedCase() {
    return TomlText.write(settings.resolved());
  }

  /** The grid. */
  public Grid grid() {
    return settings.grid();
  }

  /** The names of the physics' variables. */
  public List<String> variables() {
    return run.physics().variables();
  }

  /** The simulated time. */
  public double time() {
    return solver.time();
  }

  /** The time at which the simulation is finished. */
  public double endTime() {
    return settings.timeline().end();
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

  /** The number of threads that share the grid. */
  public int threads() {
    return run.team().size();
  }

  /** Ends the threads. The fields can still be read. */
  @Override
  public void close() {
    run.team().close();
  }
}

package kinetic.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole steps of a 2D example on one thread, in nanoseconds a cell and step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class StepBenchmark {
  private static final int CELLS = 200;
  private static final int STEPS = 50;

  @Param({"vortex", "sod-radial"})
  public String example;

  private Simulation simulation;

  /** The limiter's cost follows the flow, so every sample takes the same steps. */
  @Setup(Level.Invocation)
  public void start() {
    Path file = Path.of(System.getProperty("kinetic.home", "."), "examples", example + ".toml");
    Case description = Case.read(file).with("grid.cells", List.of(CELLS, CELLS));
    simulation = Simulation.of(description, Plugins.installed(), 1);
  }

  @Benchmark
  @OperationsPerInvocation(STEPS * CELLS * CELLS)
  public void step() {
    for (int n = 0; n < STEPS; n++) {
      simulation.step();
    }
  }

  @TearDown(Level.Invocation)
  public void close() {
    simulation.close();
  }
}

package kinetic.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times work on rows that stay in cache, in nanoseconds a point. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RowBenchmark.POINTS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class RowBenchmark {
  static final int POINTS = 256;

  /** After a 16-byte array header, this point starts a cache line, as a grid's first cell does. */
  static final int FROM = 6;

  static final int TO = FROM + POINTS;
  static final int LENGTH = TO + FROM;

  /** A row of one gentle wave around a mean. */
  static double[] wave(double mean) {
    return IntStream.range(0, LENGTH)
        .mapToDouble(i -> mean + 0.1 * Math.sin(mean + 2 * Math.PI * i / POINTS))
        .toArray();
  }

  /** The conserved variables of a smooth 2D gas. */
  static double[][] gas() {
    return new double[][] {wave(1), wave(0.5), wave(0.25), wave(3)};
  }
}

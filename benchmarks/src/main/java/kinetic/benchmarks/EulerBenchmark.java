package kinetic.benchmarks;

import kinetic.api.Physics;
import org.openjdk.jmh.annotations.Benchmark;

/** Euler's equations in 2D, along one axis. */
public class EulerBenchmark extends RowBenchmark {
  private final Physics euler = Parts.euler();
  private final double[][] conserved = gas();
  private final double[][] out = new double[conserved.length][LENGTH];

  @Benchmark
  public void flux() {
    euler.flux(0, conserved, out, FROM, TO);
  }

  @Benchmark
  public void speed() {
    euler.speed(0, conserved, out[0], FROM, TO);
  }
}

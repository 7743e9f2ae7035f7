package kinetic.benchmarks;

import kinetic.api.Stencil;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.kernel.PlainKernels;
import kinetic.engine.kernel.Taps;
import kinetic.engine.kernel.VectorKernels;
import kinetic.engine.kernel.Window;
import kinetic.engine.method.relaxation.builtin.UpwindStencil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The engine's arithmetic on one variable, in plain and in vector code. */
public class KernelsBenchmark extends RowBenchmark {
  @Param({"plain", "vector"})
  public String code;

  private final double[] out = new double[LENGTH];
  private final double[] base = wave(1);
  private final double[] a = wave(2);
  private final double[] b = wave(3);
  private final double[] c = wave(4);
  private final Stencil stencil = UpwindStencil.ofOrder(5);
  private final Taps taps = Taps.ofFace(stencil.firstPoint(), stencil.weights());
  private final Window window = Parts.alongRow(new double[][] {a}, 2);
  private final Pairs x = pairs(0);
  private final Pairs y = pairs(1);
  private final long[] marks = new long[POINTS / Long.SIZE + 1];
  private Kernels kernels;

  private static Pairs pairs(int axis) {
    int reach = Kernels.PAIRS_IN_PASS;
    Pairs pairs = new Pairs(axis, reach, reach, 1);
    for (int point = -reach; point <= reach; point++) {
      pairs.set(point, new double[][] {wave(5 + point)}, new double[][] {wave(9 + point)});
    }
    for (int point = 1; point <= reach; point++) {
      pairs.weigh(point, 0.1 / point, 0.01 / point);
    }
    return pairs;
  }

  @Setup
  public void chooseKernels() {
    kernels = code.equals("plain") ? new PlainKernels() : new VectorKernels();
  }

  @Benchmark
  public void addOne() {
    kernels.add(out, base, 0.1, a, FROM, TO);
  }

  @Benchmark
  public void addTwo() {
    kernels.add(out, base, 0.1, a, 0.2, b, FROM, TO);
  }

  @Benchmark
  public void addThree() {
    kernels.add(out, base, 0.1, a, 0.2, b, 0.3, c, FROM, TO);
  }

  @Benchmark
  public void addDifference() {
    kernels.addDifference(out, base, 0.1, a, 1, a, FROM, TO);
  }

  @Benchmark
  public void faceValues() {
    kernels.faceValues(out, window, 0, taps, 0, FROM, TO);
  }

  @Benchmark
  public void pairsAlongY() {
    kernels.pairsAcrossRows(out, y, 0, 0, FROM, TO);
  }

  @Benchmark
  public void addPairsAlongXAndY() {
    kernels.addSquarePairs(out, base, x, y, 0, 0, FROM, TO);
  }

  @Benchmark
  public void markRough() {
    kernels.markRough(marks, window, 0, 1e-3, 1e-3, FROM, TO);
  }

  @Benchmark
  public double largest() {
    return kernels.largest(1, a, FROM, TO);
  }
}

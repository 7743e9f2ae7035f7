package kinetic.benchmarks;

import java.util.Random;
import kinetic.api.FaceLimiter;
import kinetic.api.Stencil;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.PlainKernels;
import kinetic.engine.kernel.Taps;
import kinetic.engine.kernel.Window;
import kinetic.engine.method.relaxation.builtin.UpwindStencil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The limiter on the four variables of one wave of a 2D gas. */
public class LimiterBenchmark extends RowBenchmark {
  @Param({"smooth", "rough"})
  public String row;

  private final FaceLimiter limiter = Parts.limiter();
  private final double[][] values = gas();
  private final Window window = Parts.alongRow(values, limiter.reach());
  private final double[][] unlimited = new double[values.length][LENGTH];
  private final double[][] faces = new double[values.length][LENGTH];

  @Setup
  public void computeFaces() {
    Stencil stencil = UpwindStencil.ofOrder(5);
    Taps taps = Taps.ofFace(stencil.firstPoint(), stencil.weights());
    Kernels kernels = new PlainKernels();
    Random random = new Random(1);
    for (int variable = 0; variable < values.length; variable++) {
      for (int i = 0; row.equals("rough") && i < LENGTH; i++) {
        values[variable][i] *= random.nextDouble(0.5, 1.5);
      }
      kernels.faceValues(unlimited[variable], window, variable, taps, 0, FROM, TO);
    }
  }

  /** The limiter works in place, so the time includes a copy of the faces. */
  @Benchmark
  public int limit() {
    for (int variable = 0; variable < faces.length; variable++) {
      System.arraycopy(unlimited[variable], FROM, faces[variable], FROM, POINTS);
    }
    return limiter.limit(window, faces, FROM, TO);
  }
}

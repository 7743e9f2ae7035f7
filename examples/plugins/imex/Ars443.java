import java.util.Optional;
import kinetic.api.*;

/**
 * Ascher, Ruuth and Spiteri's IMEX Runge-Kutta method (4, 4, 3): explicit in the transport,
 * implicit in the relaxation, and of third order. Its last stage is the new state, so it needs no
 * row of final weights.
 */
public final class Ars443 extends AbstractPlugin implements TimeIntegratorPlugin {
  public Ars443() {
    super("ars443", "Third-order IMEX Runge-Kutta, for any epsilon");
  }

  @Override
  public TimeIntegrator create(Options options, Setup setup) {
    return new TimeIntegrator() {
      @Override
      public int order() {
        return 3;
      }

      @Override
      public double[][] transportWeights() {
        return new double[][] {
          {0, 0, 0, 0, 0},
          {1 / 2.0, 0, 0, 0, 0},
          {11 / 18.0, 1 / 18.0, 0, 0, 0},
          {5 / 6.0, -5 / 6.0, 1 / 2.0, 0, 0},
          {1 / 4.0, 7 / 4.0, 3 / 4.0, -7 / 4.0, 0}
        };
      }

      @Override
      public Optional<double[][]> relaxationWeights() {
        return Optional.of(
            new double[][] {
              {0, 0, 0, 0, 0},
              {0, 1 / 2.0, 0, 0, 0},
              {0, 1 / 6.0, 1 / 2.0, 0, 0},
              {0, -1 / 2.0, 1 / 2.0, 1 / 2.0, 0},
              {0, 3 / 2.0, -3 / 2.0, 1 / 2.0, 1 / 2.0}
            });
      }
    };
  }
}

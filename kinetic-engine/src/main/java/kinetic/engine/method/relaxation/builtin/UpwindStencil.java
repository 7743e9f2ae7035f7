package kinetic.engine.method.relaxation.builtin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.Stencil;
import kinetic.api.StencilPlugin;

/**
 * Upwind-biased differences of any order q, with r points upwind and s downwind: r + s = q, and r
 * exceeds s by one for odd q and by two for even q. The weight of point k in the difference is
 *
 * <pre>
 * alpha[k] = (-1)^(k+1) / k * r! s! / ((r+k)! (s-k)!)
 * </pre>
 *
 * and its weight in the face value is the sum of alpha from k on. Order 5 has the face weights (2,
 * -13, 47, 27, -3) / 60.
 */
public final class UpwindStencil extends AbstractPlugin implements StencilPlugin {
  private static final Option<Integer> ORDER =
      Option.integer("order", "Order of accuracy", 1, 64).orElse(5);

  public UpwindStencil() {
    super("upwind", "Upwind-biased finite differences of any order", ORDER);
  }

  @Override
  public Stencil create(Options options, Setup setup) {
    return ofOrder(options.get(ORDER));
  }

  public static Stencil ofOrder(int order) {
    return new Upwind(order);
  }

  private record Upwind(int order) implements Stencil {
    @Override
    public int firstPoint() {
      return -(order / 2);
    }

    /** Computed with 34 digits, so that each weight is rounded once. */
    @Override
    public double[] weights() {
      int upwind = 1 - firstPoint();
      int downwind = order - upwind;
      BigDecimal[] alpha = new BigDecimal[order + 1];
      Arrays.setAll(alpha, n -> alpha(n - upwind, upwind, downwind));
      alpha[upwind] = Arrays.stream(alpha).reduce(BigDecimal.ZERO, BigDecimal::subtract);
      return IntStream.rangeClosed(1, order)
          .mapToDouble(
              n ->
                  Arrays.stream(alpha, n, order + 1)
                      .reduce(BigDecimal.ZERO, BigDecimal::add)
                      .doubleValue())
          .toArray();
    }

    private static BigDecimal alpha(int k, int r, int s) {
      if (k == 0) {
        return BigDecimal.ZERO;
      }
      BigDecimal divisor =
          factorial(r + k)
              .multiply(factorial(s - k))
              .multiply(BigDecimal.valueOf(k % 2 == 0 ? -k : k));
      return factorial(r).multiply(factorial(s)).divide(divisor, MathContext.DECIMAL128);
    }

    private static BigDecimal factorial(int n) {
      return IntStream.rangeClosed(2, n)
          .mapToObj(BigDecimal::valueOf)
          .reduce(BigDecimal.ONE, BigDecimal::multiply);
    }
  }
}

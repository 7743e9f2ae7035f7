package kinetic.engine;

import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.method.relaxation.builtin.DeferredCorrection;
import kinetic.engine.method.relaxation.builtin.UpwindStencil;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.StabilityLimit;
import kinetic.engine.method.relaxation.scheme.Tableau;
import kinetic.engine.setup.settings.RelaxationSettings;
import kinetic.engine.setup.settings.Settings;

/**
 * The von Neumann analysis of a stencil and an integrator, from their weights. A step multiplies
 * the Fourier mode of an angle by G(z), where z is the cfl times the stencil's symbol at that
 * angle.
 */
public final class Stability {
  /**
   * A complex number.
   *
   * @param real its real part
   * @param imaginary its imaginary part
   */
  public record Complex(double real, double imaginary) {}

  private final FaceWeights stencil;
  private final double[] polynomial;
  private final double limit;

  private Stability(FaceWeights stencil, Tableau tableau) {
    this.stencil = stencil;
    polynomial = StabilityLimit.amplification(tableau);
    limit = StabilityLimit.of(stencil, tableau);
  }

  /**
   * Analyses the scheme of a case, without setting up its grid.
   *
   * @throws kinetic.engine.failure.InvalidCaseException if the case has mistakes
   */
  public static Stability of(Case description, Plugins plugins) {
    // The analysis does not depend on the cfl, and a pair that is never stable has no default one.
    Settings settings =
        (description.lacks("scheme", "cfl") ? description.with("scheme.cfl", 1) : description)
            .check(plugins);
    if (!(settings.scheme() instanceof RelaxationSettings scheme)) {
      throw new InvalidCaseException(
          "scheme.method = \"%s\": this method has no stencil and integrator to analyse. It is stable up to cfl 1."
              .formatted(settings.scheme().name()));
    }
    return new Stability(
        new FaceWeights(scheme.stencil().create(settings.physics().create(null))),
        scheme.tableau());
  }

  /** Analyses the built-in upwind stencil of an order with DeC(order, corrections). */
  public static Stability ofUpwindDec(int stencilOrder, int order, int corrections) {
    return new Stability(
        new FaceWeights(UpwindStencil.ofOrder(stencilOrder)),
        new Tableau(DeferredCorrection.of(order, corrections), false));
  }

  /** The largest cfl, in hundredths, up to which no mode grows; 0 if there is none. */
  public double limit() {
    return limit;
  }

  /** The stencil's symbol: the transport of the mode that turns by {@code angle} in each cell. */
  public Complex symbol(double angle) {
    double real = 0;
    double imaginary = 0;
    for (int point = -stencil.reach(); point <= stencil.reach(); point++) {
      real += stencil.difference(point) * StrictMath.cos(point * angle);
      imaginary += stencil.difference(point) * StrictMath.sin(point * angle);
    }
    return new Complex(real, imaginary);
  }

  /** The absolute value of G(z). */
  public double growth(Complex z) {
    return Math.sqrt(StabilityLimit.squaredGrowth(polynomial, z.real(), z.imaginary()));
  }
}

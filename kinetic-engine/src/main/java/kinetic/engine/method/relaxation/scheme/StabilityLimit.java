package kinetic.engine.method.relaxation.scheme;

/** The von Neumann stability limit of a stencil and an integrator, from their weights. */
public final class StabilityLimit {
  private static final double GROWTH_TOLERANCE = 1e-9;
  private static final int MODES = 512;
  private static final int HUNDREDTHS_TRIED = 2_000;

  private static final int MOST_SOURCE = 50;
  private static final int SOURCE_MODES = 64;

  /** The error of a decay, for each factor of e. */
  private static final double SOURCE_ERROR = 1e-3;

  /** Up to 49 / 18, the two-point flux of a repair keeps its guarantee. */
  private static final double MOST_DECAY = 2.4;

  private static final double LEAST_DECAY = 0.05;
  private static final int SHARES = 16;

  /** At the limit itself, the shortest wave would not decay. */
  private static final double DECAY_MARGIN = 0.87;

  private StabilityLimit() {}

  /** The largest cfl, in hundredths, up to which no Fourier mode grows; 0 if there is none. */
  public static double of(FaceWeights stencil, Tableau tableau) {
    double[] polynomial = amplification(tableau);
    int stable = HUNDREDTHS_TRIED;
    // Short waves usually fail first, which keeps the search for the others short.
    for (int mode = MODES; mode > 0; mode--) {
      double angle = Math.PI * mode / MODES;
      double real = 0;
      double imaginary = 0;
      for (int point = -stencil.reach(); point <= stencil.reach(); point++) {
        real += stencil.difference(point) * StrictMath.cos(point * angle);
        imaginary += stencil.difference(point) * StrictMath.sin(point * angle);
      }
      for (int hundredths = 1; hundredths <= stable; hundredths++) {
        double cfl = hundredths / 100.0;
        if (grows(polynomial, cfl * real, cfl * imaginary)) {
          stable = hundredths - 1;
        }
      }
    }
    return stable / 100.0;
  }

  /**
   * The largest rate of a source times the step, in hundredths up to a half, that the stages can
   * take in. Its decay or its turning may not push a mode past the limit, and has to be accurate.
   */
  public static double ofSource(FaceWeights stencil, Tableau tableau, double cfl, double limit) {
    double[] polynomial = amplification(tableau);
    int stable = MOST_SOURCE;
    while (stable > 1 && !followsDecay(polynomial, stable / 100.0)) {
      stable--;
    }
    // Beyond its own limit a scheme has nothing to keep, and splitting would only cost its order.
    for (int mode = cfl > limit ? 0 : SOURCE_MODES; mode > 0; mode--) {
      double angle = Math.PI * mode / SOURCE_MODES, real = 0, imaginary = 0;
      for (int point = -stencil.reach(); point <= stencil.reach(); point++) {
        real += cfl * stencil.difference(point) * StrictMath.cos(point * angle);
        imaginary += cfl * stencil.difference(point) * StrictMath.sin(point * angle);
      }
      for (int hundredths = 1; hundredths <= stable; hundredths++) {
        double z = hundredths / 100.0;
        double turned = squaredGrowth(polynomial, real, Math.abs(imaginary) + z);
        if (grows(polynomial, real + z, imaginary) || turned > 1 + 2 * SOURCE_ERROR * z) {
          stable = hundredths - 1;
        }
      }
    }
    return stable / 100.0;
  }

  /**
   * The decay of the shortest wave, times the step, that the stages get from a diffusion alone. A
   * step that gives the waves a share of the cfl and the diffusion the rest of this is stable too.
   * Below a cfl of 1 it shrinks with the cfl.
   */
  public static double ofDiffusion(FaceWeights stencil, Tableau tableau, double cfl, double limit) {
    double[] polynomial = amplification(tableau);
    double stable = MOST_DECAY / DECAY_MARGIN, carried = cfl > limit ? 0 : cfl;
    for (int mode = SOURCE_MODES; mode > 0; mode--) {
      double angle = Math.PI * mode / SOURCE_MODES, real = 0, imaginary = 0;
      for (int point = -stencil.reach(); point <= stencil.reach(); point++) {
        real += carried * stencil.difference(point) * StrictMath.cos(point * angle);
        imaginary += carried * stencil.difference(point) * StrictMath.sin(point * angle);
      }
      double decay = Scheme.DIFFUSION.decay(angle) / Scheme.DIFFUSION.decay(Math.PI);
      for (int share = 1; share <= SHARES; share++) {
        double own = (double) share / SHARES, rest = 1 - own;
        while (stable > LEAST_DECAY
            && grows(polynomial, rest * real + own * stable * decay, rest * imaginary)) {
          stable -= LEAST_DECAY;
        }
      }
    }
    return DECAY_MARGIN * stable * Math.min(1, cfl);
  }

  private static boolean followsDecay(double[] polynomial, double z) {
    double error = Math.sqrt(squaredGrowth(polynomial, z, 0)) - StrictMath.exp(-z);
    return Math.abs(error) <= SOURCE_ERROR * z;
  }

  /** The coefficients of G(z), the result of a step when the transport of f is z f. */
  public static double[] amplification(Tableau tableau) {
    double[][] stages = new double[tableau.stages()][];
    for (int stage = 0; stage < stages.length; stage++) {
      stages[stage] = new double[tableau.level(stage) + 1];
      stages[stage][0] = 1;
      for (int used = 0; used < stage; used++) {
        double weight = tableau.transport(stage, used);
        for (int power = 0; weight != 0 && power < stages[used].length; power++) {
          stages[stage][power + 1] -= weight * stages[used][power];
        }
      }
    }
    return stages[tableau.last()];
  }

  private static boolean grows(double[] polynomial, double x, double y) {
    return squaredGrowth(polynomial, x, y) > (1 + GROWTH_TOLERANCE) * (1 + GROWTH_TOLERANCE);
  }

  /** The square of |G(x + iy)|. */
  public static double squaredGrowth(double[] polynomial, double x, double y) {
    double real = 0;
    double imaginary = 0;
    for (int power = polynomial.length - 1; power >= 0; power--) {
      double next = real * x - imaginary * y + polynomial[power];
      imaginary = real * y + imaginary * x;
      real = next;
    }
    return real * real + imaginary * imaginary;
  }
}

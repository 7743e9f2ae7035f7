package kinetic.engine.solver;

/** Joins the findings of threads. */
final class Maxima {
  private Maxima() {}

  static void include(double[] maxima, double[] more) {
    for (int n = 0; n < maxima.length; n++) {
      maxima[n] = Math.max(maxima[n], more[n]);
    }
  }
}

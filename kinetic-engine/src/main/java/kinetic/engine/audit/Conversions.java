package kinetic.engine.audit;

/** Checks that a physics' own variables survive the way to the conserved ones and back. */
public record Conversions(Sample sample) {
  private static final double ERROR = 1e-9;

  public void check(double[] variables) {
    Probe probe = sample.probe;
    double[] u = probe.conserved(variables);
    double[] back = probe.variables(u);
    double[] rounding = Probe.rounding(probe::variables, u);
    for (int n = 0; n < back.length; n++) {
      double size = Math.min(Probe.largest(variables), sample.largest[n]);
      if (!(Math.abs(back[n] - variables[n]) <= ERROR * size + rounding[n])) {
        throw new Breach(
            Breach.Part.CONVERSION,
            0,
            "%s comes back from the conserved variables as %s",
            probe.describe(variables),
            Probe.named(probe.physics().variables(), back));
      }
    }
  }
}

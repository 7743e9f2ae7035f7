package kinetic.plugin.euler;

import java.util.Arrays;
import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;

/** A uniform acceleration g: it adds rho g to the momentum and m.g to the energy. */
public final class Gravity extends AbstractPlugin implements SourcePlugin {
  private static final Option<List<Double>> ACCELERATION =
      Option.vector("acceleration", "The acceleration, such as [0, -9.81]");

  public Gravity() {
    super("gravity", "Uniform gravity for euler and navier-stokes", ACCELERATION);
  }

  @Override
  public Source create(Options options, Setup setup) {
    Euler euler = Euler.of(setup, name());
    double[] g = options.get(ACCELERATION).stream().mapToDouble(Double::doubleValue).toArray();
    ScratchRows scratch = new ScratchRows(1);
    return (points, u, rates, from, to) -> {
      // The work is summed over the axes first, so that x and y may swap.
      double[] work = scratch.get(to)[0];
      Arrays.fill(work, from, to, 0);
      for (int d = 0; d < g.length; d++) {
        addScaled(rates[Euler.MOMENTUM + d], g[d], u[Euler.DENSITY], from, to);
        addScaled(work, g[d], u[Euler.MOMENTUM + d], from, to);
      }
      addScaled(rates[euler.energy], 1, work, from, to);
    };
  }

  private static void addScaled(double[] sum, double weight, double[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += weight * row[i];
    }
  }
}

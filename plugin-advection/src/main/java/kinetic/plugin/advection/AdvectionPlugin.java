package kinetic.plugin.advection;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;

/** Linear advection at a constant velocity a: {@code du/dt + div(a u) = 0}. */
public final class AdvectionPlugin extends AbstractPlugin implements PhysicsPlugin {
  private static final Option<List<Double>> VELOCITY =
      Option.vector("velocity", "The velocity that carries u")
          .orElse(
              "1 along each axis", (options, grid) -> Collections.nCopies(grid.dimensions(), 1.0));

  public AdvectionPlugin() {
    super("advection", "A scalar u carried at a constant velocity", VELOCITY);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    return new Advection(options.get(VELOCITY));
  }

  private record Advection(List<Double> velocity) implements Physics {
    private static final List<String> VARIABLES = List.of("u");

    @Override
    public List<String> variables() {
      return VARIABLES;
    }

    @Override
    public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
      double a = velocity.get(axis);
      double[] u = conserved[0];
      double[] out = flux[0];
      for (int i = from; i < to; i++) {
        out[i] = a * u[i];
      }
    }

    @Override
    public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
      Arrays.fill(speed, from, to, Math.abs(velocity.get(axis)));
    }

    @Override
    public void signedSpeeds(
        int axis, double[][] conserved, double[] slowest, double[] fastest, int from, int to) {
      Arrays.fill(slowest, from, to, velocity.get(axis));
      Arrays.fill(fastest, from, to, velocity.get(axis));
    }
  }
}

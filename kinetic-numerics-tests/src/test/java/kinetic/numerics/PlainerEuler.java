package kinetic.numerics;

import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Plugin;
import kinetic.api.VectorVariable;
import kinetic.engine.Plugins;

/** Euler's equations as a plugin that tells the engine less: no signed speeds, or no variables. */
final class PlainerEuler extends AbstractPlugin implements PhysicsPlugin {
  private static final PhysicsPlugin EULER =
      (PhysicsPlugin)
          Plugins.installed().byKind().get("physics").stream()
              .filter(plugin -> plugin.name().equals("euler"))
              .findFirst()
              .orElseThrow();

  static final String SPEED_ONLY = "speed-only";
  static final String CONSERVED_ONLY = "conserved-only";
  static final Plugins PLUGINS =
      Plugins.installed()
          .with(new Plugin[] {new PlainerEuler(SPEED_ONLY), new PlainerEuler(CONSERVED_ONLY)});

  private PlainerEuler(String name) {
    super(name, "An ideal gas", EULER.options().getFirst());
  }

  @Override
  public Physics create(Options options, Grid grid) {
    Physics euler = EULER.create(options, grid);
    return name().equals(SPEED_ONLY) ? new SpeedOnly(euler) : new ConservedOnly(euler);
  }

  private abstract static class Least implements Physics {
    final Physics euler;

    Least(Physics euler) {
      this.euler = euler;
    }

    @Override
    public void flux(int axis, double[][] u, double[][] flux, int from, int to) {
      euler.flux(axis, u, flux, from, to);
    }

    @Override
    public void speed(int axis, double[][] u, double[] speed, int from, int to) {
      euler.speed(axis, u, speed, from, to);
    }

    @Override
    public List<String> conservedVariables() {
      return euler.conservedVariables();
    }

    @Override
    public List<String> positiveQuantities() {
      return euler.positiveQuantities();
    }

    @Override
    public void positiveQuantity(int quantity, double[][] u, double[] values, int from, int to) {
      euler.positiveQuantity(quantity, u, values, from, to);
    }

    @Override
    public List<VectorVariable> vectors() {
      return euler.vectors();
    }
  }

  private static final class SpeedOnly extends Least {
    SpeedOnly(Physics euler) {
      super(euler);
    }

    @Override
    public List<String> variables() {
      return euler.variables();
    }

    @Override
    public void toConserved(double[][] variables, double[][] u, int from, int to) {
      euler.toConserved(variables, u, from, to);
    }

    @Override
    public void toVariables(double[][] u, double[][] variables, int from, int to) {
      euler.toVariables(u, variables, from, to);
    }
  }

  private static final class ConservedOnly extends Least {
    ConservedOnly(Physics euler) {
      super(euler);
    }

    @Override
    public List<String> variables() {
      return euler.conservedVariables();
    }

    @Override
    public void signedSpeeds(
        int axis, double[][] u, double[] slowest, double[] fastest, int from, int to) {
      euler.signedSpeeds(axis, u, slowest, fastest, from, to);
    }
  }
}

package kinetic.engine.method.relaxation.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.VelocitySet;
import kinetic.api.VelocitySetPlugin;

/** Waves in evenly spaced directions, on rings of the speeds lambda j / rings. */
public final class PolarVelocities extends AbstractPlugin implements VelocitySetPlugin {
  private static final Option<Integer> RINGS =
      Option.integer("rings", "Number of speeds", 1, 16).orElse(1);
  private static final Option<Integer> DIRECTIONS =
      Option.integer("directions", "Number of directions, a multiple of 4", 4, 64).orElse(8);

  public PolarVelocities() {
    super("polar", "Rings of waves in evenly spaced directions, in 2D", RINGS, DIRECTIONS);
  }

  @Override
  public VelocitySet create(Options options, Setup setup) {
    int rings = options.get(RINGS);
    int directions = options.get(DIRECTIONS);
    if (setup.grid().dimensions() != 2) {
      throw new IllegalArgumentException("the polar set needs a 2D grid. Use \"axis\"");
    }
    if (directions % 4 != 0) {
      throw new IllegalArgumentException(
          "directions is " + directions + ", but has to be a multiple of 4");
    }
    return () -> velocities(rings, directions / 4);
  }

  /** Taking cosines as sines, and turning one quadrant, makes the set exactly symmetric. */
  private static double[][] velocities(int rings, int perQuadrant) {
    List<double[]> velocities = new ArrayList<>();
    for (int ring = 1; ring <= rings; ring++) {
      double speed = (double) ring / rings;
      for (int k = 0; k < perQuadrant; k++) {
        double x = speed * StrictMath.sin(Math.PI / 2 * (perQuadrant - k) / perQuadrant);
        double y = speed * StrictMath.sin(Math.PI / 2 * k / perQuadrant);
        Collections.addAll(
            velocities,
            new double[] {x, y},
            new double[] {-y, x},
            new double[] {-x, -y},
            new double[] {y, -x});
      }
    }
    return velocities.toArray(double[][]::new);
  }
}

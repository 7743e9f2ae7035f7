package kinetic.numerics;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import kinetic.engine.Case;
import kinetic.numerics.ExactRiemann.Gas;

/** Tubes of any gas, in any units, on any number of cells, and facing either way. */
final class RandomTubes {
  final Random random;
  final double gamma;
  final int cells;

  /** A gas at rest, which sets the units. */
  final Gas ambient;

  private final double length;
  private final boolean mirrored;

  RandomTubes(long seed) {
    random = new Random(seed);
    gamma = 1 + spreadOver(0.01, 2);
    cells = random.nextInt(40, 160);
    ambient = new Gas(spreadOver(1e-6, 1e6), 0, spreadOver(1e-6, 1e9));
    length = spreadOver(1e-4, 1e4);
    mirrored = random.nextBoolean();
  }

  /** Evenly on a logarithmic scale. */
  double spreadOver(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  double sound(Gas gas) {
    return Math.sqrt(gamma * gas.p() / gas.rho());
  }

  /** By the relations of Rankine and Hugoniot, for a shock that runs up into the ambient gas. */
  Gas behindShock(double mach) {
    double compression = (gamma + 1) / (gamma - 1 + 2 / (mach * mach));
    return new Gas(
        ambient.rho() * compression,
        mach * sound(ambient) * (1 - 1 / compression),
        ambient.p() * (1 + 2 * gamma / (gamma + 1) * (mach * mach - 1)));
  }

  static Gas moving(Gas gas, double frame) {
    return new Gas(gas.rho(), gas.v() + frame, gas.p());
  }

  /** The velocity of a run's cell as it is before the tube is turned. */
  double unturned(double velocity) {
    return mirrored ? -velocity : velocity;
  }

  /** A jump in the middle, for the time in which a speed covers 0.4 of the tube. */
  Case jump(String physics, Gas left, Gas right, double speed) {
    Gas lower = mirrored ? right.mirrored() : left, upper = mirrored ? left.mirrored() : right;
    Map<String, ToDoubleFunction<Gas>> variables =
        physics.equals(PlainerEuler.CONSERVED_ONLY)
            ? Map.of(
                "rho", Gas::rho,
                "momentum_x", gas -> gas.rho() * gas.v(),
                "energy", gas -> gas.p() / (gamma - 1) + gas.rho() * gas.v() * gas.v() / 2)
            : Map.of("rho", Gas::rho, "vx", Gas::v, "p", Gas::p);
    Case tube =
        Case.empty()
            .with("physics", Map.of("name", physics, "gamma", gamma))
            .with("grid.lower", List.of(-length / 2))
            .with("grid.upper", List.of(length / 2))
            .with("grid.cells", List.of(cells))
            .with("boundary.all", "outflow")
            .with("time.end", 0.4 * length / speed);
    for (var variable : variables.entrySet()) {
      tube =
          tube.with(
              "initial." + variable.getKey(),
              "if(x < 0, %s, %s)"
                  .formatted(
                      variable.getValue().applyAsDouble(lower),
                      variable.getValue().applyAsDouble(upper)));
    }
    return tube;
  }

  /** Closes the end on the right of {@link #jump}. */
  Case withWall(Case tube) {
    return tube.with(mirrored ? "boundary.x_lower" : "boundary.x_upper", "wall");
  }

  @Override
  public String toString() {
    return "gamma %s on %d cells".formatted(gamma, cells);
  }
}

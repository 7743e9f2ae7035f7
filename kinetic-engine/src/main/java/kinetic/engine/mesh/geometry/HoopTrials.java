package kinetic.engine.mesh.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Physics;
import kinetic.engine.mesh.Couplings;

/** Tries a physics' radial flux on some states, to see which form it has. */
final class HoopTrials {
  private static final int STATES = 64;
  private static final double TOLERANCE = 1e-10;

  /** The variables, the conserved ones and their radial flux. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Trial(double[] w, double[] u, double[] flux) {}

  private final Physics physics;
  private final int axis;
  private final boolean[] isComponent;
  private final List<Trial> trials;

  HoopTrials(Physics physics, int axis) {
    this.physics = physics;
    this.axis = axis;
    isComponent = Couplings.componentsOf(physics);
    Random random = new Random(1);
    trials =
        Stream.generate(() -> trialOf(draw(random)))
            .limit(STATES)
            .filter(trial -> Arrays.stream(trial.flux).allMatch(Double::isFinite))
            .toList();
    if (trials.isEmpty()) {
      throw new IllegalArgumentException("its flux is not finite for variables of about 1");
    }
  }

  private double[] draw(Random random) {
    return variables()
        .mapToDouble(v -> isComponent[v] ? random.nextDouble(-0.5, 0.5) : random.nextDouble(0.3, 2))
        .toArray();
  }

  private IntStream variables() {
    return IntStream.range(0, isComponent.length);
  }

  private Trial trialOf(double[] w) {
    double[][] rows = Arrays.stream(w).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    double[][] u = new double[w.length][1], flux = new double[w.length][1];
    physics.toConserved(rows, u, 0, 1);
    physics.flux(axis, u, flux, 0, 1);
    return new Trial(w, column(u), column(flux));
  }

  private static double[] column(double[][] rows) {
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }

  private boolean always(Predicate<Trial> holds) {
    return trials.stream().allMatch(holds);
  }

  private static boolean agree(double one, double other, double scale) {
    return Math.abs(one - other) <= TOLERANCE * (Math.abs(one) + Math.abs(other) + Math.abs(scale));
  }

  /** A system that names no vector may well have one, whose terms would then be missing. */
  void requireScalars() {
    if (variables().filter(v -> !always(trial -> trial.flux[v] == 0)).count() > 1) {
      throw new IllegalArgumentException(
          "it names no vectors, so nothing tells a radial component from a scalar");
    }
  }

  /** Half a turn round the axis has to turn the flux with the state. */
  void requireNoDirection() {
    for (Trial trial : trials) {
      double[] turned = variables().mapToDouble(v -> signAcrossAxis(v) * trial.w[v]).toArray();
      double[] flux = trialOf(turned).flux;
      for (int v = 0; v < flux.length; v++) {
        if (!agree(flux[v], -signAcrossAxis(v) * trial.flux[v], trial.u[v])) {
          throw new IllegalArgumentException(
              "the flux of %s does not turn with its vectors, so it singles out a direction"
                  .formatted(physics.conservedVariables().get(v)));
        }
      }
    }
  }

  private int signAcrossAxis(int variable) {
    return Hoop.flipsAtAxis(physics.vectors(), axis, variable) ? -1 : 1;
  }

  /**
   * The flux of a radial component m is a pressure P plus m v, where v is the flux of a scalar over
   * that scalar. Returns the scalar, or -1 if the flux is all pressure.
   */
  int carrierOf(int m) {
    if (always(trial -> agree(trial.flux[m], atRest(trial).flux[m], 0))) {
      return -1;
    }
    return scalars()
        .filter(mass -> isPressureAtRest(m, mass) || scalars().anyMatch(e -> doesWork(m, mass, e)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the flux of %s is not a pressure plus what the flow carries"
                        .formatted(physics.conservedVariables().get(m))));
  }

  private IntStream scalars() {
    return variables().filter(v -> !isComponent[v]);
  }

  private Trial atRest(Trial trial) {
    return trialOf(variables().mapToDouble(v -> isComponent[v] ? 0 : trial.w[v]).toArray());
  }

  private static double pressure(Trial trial, int m, int mass) {
    return trial.flux[m] - trial.u[m] * (trial.flux[mass] / trial.u[mass]);
  }

  private boolean isPressureAtRest(int m, int mass) {
    return always(trial -> agree(pressure(trial, m, mass), atRest(trial).flux[m], trial.flux[m]));
  }

  /** Where the variables are the conserved ones, P shows in the flux (e + P) v of an energy. */
  private boolean doesWork(int m, int mass, int e) {
    return always(
        trial -> {
          double velocity = trial.flux[mass] / trial.u[mass];
          return velocity != 0
              && agree(trial.flux[e], (trial.u[e] + pressure(trial, m, mass)) * velocity, 0);
        });
  }
}

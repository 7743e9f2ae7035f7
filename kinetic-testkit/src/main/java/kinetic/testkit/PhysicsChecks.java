package kinetic.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;

/** The contract of a physics, in each number of dimensions that it accepts. */
final class PhysicsChecks {
  /** The pressure of a fast, cold gas is a small difference of large energies. */
  private static final double CONVERSION_ERROR = 1e-9;

  private static final double DIFFERENCING_ERROR = 1e-4;

  /** A bound that is sharp puts u ± A / s on the edge of the admissible set, up to rounding. */
  private static final double SPEED_MARGIN = 1 + 1e-9;

  private final PhysicsPlugin plugin;
  private final Subject subject;
  private final List<Probe> probes = new ArrayList<>();

  PhysicsChecks(PhysicsPlugin plugin, Subject subject) {
    this.plugin = plugin;
    this.subject = subject;
  }

  List<Check> all() {
    return List.of(
        everyState("conversions", _ -> true, "", PhysicsChecks::conversions),
        everyState("speed bound", _ -> true, "", PhysicsChecks::speedBound),
        everyState(
            "axes alike",
            probe -> probe.dimensions > 1 && probe.physics.treatsAxesAlike(),
            "not claimed",
            (probe, state) -> new Symmetries(probe).checkExchanges(state)),
        everyState(
            "mirroring",
            probe -> probe.physics.isMirrorSymmetric(),
            "not claimed",
            (probe, state) -> new Symmetries(probe).checkMirrors(state)),
        new Check("rows", this::rows),
        everyState(
            "positivity",
            probe ->
                probe.physics.guaranteesPositivity()
                    && !probe.physics.positiveQuantities().isEmpty(),
            "no guarantee is claimed",
            PhysicsChecks::positivity));
  }

  private synchronized List<Probe> probes() {
    if (probes.isEmpty()) {
      List<Probe> found = new ArrayList<>();
      String refusal = "";
      for (int dimensions = 1; dimensions <= 3; dimensions++) {
        Grid grid = Subject.box(dimensions, 8);
        Physics physics;
        try {
          physics = plugin.create(subject.options(grid), grid);
        } catch (IllegalArgumentException e) {
          refusal = String.valueOf(e.getMessage());
          continue;
        }
        Trials.checkNames(physics, dimensions);
        found.add(new Probe(physics, dimensions));
      }
      if (found.isEmpty()) {
        throw Check.breach("it refuses every grid: %s", refusal);
      }
      probes.addAll(found);
    }
    return probes;
  }

  private Check everyState(
      String name, Predicate<Probe> applies, String otherwise, BiConsumer<Probe, double[]> clause) {
    return new Check(
        name,
        () -> {
          // Checks share the parts, which are for one thread at a time.
          synchronized (this) {
            List<Probe> chosen = probes().stream().filter(applies).toList();
            chosen.forEach(probe -> probe.samples.forEach(state -> clause.accept(probe, state)));
            return chosen.isEmpty()
                ? Check.skipped(otherwise)
                : Check.held(
                    "%s states in %s",
                    chosen.stream().mapToInt(probe -> probe.samples.size()).sum(),
                    chosen.stream()
                        .map(probe -> probe.dimensions + "D")
                        .collect(Collectors.joining(", ")));
          }
        });
  }

  private static void conversions(Probe probe, double[] variables) {
    double[] back = probe.variables(probe.conserved(variables));
    if (!Probe.agree(variables, back, CONVERSION_ERROR)) {
      throw Check.breach(
          "%s comes back from toConserved and toVariables as %s",
          probe.describe(variables), Text.state(probe.physics.variables(), back));
    }
  }

  private static void speedBound(Probe probe, double[] variables) {
    double[] u = probe.conserved(variables);
    for (int axis = 0; axis < probe.dimensions; axis++) {
      int along = axis;
      double speed = probe.speed(axis, u);
      double[] flux = probe.flux(axis, u);
      if (!Double.isFinite(speed) || !Double.isFinite(Probe.largest(flux))) {
        throw Check.breach(
            "at %s, the flux along %s is %s and the speed is %s. If the state is not physical, declare a positive quantity that excludes it",
            probe.describe(variables), Grid.axisName(axis), Arrays.toString(flux), speed);
      }
      double radius = Jacobian.spectralRadius(state -> probe.flux(along, state), u);
      if (radius > speed * (1 + DIFFERENCING_ERROR) + 1e-7 * Probe.largest(flux) || speed < 0) {
        throw Check.breach(
            "at %s, the speed along %s is %s, but the flux's Jacobian has an eigenvalue of size %s",
            probe.describe(variables), Grid.axisName(axis), speed, (float) radius);
      }
    }
  }

  private static void positivity(Probe probe, double[] variables) {
    double[] u = probe.conserved(variables);
    for (int axis = 0; axis < probe.dimensions; axis++) {
      double[] flux = probe.flux(axis, u);
      double speed = Math.max(probe.speed(axis, u) * SPEED_MARGIN, Double.MIN_NORMAL);
      for (int sign : new int[] {1, -1}) {
        double[] wave = new double[u.length];
        Arrays.setAll(wave, n -> u[n] + sign * flux[n] / speed);
        Optional<String> defect = probe.defect(wave);
        if (defect.isPresent()) {
          throw Check.breach(
              "at %s, u %s flux / speed along %s has %s. Raise the speed bound, or disclaim the guarantee",
              probe.describe(variables), sign > 0 ? "+" : "-", Grid.axisName(axis), defect.get());
        }
      }
    }
    for (double[] other : probe.samples.subList(0, Math.min(10, probe.samples.size()))) {
      double[] mean = probe.conserved(other);
      Arrays.setAll(mean, n -> (mean[n] + u[n]) / 2);
      Optional<String> defect = probe.defect(mean);
      if (defect.isPresent()) {
        throw Check.breach(
            "the admissible states are not convex: the mean of %s and %s has %s",
            probe.describe(variables), probe.describe(other), defect.get());
      }
    }
  }

  private synchronized Check.Finding rows() {
    for (Probe probe : probes()) {
      Physics physics = probe.physics;
      IntFunction<double[]> sample = i -> probe.samples.get(i % probe.samples.size());
      IntFunction<String> state = i -> probe.describe(sample.apply(i));
      double[][] variables = rowsOf(probe.size, sample);
      double[][] u = rowsOf(probe.size, i -> probe.conserved(sample.apply(i)));
      RowContract.check("toConserved", physics::toConserved, variables, probe.size, state);
      RowContract.check("toVariables", physics::toVariables, u, probe.size, state);
      for (int axis = 0; axis < probe.dimensions; axis++) {
        int d = axis;
        RowContract.check(
            "flux",
            (in, out, from, to) -> physics.flux(d, in, out, from, to),
            u,
            probe.size,
            state);
        RowContract.check(
            "speed", (in, out, from, to) -> physics.speed(d, in, out[0], from, to), u, 1, state);
        // Inner stages pass states that are not admissible, which must not make it throw.
        for (double wild : new double[] {0, -1, Double.NaN}) {
          double[] unsound = new double[probe.size];
          Arrays.fill(unsound, wild);
          probe.flux(axis, unsound);
          probe.speed(axis, unsound);
          probe.positives(unsound);
        }
      }
      for (int quantity = 0; quantity < physics.positiveQuantities().size(); quantity++) {
        int n = quantity;
        RowContract.check(
            "positiveQuantity",
            (in, out, from, to) -> physics.positiveQuantity(n, in, out[0], from, to),
            u,
            1,
            state);
      }
    }
    return Check.held("every offset and length up to %s", RowContract.LENGTH);
  }

  private static double[][] rowsOf(int size, IntFunction<double[]> states) {
    double[][] rows = new double[size][RowContract.LENGTH];
    for (int i = 0; i < RowContract.LENGTH; i++) {
      double[] state = states.apply(i);
      for (int variable = 0; variable < size; variable++) {
        rows[variable][i] = state[variable];
      }
    }
    return rows;
  }
}

package kinetic.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Diffusion;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.PhysicsAudit;

/** Holds every function of a physics to the {@link RowContract}. */
final class PhysicsRows {
  private final Physics physics;
  private final int dimensions;
  private final List<double[]> states;
  private final int size;
  private final double[][] variables;
  private final double[][] conserved;

  PhysicsRows(PhysicsAudit audit) {
    physics = audit.physics();
    dimensions = audit.dimensions();
    states = audit.states();
    size = physics.variables().size();
    variables = new double[size][RowContract.LENGTH];
    conserved = new double[size][RowContract.LENGTH];
    for (int i = 0; i < RowContract.LENGTH; i++) {
      for (int n = 0; n < size; n++) {
        variables[n][i] = states.get(i % states.size())[n];
      }
    }
  }

  void check() {
    RowContract.check("toConserved", physics::toConserved, variables, size, this::describe);
    physics.toConserved(variables, conserved, 0, RowContract.LENGTH);
    physics.diffusion().ifPresent(this::checkDiffusion);
    RowContract.check("toVariables", physics::toVariables, conserved, size, this::describe);
    for (int axis = 0; axis < dimensions; axis++) {
      int d = axis;
      check("flux", size, (in, out, from, to) -> physics.flux(d, in, out, from, to));
      check("speed", 1, (in, out, from, to) -> physics.speed(d, in, out[0], from, to));
      check(
          "signedSpeeds",
          2,
          (in, out, from, to) -> physics.signedSpeeds(d, in, out[0], out[1], from, to));
    }
    if (dimensions > 1) {
      checkFluxesInPlane();
    }
    if (physics.hasSource()) {
      check("addSource", size, this::source);
    }
    for (int quantity = 0; quantity < physics.positiveQuantities().size(); quantity++) {
      int n = quantity;
      check(
          "positiveQuantity",
          1,
          (in, out, from, to) -> physics.positiveQuantity(n, in, out[0], from, to));
    }
    for (int quantity = 0; quantity < physics.nonNegativeQuantities().size(); quantity++) {
      int n = quantity;
      check(
          "nonNegativeQuantity",
          1,
          (in, out, from, to) -> physics.nonNegativeQuantity(n, in, out[0], from, to));
    }
  }

  /** A run takes some fluxes from each method, so other bits would let its split show. */
  private void checkFluxesInPlane() {
    RowContract.RowFunction both =
        (in, out, from, to) ->
            physics.fluxesInPlane(
                in, Arrays.copyOf(out, size), Arrays.copyOfRange(out, size, 2 * size), from, to);
    check("fluxesInPlane", 2 * size, both);
    double[][] together = new double[2 * size][RowContract.LENGTH];
    double[][] alone = new double[size][RowContract.LENGTH];
    both.write(conserved, together, 0, RowContract.LENGTH);
    for (int axis = 0; axis < 2; axis++) {
      physics.flux(axis, conserved, alone, 0, RowContract.LENGTH);
      for (int v = 0; v < size; v++) {
        int point = Arrays.mismatch(alone[v], together[axis * size + v]);
        if (point >= 0) {
          throw Check.breach(
              "fluxesInPlane gives %s for %s along %s, and flux gives %s, at %s. Use the same operations in both.",
              together[axis * size + v][point],
              physics.conservedVariables().get(v),
              Grid.axisName(axis),
              alone[v][point],
              describe(point));
        }
      }
    }
  }

  /** The rows of the states serve as gradients too, since any values have to do. */
  private void source(double[][] states, double[][] rates, int from, int to) {
    double[][][] gradients = new double[dimensions][][];
    Arrays.fill(gradients, states);
    Arrays.stream(rates).forEach(row -> Arrays.fill(row, from, to, 0));
    physics.addSource(states, gradients, rates, from, to);
  }

  private void check(String name, int outputs, RowContract.RowFunction function) {
    RowContract.check(name, function, conserved, outputs, this::describe);
    // Inner stages pass states that are not admissible, which must not make it throw.
    for (double wild : new double[] {0, -1, Double.NaN}) {
      double[][] unsound = new double[size][];
      Arrays.setAll(unsound, _ -> new double[] {wild});
      function.write(unsound, new double[outputs][1], 0, 1);
    }
  }

  /** The quantities serve as gradients too, since any values have to do. */
  private void checkDiffusion(Diffusion diffusion) {
    double[][] quantities = new double[diffusion.quantities().size()][RowContract.LENGTH];
    check("toQuantities", quantities.length, diffusion::toQuantities);
    check("diffusivity", 1, (in, out, from, to) -> diffusion.diffusivity(in, out[0], from, to));
    diffusion.toQuantities(conserved, quantities, 0, RowContract.LENGTH);
    int[] changed = IntStream.range(0, size).filter(diffusion::changes).toArray();
    for (int axis = 0; axis < dimensions; axis++) {
      int d = axis;
      double[][] flux = new double[size][RowContract.LENGTH];
      RowContract.RowFunction function =
          (in, out, from, to) -> {
            for (int n = 0; n < changed.length; n++) {
              flux[changed[n]] = out[n];
            }
            diffusion.flux(d, in, new double[][][] {in, in, in}, flux, from, to);
          };
      RowContract.check("the diffusive flux", function, quantities, changed.length, this::describe);
    }
  }

  private String describe(int point) {
    return Text.state(physics.variables(), states.get(point % states.size()))
        + " in "
        + dimensions
        + "D";
  }
}

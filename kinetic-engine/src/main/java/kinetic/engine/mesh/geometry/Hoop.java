package kinetic.engine.mesh.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kinetic.api.Grid;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.medium.BalancedPhysics;
import kinetic.engine.mesh.medium.FieldPhysics;
import kinetic.engine.mesh.medium.Passengers;

/** The hoop flux of any physics: its own, or one that follows from its radial flux. */
public final class Hoop {
  private Hoop() {}

  /**
   * Returns it for one thread.
   *
   * @throws IllegalArgumentException with the reason, if the physics has to give it and does not
   */
  public static HoopFlux of(Physics physics, Grid grid) {
    Physics plain = FieldPhysics.of(BalancedPhysics.plain(physics));
    Passengers passengers = Passengers.of(physics);
    HoopFlux ofState = ofPlain(plain, grid);
    if (!passengers.hasTwins()) {
      return ofState;
    }
    // As the flux is, it is taken less that of the equilibrium.
    HoopFlux ofTwins = ofPlain(plain, grid);
    double[][] twins = new double[passengers.twinOf(0)][];
    ScratchRows atRest = new ScratchRows(twins.length);
    return (u, out, from, to) -> {
      ofState.write(u, out, from, to);
      ofTwins.write(passengers.twins(u, twins), atRest.get(to), from, to);
      for (int v = 0; v < passengers.evolved(); v++) {
        Passengers.subtract(out[v], atRest.get(to)[v], from, to);
        Arrays.fill(out[passengers.twinOf(v)], from, to, 0);
      }
    };
  }

  private static HoopFlux ofPlain(Physics physics, Grid grid) {
    Optional<HoopFlux> own = physics.hoopFlux();
    if (own.isPresent()) {
      return own.get();
    }
    int axis = grid.radialAxis();
    HoopTrials trials = new HoopTrials(FieldPhysics.of(FlooredPhysics.unwrap(physics)), axis);
    List<VectorVariable> vectors =
        physics.vectors().stream().filter(vector -> vector.components() > axis).toList();
    int[] radial = vectors.stream().mapToInt(vector -> vector.first() + axis).toArray();
    if (vectors.isEmpty()) {
      trials.requireScalars();
      return (_, out, from, to) -> clear(out, from, to);
    }
    trials.requireNoDirection();
    if (vectors.stream().allMatch(vector -> vector.components() > axis + 1)) {
      return new Rotated(physics, axis, radial);
    }
    if (vectors.stream().anyMatch(vector -> vector.components() > axis + 1)) {
      throw new IllegalArgumentException(
          "some of its vectors have a component round the axis, and some have none");
    }
    return new Carried(
        physics, axis, radial, Arrays.stream(radial).map(trials::carrierOf).toArray());
  }

  /** Whether a variable changes its sign across the axis: as it does in half a turn round that. */
  public static boolean flipsAtAxis(List<VectorVariable> vectors, int axis, int variable) {
    return vectors.stream()
        .filter(vector -> vector.contains(variable))
        .mapToInt(vector -> variable - vector.first())
        .anyMatch(component -> component == axis || component == axis + 1);
  }

  private static void clear(double[][] rows, int from, int to) {
    for (double[] row : rows) {
      Arrays.fill(row, from, to, 0);
    }
  }

  /** The flux round the axis is the radial flux of the state that is turned by a right angle. */
  private static final class Rotated implements HoopFlux {
    private final Physics physics;
    private final int axis;
    private final int[] radial;
    private final ScratchRows opposites;
    private double[][] turned = {};

    Rotated(Physics physics, int axis, int[] radial) {
      this.physics = physics;
      this.axis = axis;
      this.radial = radial;
      opposites = new ScratchRows(radial.length);
    }

    @Override
    public void write(double[][] u, double[][] out, int from, int to) {
      turned = turned.length == u.length ? turned : new double[u.length][];
      System.arraycopy(u, 0, turned, 0, u.length);
      for (int n = 0; n < radial.length; n++) {
        double[] outward = u[radial[n]], opposite = opposites.get(to)[n];
        for (int i = from; i < to; i++) {
          opposite[i] = -outward[i];
        }
        turned[radial[n]] = u[radial[n] + 1];
        turned[radial[n] + 1] = opposite;
      }
      physics.flux(axis, turned, out, from, to);
      clearOthers(out, radial, 2, from, to);
    }
  }

  /**
   * With no component to turn into, it is the radial flux less what the flow carries.
   *
   * @param carriers for each vector, the scalar whose flux over itself is the velocity; or -1
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Carried(Physics physics, int axis, int[] radial, int[] carriers)
      implements HoopFlux {
    @Override
    public void write(double[][] u, double[][] out, int from, int to) {
      physics.flux(axis, u, out, from, to);
      for (int n = 0; n < radial.length; n++) {
        if (carriers[n] >= 0) {
          subtract(u[radial[n]], out[carriers[n]], u[carriers[n]], out[radial[n]], from, to);
        }
      }
      clearOthers(out, radial, 1, from, to);
    }

    /** An empty cell has no flux of mass, so any divisor but zero will do for it. */
    private static void subtract(
        double[] momentum, double[] massFlux, double[] mass, double[] out, int from, int to) {
      for (int i = from; i < to; i++) {
        out[i] -= momentum[i] * (massFlux[i] / (mass[i] + Double.MIN_NORMAL));
      }
    }
  }

  private static void clearOthers(double[][] out, int[] radial, int kept, int from, int to) {
    for (int v = 0; v < out.length; v++) {
      boolean keeps = false;
      for (int first : radial) {
        keeps |= v >= first && v < first + kept;
      }
      if (!keeps) {
        Arrays.fill(out[v], from, to, 0);
      }
    }
  }
}

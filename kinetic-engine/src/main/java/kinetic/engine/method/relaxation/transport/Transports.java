package kinetic.engine.method.relaxation.transport;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.shock.TwoWaveFlux;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the transport and the face fluxes that a case's stencil and stabilisers need, for one
 * thread.
 */
public final class Transports {
  private final Scheme scheme;
  private final SchemeParts parts;
  private final FaceRule rule;
  private final Provider<? extends RoughPoints> switches;
  private final ShockKernels kernels;
  private final TwoWaveFlux twoWaves;
  private final @Nullable LocalFlux local;
  private final @Nullable KnownFaces known;
  private final BeltStages belts;
  private final SolidCells solid;

  @Inject
  Transports(
      Scheme scheme,
      SchemeParts parts,
      FaceRule rule,
      Provider<SecondDifferences> second,
      Provider<FourthDifferences> fourth,
      ShockKernels kernels,
      TwoWaveFlux twoWaves,
      Provider<LocalFlux> local,
      BeltStages belts,
      SolidCells solid) {
    this.belts = belts;
    this.solid = solid;
    this.scheme = scheme;
    this.parts = parts;
    this.rule = rule;
    this.kernels = kernels;
    this.twoWaves = twoWaves;
    switches = parts.localWaves().isPresent() ? fourth : second;
    this.local = parts.localWaves().isPresent() ? local.get() : null;
    known = parts.localWaves().isPresent() ? new KnownFaces(scheme.layout()) : null;
  }

  /** Starts an attempt at a step. */
  public void beginStep() {
    if (known != null) {
      known.forgetAll();
    }
  }

  /** For a scheme that {@link Scheme#isMostlyLinear}, where no face has a share of first order. */
  public Transport newMostlyLinear() {
    return RadialTransport.around(newStraight(), scheme, parts.physics());
  }

  private RadialTransport.WithFaces newStraight() {
    if (!scheme.skipsSmoothFaces(parts) && solid.isEmpty()) {
      return new LinearTransport(scheme, parts, 0);
    }
    LinearTransport linear =
        new LinearTransport(scheme, parts, local == null ? rule.reach() : LocalFlux.REACH);
    RoughPoints points = scheme.skipsSmoothFaces(parts) ? switches.get() : RoughPoints.NONE;
    return new SwitchedTransport(
        scheme,
        linear,
        axis -> new RoughFaces(scheme.layout(), axis, points, known),
        this::newCorrection,
        IntStream.range(0, solid.isEmpty() ? 0 : scheme.layout().dimensions())
            .mapToObj(this::newBeltCorrection)
            .toArray(BeltCorrection[]::new));
  }

  private BeltCorrection newBeltCorrection(int axis) {
    FaceWeights stencil = new FaceWeights(parts.stencil());
    return new BeltCorrection(belts, solid, axis, new LinearFaces(scheme, stencil, axis, kernels));
  }

  private FaceCorrection newCorrection(int axis) {
    if (local == null) {
      return new PackedFaces(scheme, axis, rule);
    }
    int position = parts.localWaves().getAsInt();
    return new LocalCorrection(
        scheme,
        new FaceWeights(parts.stencil()),
        axis,
        kernels,
        local,
        faces -> rule.count(position, faces));
  }

  public Transport newGeneral(FaceShares shares) {
    return RadialTransport.around(
        new FaceTransport(scheme, axis -> newFluxes(axis, shares)), scheme, parts.physics());
  }

  /** The fluxes that the transport is the difference of. */
  public FaceFluxes newFluxes(int axis, FaceShares shares) {
    FaceFluxes own = newOwnFluxes(axis, shares);
    return solid.isEmpty() ? own : new BeltFaces(own, scheme, axis, belts.belt, belts::of);
  }

  private FaceFluxes newOwnFluxes(int axis, FaceShares shares) {
    RoughFaces rough =
        scheme.skipsSmoothFaces(parts)
            ? new RoughFaces(scheme.layout(), axis, switches.get(), null)
            : null;
    if (local == null) {
      return new Faces(scheme, parts.physics(), axis, !scheme.storesWaves(), rule, rough, shares);
    }
    Faces linear = new Faces(scheme, parts.physics(), axis, true, rule, null, FaceShares.NONE);
    return new LocalWaveFaces(
        scheme,
        axis,
        linear,
        Objects.requireNonNull(rough),
        local,
        newOwnFirstOrderFluxes(axis),
        shares);
  }

  /** Those of the old state, for repairs. */
  public FaceFluxes newFirstOrderFluxes(int axis) {
    FaceFluxes own = newOwnFirstOrderFluxes(axis);
    return solid.isEmpty()
        ? own
        : new BeltFaces(own, scheme, axis, belts.belt, _ -> belts.firstOrder());
  }

  private FaceFluxes newOwnFirstOrderFluxes(int axis) {
    // Beside an equilibrium, only the two-wave flux keeps signs.
    return local == null && !Passengers.of(parts.physics()).hasTwins()
        ? new Faces(
            scheme,
            parts.physics(),
            axis,
            true,
            FaceRule.firstOrder(scheme.kernels()),
            null,
            FaceShares.NONE)
        : new CellFluxes(scheme, axis, twoWaves);
  }

  /**
   * Whether local waves would act on one of this rank's cells in a state with filled ghost cells.
   */
  public boolean needLocalWaves(State state) {

    Layout layout = scheme.layout();
    RoughPoints points = switches.get();
    long[] marks = new long[Math.ceilDiv(layout.rowLength(), Long.SIZE)];
    for (int row : layout.cellRows()) {
      points.begin(state, layout.first(), layout.end(row));
      for (int axis = 0; axis < layout.dimensions(); axis++) {
        points.mark(axis, row, marks, layout.first(), layout.end(row));
      }
      if (Arrays.stream(marks).anyMatch(word -> word != 0)) {
        return true;
      }
    }
    return false;
  }

  /** How many face values the stabiliser at a position has changed. */
  public long changedBy(int stabiliser) {
    return rule.changedBy(stabiliser);
  }
}

package kinetic.engine.setup.wiring;

import com.google.inject.Binder;
import com.google.inject.TypeLiteral;
import jakarta.inject.Provider;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.api.StepGuard;
import kinetic.engine.kernel.VectorKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Wavefront;
import kinetic.engine.mesh.ghost.Auxiliaries;
import kinetic.engine.method.obstacle.Belt;
import kinetic.engine.method.relaxation.RelaxationMethod;
import kinetic.engine.method.relaxation.scheme.BoundaryWaves;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.setup.settings.RelaxationSettings;
import kinetic.engine.solver.Method;
import kinetic.engine.solver.Surveyor;

/** The paper's method. */
final class RelaxationModule implements MethodModule {
  private final RelaxationSettings settings;
  private final SchemeParts sample;
  private final Schedule schedule;
  private final boolean hasObstacles;

  RelaxationModule(RelaxationSettings settings, Physics physics, boolean hasObstacles) {
    this.hasObstacles = hasObstacles;
    this.settings = settings;
    sample = settings.newParts(physics);
    schedule =
        new Schedule(settings.tableau(), sample.guards(StepGuard.Repair.REPLACE_FLUX).length > 0);
  }

  @Override
  public int ghostCells() {
    return sample.ghosts();
  }

  @Override
  public double bytes(Layout layout, int threads) {
    return Workspace.bytesFor(scheme(layout), wavefront(layout, threads));
  }

  @Override
  public int valuesOfState() {
    return sample.variables() * (settings.epsilon() > 0 ? 1 + settings.waves().count() : 1);
  }

  @Override
  public void configure(Binder binder, Layout layout, int threads, ThreadScope thread) {
    Scheme scheme = scheme(layout);
    Provider<Physics> physics = binder.getProvider(Physics.class);
    binder.bind(Method.class).to(RelaxationMethod.class);
    binder.bind(Auxiliaries.class).to(BoundaryWaves.class);
    binder
        .bind(Surveyor.Detail.class)
        .toInstance(
            scheme.skipsSmoothFaces(sample)
                ? Surveyor.Detail.SPEEDS_AND_RANGES
                : Surveyor.Detail.SPEEDS);
    binder.bind(Scheme.class).toInstance(scheme);
    binder.bind(Belt.Width.class).toInstance(new Belt.Width(sample.faceReach(), 0, false));
    binder.bind(new TypeLiteral<Optional<Wavefront>>() {}).toInstance(wavefront(layout, threads));
    binder.bind(SchemeParts.class).toProvider(() -> settings.newParts(physics.get())).in(thread);
  }

  private Scheme scheme(Layout layout) {
    return new Scheme(
        layout,
        new VectorKernels(),
        settings.waves(),
        schedule,
        sample.variables(),
        settings.epsilon(),
        settings.lambda(),
        settings.cfl(),
        settings.stabilityLimit());
  }

  private Optional<Wavefront> wavefront(Layout layout, int threads) {
    // The fluxes near obstacles are computed between sweeps, from whole stages.
    return hasObstacles
        ? Optional.empty()
        : Wavefront.of(layout, threads, schedule.sweeps().length);
  }
}

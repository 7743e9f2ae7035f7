package kinetic.engine.setup.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import jakarta.inject.Provider;
import java.util.OptionalInt;
import kinetic.api.Physics;
import kinetic.engine.diagnostic.GivenStates;
import kinetic.engine.diagnostic.Measurer;
import kinetic.engine.diagnostic.Observables;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.kernel.VectorKernels;
import kinetic.engine.kernel.VectorShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Split;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.floor.Sizes;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.mesh.medium.Medium;
import kinetic.engine.mesh.obstacle.Surfaces;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Roll;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.solver.Horizon;
import kinetic.engine.solver.Surveyor;
import kinetic.engine.solver.source.Sources;

/** Binds what any method's run has: the layout, the threads and ranks, and the plugins' parts. */
final class RunModule extends AbstractModule {
  /** Below this many cells, a thread costs more in waiting than it saves. */
  private static final int CELLS_FOR_A_THREAD = 8_192;

  private final Settings settings;
  private final Split split;
  private final Ranks ranks;
  private final MethodModule method;
  private final Layout layout;
  private final int threads;

  RunModule(Settings settings, Split split, Ranks ranks, OptionalInt threads) {
    this.settings = settings;
    this.split = split;
    this.ranks = ranks;
    method = MethodModule.of(settings);
    layout = new Layout(split.grid(), split.blockOf(ranks.rank()), method.ghostCells());
    double worthwhile = layout.block().cellCount() / CELLS_FOR_A_THREAD;
    this.threads = threads.orElse(Math.clamp((long) worthwhile, 1, ranks.cores()));
  }

  @Override
  protected void configure() {
    Roll roll = new Roll(threads);
    ThreadScope thread = new ThreadScope(roll);
    bind(Roll.class).toInstance(roll);
    bind(Member.class).toProvider(roll::called);
    bind(Split.class).toInstance(split);
    bind(Ranks.class).toInstance(ranks);
    bind(Layout.class).toInstance(layout);
    bind(Solid.class).toInstance(settings.obstacles().solid());
    bind(Horizon.class)
        .toInstance(new Horizon(settings.timeline().end(), settings.timeline().maxDt()));
    bind(Observables.class).toInstance(settings.measures().observables());
    bind(Kernels.class).toInstance(new VectorKernels());
    bind(ShockKernels.class).toInstance(new VectorShockKernels());
    bind(Surveyor.class).in(thread);
    bindParts(thread);
    Provider<Injector> injector = getProvider(Injector.class);
    bind(Measurer.Catalogue.class).toProvider(() -> injector.get()::getInstance);
    method.configure(binder(), layout, threads, thread);
  }

  private void bindParts(ThreadScope thread) {
    Sizes sizes = new Sizes(settings.medium().medium().hasSlopes());
    bind(Sizes.class).toInstance(sizes);
    bind(Medium.class).toInstance(settings.medium().medium());
    bind(Physics.class).toProvider(() -> settings.newPhysics(sizes)).in(thread);
    Provider<Physics> floored = getProvider(Physics.class);
    Provider<Physics> physics = () -> FlooredPhysics.unwrap(floored.get());
    bind(Boundaries.class).toProvider(() -> settings.newBoundaries(physics.get())).in(thread);
    bind(Surfaces.class)
        .toProvider(() -> settings.obstacles().newSurfaces(physics.get()))
        .in(thread);
    bind(Sources.class).toProvider(() -> settings.newSources(physics.get())).in(thread);
    bind(GivenStates.class).toProvider(() -> settings.givenStates(physics.get()));
  }

  /** The memory of the fields. */
  double storedBytes() {
    // A step whose sources are split off keeps one more state.
    double kept = settings.isForced() ? method.valuesOfState() : 0;
    kept += settings.medium().medium().stored().size();
    return method.bytes(layout, threads) + kept * layout.bytesOfVariable();
  }

  /** The memory of the earlier state with which {@code time.steady} compares. */
  double watchedBytes() {
    boolean kept = settings.timeline().steady() > 0 && settings.stepsAlternate();
    return kept ? layout.bytesOfVariable() * settings.physics().create(null).variables().size() : 0;
  }

  int valuesOfState() {
    return method.valuesOfState();
  }
}

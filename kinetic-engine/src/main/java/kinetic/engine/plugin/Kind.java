package kinetic.engine.plugin;

import java.util.List;
import java.util.Optional;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.ClusterPlugin;
import kinetic.api.Communicator;
import kinetic.api.FrameWriter;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Measurement;
import kinetic.api.MeasurementPlugin;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Plugin;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;
import kinetic.api.StateFunction;
import kinetic.api.Stencil;
import kinetic.api.StencilPlugin;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;
import kinetic.api.VelocitySet;
import kinetic.api.VelocitySetPlugin;
import kinetic.api.WriterPlugin;
import kinetic.engine.failure.PluginException;

/**
 * A kind of plugin.
 *
 * @param label what users call it
 * @param <P> its service interface
 * @param <T> the part that it creates
 */
public record Kind<P extends Plugin, T>(String label, Class<P> service, Factory<P, T> factory) {
  /** Calls a plugin's {@code create} method. */
  public interface Factory<P, T> {
    T create(P plugin, Options options, Setup setup);
  }

  public Kind {
    Factory<P, T> unchecked = factory;
    factory =
        (plugin, options, setup) -> {
          T part = unchecked.create(plugin, options, setup);
          if (part == null) {
            throw new PluginException(
                Origin.describe(plugin) + " returns null from create. Return the " + label + ".",
                null);
          }
          return part;
        };
  }

  public static final Kind<PhysicsPlugin, Physics> PHYSICS =
      new Kind<>(
          "physics",
          PhysicsPlugin.class,
          (plugin, options, setup) -> plugin.create(options, setup.grid()));
  public static final Kind<StencilPlugin, Stencil> STENCIL =
      new Kind<>("stencil", StencilPlugin.class, StencilPlugin::create);
  public static final Kind<TimeIntegratorPlugin, TimeIntegrator> INTEGRATOR =
      new Kind<>("integrator", TimeIntegratorPlugin.class, TimeIntegratorPlugin::create);
  public static final Kind<StabiliserPlugin, Stabiliser> STABILISER =
      new Kind<>("stabiliser", StabiliserPlugin.class, StabiliserPlugin::create);
  public static final Kind<VelocitySetPlugin, VelocitySet> VELOCITY_SET =
      new Kind<>("velocity set", VelocitySetPlugin.class, VelocitySetPlugin::create);
  public static final Kind<BoundaryPlugin, Boundary> BOUNDARY =
      new Kind<>("boundary", BoundaryPlugin.class, BoundaryPlugin::create);
  public static final Kind<InitialStatePlugin, StateFunction> INITIAL_STATE =
      new Kind<>("initial state", InitialStatePlugin.class, InitialStatePlugin::create);
  public static final Kind<SourcePlugin, Source> SOURCE =
      new Kind<>("source", SourcePlugin.class, SourcePlugin::create);
  public static final Kind<WriterPlugin, FrameWriter> WRITER =
      new Kind<>("writer", WriterPlugin.class, WriterPlugin::create);

  public static final Kind<MeasurementPlugin, Measurement> MEASUREMENT =
      new Kind<>("measurement", MeasurementPlugin.class, MeasurementPlugin::create);
  public static final Kind<ClusterPlugin, Optional<Communicator>> CLUSTER =
      new Kind<>("cluster", ClusterPlugin.class, (plugin, _, _) -> plugin.find());

  public static final List<Kind<?, ?>> ALL =
      List.of(
          PHYSICS,
          STENCIL,
          INTEGRATOR,
          STABILISER,
          VELOCITY_SET,
          BOUNDARY,
          INITIAL_STATE,
          SOURCE,
          WRITER,
          MEASUREMENT,
          CLUSTER);
}

package kinetic.testkit;

import java.util.function.BiFunction;
import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.FrameWriter;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Measurement;
import kinetic.api.MeasurementPlugin;
import kinetic.api.Options;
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

/** Stands for the subject in a case, under a name that is free and with its options filled in. */
class Proxy<T> extends AbstractPlugin {
  static final String NAME = "testkit-subject";

  private final Subject subject;
  private final BiFunction<Options, Setup, T> factory;

  private Proxy(Subject subject, BiFunction<Options, Setup, T> factory) {
    super(NAME, subject.plugin().description());
    this.subject = subject;
    this.factory = factory;
  }

  /** Creates the subject's part. It implements the method of the kind that a subclass names. */
  public T create(Options ignored, Setup setup) {
    return factory.apply(subject.options(setup.grid()), setup);
  }

  /** The proxy of the kind that a key of a case chooses. */
  static Plugin of(Subject subject, String key) {
    Plugin plugin = subject.plugin();
    return switch (key) {
      case "scheme.stencil" -> new OfStencil(subject, (StencilPlugin) plugin);
      case "scheme.integrator" -> new OfIntegrator(subject, (TimeIntegratorPlugin) plugin);
      case "scheme.stabilisers" -> new OfStabiliser(subject, (StabiliserPlugin) plugin);
      case "scheme.velocities" -> new OfVelocities(subject, (VelocitySetPlugin) plugin);
      case "boundary.all" -> new OfBoundary(subject, (BoundaryPlugin) plugin);
      case "initial" -> new OfState(subject, (InitialStatePlugin) plugin);
      case "source" -> new OfSource(subject, (SourcePlugin) plugin);
      case "measurement" -> new OfMeasurement(subject, (MeasurementPlugin) plugin);
      case "output.formats" -> new OfWriter(subject, (WriterPlugin) plugin);
      default -> throw new IllegalArgumentException(key + " chooses no plugin");
    };
  }

  private static final class OfStencil extends Proxy<Stencil> implements StencilPlugin {
    OfStencil(Subject subject, StencilPlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfIntegrator extends Proxy<TimeIntegrator>
      implements TimeIntegratorPlugin {
    OfIntegrator(Subject subject, TimeIntegratorPlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfStabiliser extends Proxy<Stabiliser> implements StabiliserPlugin {
    OfStabiliser(Subject subject, StabiliserPlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfVelocities extends Proxy<VelocitySet> implements VelocitySetPlugin {
    OfVelocities(Subject subject, VelocitySetPlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfBoundary extends Proxy<Boundary> implements BoundaryPlugin {
    OfBoundary(Subject subject, BoundaryPlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfState extends Proxy<StateFunction> implements InitialStatePlugin {
    OfState(Subject subject, InitialStatePlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfSource extends Proxy<Source> implements SourcePlugin {
    OfSource(Subject subject, SourcePlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfMeasurement extends Proxy<Measurement> implements MeasurementPlugin {
    OfMeasurement(Subject subject, MeasurementPlugin plugin) {
      super(subject, plugin::create);
    }
  }

  private static final class OfWriter extends Proxy<FrameWriter> implements WriterPlugin {
    OfWriter(Subject subject, WriterPlugin plugin) {
      super(subject, plugin::create);
    }
  }
}

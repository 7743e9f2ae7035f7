import org.jspecify.annotations.NullMarked;

/** Reads a case, finds its plugins and steps it. Start at {@link kinetic.engine.Simulation}. */
@NullMarked
module kinetic.engine {
  requires transitive kinetic.api;
  requires com.google.guice;
  requires java.compiler;
  requires jdk.incubator.vector;
  requires org.apache.commons.csv;
  requires org.slf4j;
  requires org.tomlj;
  requires static org.jspecify;

  exports kinetic.engine;
  exports kinetic.engine.failure;
  exports kinetic.engine.load to
      kinetic.distribution;
  exports kinetic.engine.plugin to
      kinetic.distribution;
  exports kinetic.engine.text to
      kinetic.distribution;

  opens kinetic.engine.wiring to
      com.google.guice;

  uses kinetic.api.BoundaryPlugin;
  uses kinetic.api.ClusterPlugin;
  uses kinetic.api.InitialStatePlugin;
  uses kinetic.api.PhysicsPlugin;
  uses kinetic.api.SourcePlugin;
  uses kinetic.api.StabiliserPlugin;
  uses kinetic.api.StencilPlugin;
  uses kinetic.api.TimeIntegratorPlugin;
  uses kinetic.api.VelocitySetPlugin;
  uses kinetic.api.WriterPlugin;

  provides kinetic.api.BoundaryPlugin with
      kinetic.engine.builtin.FixedBoundary,
      kinetic.engine.builtin.OutflowBoundary,
      kinetic.engine.builtin.PeriodicBoundary,
      kinetic.engine.builtin.WallBoundary;
  provides kinetic.api.InitialStatePlugin with
      kinetic.engine.builtin.FormulaState,
      kinetic.engine.input.FileState,
      kinetic.engine.input.RadialState;
  provides kinetic.api.SourcePlugin with
      kinetic.engine.builtin.FormulaSource;
  provides kinetic.api.StencilPlugin with
      kinetic.engine.builtin.UpwindStencil;
  provides kinetic.api.TimeIntegratorPlugin with
      kinetic.engine.builtin.ClassicalRungeKutta,
      kinetic.engine.builtin.DeferredCorrection,
      kinetic.engine.builtin.EfficientDeferredCorrection,
      kinetic.engine.builtin.StrongStabilityRungeKutta;
  provides kinetic.api.VelocitySetPlugin with
      kinetic.engine.builtin.AxisVelocities,
      kinetic.engine.builtin.PolarVelocities;
  provides kinetic.api.WriterPlugin with
      kinetic.engine.output.CsvWriter,
      kinetic.engine.output.VtiWriter;
}

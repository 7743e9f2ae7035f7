import org.jspecify.annotations.NullMarked;

/** Reads a case, finds its plugins and steps it. Start at {@link kinetic.engine.Simulation}. */
@NullMarked
module kinetic.engine {
  requires transitive kinetic.api;
  requires com.google.guice;
  requires jakarta.inject;
  requires java.compiler;
  requires jdk.incubator.vector;
  requires org.apache.commons.csv;
  requires org.slf4j;
  requires org.tomlj;
  requires static org.jspecify;

  exports kinetic.engine;
  exports kinetic.engine.failure;
  exports kinetic.engine.io.picture to
      kinetic.distribution;
  exports kinetic.engine.io.view to
      kinetic.distribution;
  exports kinetic.engine.load to
      kinetic.distribution;
  exports kinetic.engine.plugin to
      kinetic.distribution;
  exports kinetic.engine.text to
      kinetic.distribution;

  // Guice calls the injected constructors.
  opens kinetic.engine.diagnostic to
      com.google.guice;
  opens kinetic.engine.mesh to
      com.google.guice;
  opens kinetic.engine.mesh.diffusion to
      com.google.guice;
  opens kinetic.engine.mesh.geometry to
      com.google.guice;
  opens kinetic.engine.mesh.ghost to
      com.google.guice;
  opens kinetic.engine.mesh.obstacle to
      com.google.guice;
  opens kinetic.engine.method.obstacle to
      com.google.guice;
  opens kinetic.engine.mesh.medium to
      com.google.guice;
  opens kinetic.engine.method.onestep to
      com.google.guice;
  opens kinetic.engine.method.shock to
      com.google.guice;
  opens kinetic.engine.method.relaxation to
      com.google.guice;
  opens kinetic.engine.method.relaxation.guard to
      com.google.guice;
  opens kinetic.engine.method.relaxation.scheme to
      com.google.guice;
  opens kinetic.engine.method.relaxation.step to
      com.google.guice;
  opens kinetic.engine.method.relaxation.transport to
      com.google.guice;
  opens kinetic.engine.parallel to
      com.google.guice;
  opens kinetic.engine.setup.wiring to
      com.google.guice;
  opens kinetic.engine.solver to
      com.google.guice;
  opens kinetic.engine.solver.source to
      com.google.guice;

  uses kinetic.api.BoundaryPlugin;
  uses kinetic.api.ClusterPlugin;
  uses kinetic.api.InitialStatePlugin;
  uses kinetic.api.MeasurementPlugin;
  uses kinetic.api.PhysicsPlugin;
  uses kinetic.api.SourcePlugin;
  uses kinetic.api.StabiliserPlugin;
  uses kinetic.api.StencilPlugin;
  uses kinetic.api.TimeIntegratorPlugin;
  uses kinetic.api.VelocitySetPlugin;
  uses kinetic.api.WriterPlugin;

  provides kinetic.api.StabiliserPlugin with
      kinetic.engine.method.relaxation.builtin.LocalWavesPlugin;
  provides kinetic.api.BoundaryPlugin with
      kinetic.engine.mesh.boundary.FarFieldBoundary,
      kinetic.engine.mesh.boundary.FixedBoundary,
      kinetic.engine.mesh.boundary.NoSlipBoundary,
      kinetic.engine.mesh.boundary.OutflowBoundary,
      kinetic.engine.mesh.boundary.OutletBoundary,
      kinetic.engine.mesh.boundary.PeriodicBoundary,
      kinetic.engine.mesh.boundary.WallBoundary;
  provides kinetic.api.InitialStatePlugin with
      kinetic.engine.setup.formula.FormulaState,
      kinetic.engine.setup.input.FileState,
      kinetic.engine.setup.input.RadialState;
  provides kinetic.api.PhysicsPlugin with
      kinetic.engine.setup.equations.EquationsPlugin;
  provides kinetic.api.SourcePlugin with
      kinetic.engine.setup.formula.FormulaSource;
  provides kinetic.api.StencilPlugin with
      kinetic.engine.method.relaxation.builtin.UpwindStencil;
  provides kinetic.api.TimeIntegratorPlugin with
      kinetic.engine.method.relaxation.builtin.ClassicalRungeKutta,
      kinetic.engine.method.relaxation.builtin.DeferredCorrection,
      kinetic.engine.method.relaxation.builtin.EfficientDeferredCorrection,
      kinetic.engine.method.relaxation.builtin.StrongStabilityRungeKutta;
  provides kinetic.api.VelocitySetPlugin with
      kinetic.engine.method.relaxation.builtin.AxisVelocities,
      kinetic.engine.method.relaxation.builtin.PolarVelocities;
  provides kinetic.api.WriterPlugin with
      kinetic.engine.io.frame.CsvWriter,
      kinetic.engine.io.frame.NetcdfWriter,
      kinetic.engine.io.frame.VtiWriter,
      kinetic.engine.io.view.PngWriter;
}

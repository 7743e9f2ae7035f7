import org.jspecify.annotations.NullMarked;

/** The Euler equations of an ideal gas, with their named states and sources. */
@NullMarked
module kinetic.plugin.euler {
  requires kinetic.api;
  requires jdk.incubator.vector;
  requires static org.jspecify;

  provides kinetic.api.PhysicsPlugin with
      kinetic.plugin.euler.EulerPlugin,
      kinetic.plugin.euler.NavierStokesPlugin;
  provides kinetic.api.InitialStatePlugin with
      kinetic.plugin.euler.IsentropicVortex,
      kinetic.plugin.euler.RiemannPlugin;
  provides kinetic.api.SourcePlugin with
      kinetic.plugin.euler.Gravity;
}

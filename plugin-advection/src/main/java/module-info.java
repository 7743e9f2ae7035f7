import org.jspecify.annotations.NullMarked;

/** Linear advection. */
@NullMarked
module kinetic.plugin.advection {
  requires kinetic.api;
  requires static org.jspecify;

  provides kinetic.api.PhysicsPlugin with
      kinetic.plugin.advection.AdvectionPlugin;
}

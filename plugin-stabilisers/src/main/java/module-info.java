import org.jspecify.annotations.NullMarked;

/** Limiters and guards for flows with shocks. None knows a physics by name. */
@NullMarked
module kinetic.plugin.stabilisers {
  requires kinetic.api;
  requires jdk.incubator.vector;
  requires static org.jspecify;

  provides kinetic.api.StabiliserPlugin with
      kinetic.plugin.stabilisers.FluxLimiterPlugin,
      kinetic.plugin.stabilisers.LimiterPlugin,
      kinetic.plugin.stabilisers.MoodPlugin,
      kinetic.plugin.stabilisers.PositivityPlugin;
}

module org.example.mhd {
  requires kinetic.api;

  provides kinetic.api.PhysicsPlugin with
      org.example.mhd.MhdPlugin;
}

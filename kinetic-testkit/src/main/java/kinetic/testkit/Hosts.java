package kinetic.testkit;

import java.util.List;
import java.util.function.Function;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;

/** The kit's own equations, on which it tries the other kinds of plugin. */
final class Hosts {
  static final PhysicsPlugin DRIFT = named("drift", _ -> drift());
  static final PhysicsPlugin GAS = named("isothermal-gas", Hosts::gas);

  private Hosts() {}

  static PhysicsPlugin named(String name, Function<Grid, Physics> factory) {
    final class Host extends AbstractPlugin implements PhysicsPlugin {
      Host() {
        super("testkit-" + name, "A physics of the test kit");
      }

      @Override
      public Physics create(Options options, Grid grid) {
        return factory.apply(grid);
      }
    }
    return new Host();
  }

  static Physics drift() {
    return Physics.builder("u").flux((_, u, flux) -> flux[0] = u[0]).speed((_, _) -> 1).build();
  }

  private static Physics gas(Grid grid) {
    List<String> names = List.of("rho", "mx", "my", "mz").subList(0, grid.dimensions() + 1);
    return Physics.builder(names.toArray(String[]::new))
        .vector("momentum", names.stream().skip(1).toArray(String[]::new))
        .positive("rho")
        .flux(
            (axis, u, flux) -> {
              for (int n = 0; n < u.length; n++) {
                flux[n] = u[n] * (u[1 + axis] / u[0]);
              }
              flux[1 + axis] += u[0];
            })
        .speed((axis, u) -> Math.abs(u[1 + axis] / u[0]) + 1)
        .build();
  }
}

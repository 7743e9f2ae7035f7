package kinetic.plugin.euler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.InitialStatePlugin;
import kinetic.api.NoSolutionException;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Range;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** Offers a {@link Tube} to case files. Without options, [exact] solves the case's own. */
public final class RiemannPlugin extends AbstractPlugin implements InitialStatePlugin {
  private static final Option<Optional<Map<String, Double>>> LEFT =
      Option.numberTable("left", "The lower side, such as { rho = 1, vx = 0.75, p = 1 }")
          .optional("Sod's");
  private static final Option<Optional<Map<String, Double>>> RIGHT =
      Option.numberTable("right", "The upper side").optional("Sod's");
  private static final Option<Optional<String>> AXIS =
      Option.choice("axis", "The direction of the tube", "x", "y", "z").optional("x");
  private static final Option<Optional<Double>> POSITION =
      Option.number("position", "Where the sides meet at t = 0", Range.ANY).optional("the middle");
  private static final Map<String, Double> SOD_LEFT = Map.of("rho", 1.0, "p", 1.0);
  private static final Map<String, Double> SOD_RIGHT = Map.of("rho", 0.125, "p", 0.1);

  public RiemannPlugin() {
    super(
        "riemann",
        "A shock tube and its exact solution; in [exact] without options, that of [initial]",
        LEFT,
        RIGHT,
        AXIS,
        POSITION);
  }

  @Override
  public StateFunction create(Options options, Setup setup) {
    Euler euler = Euler.of(setup, name());
    Grid grid = setup.grid();
    int axis = "xyz".indexOf(options.get(AXIS).orElse("x"));
    if (axis >= grid.dimensions()) {
      throw new IllegalArgumentException(
          "axis is %s, which the grid lacks. Choose one that it has"
              .formatted(Grid.axisName(axis)));
    }
    if (options.get(LEFT).isPresent() != options.get(RIGHT).isPresent()) {
      throw new IllegalArgumentException("left and right go together. Add the other");
    }
    List<Double> left = side("left", options.get(LEFT).orElse(SOD_LEFT), euler);
    List<Double> right = side("right", options.get(RIGHT).orElse(SOD_RIGHT), euler);
    double position = options.get(POSITION).orElse(grid.lower(axis) / 2 + grid.upper(axis) / 2);
    return new Tube(euler, new Jump(left, right, axis, position));
  }

  private static List<Double> side(String key, Map<String, Double> given, Euler euler) {
    List<String> names = euler.variables();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "%s has the unknown key %s. Choose from: %s"
                .formatted(key, name, String.join(", ", names)));
      }
    }
    Double rho = given.get("rho");
    Double p = given.get("p");
    if (rho == null || p == null) {
      throw new IllegalArgumentException(
          "%s has no %s. Add it".formatted(key, rho == null ? "rho" : "p"));
    }
    if (rho < 0 || p < 0 || (rho == 0 && p > 0)) {
      throw new IllegalArgumentException(
          "%s has rho = %s and p = %s. Make both positive, or both 0 for a vacuum"
              .formatted(key, rho, p));
    }
    return Jump.stateOf(
        names.stream().mapToDouble(name -> given.getOrDefault(name, 0.0)).toArray());
  }

  @Override
  public Optional<StateFunction> solve(StateFunction initial, Options options, Setup setup) {
    if (options.get(LEFT).isPresent() || options.get(RIGHT).isPresent()) {
      return Optional.empty();
    }
    if (options.get(AXIS).isPresent() || options.get(POSITION).isPresent()) {
      throw new IllegalArgumentException(
          "without left and right, the whole tube comes from [initial]. Add them, or remove axis and position");
    }
    if (!(setup.physics() instanceof Euler euler)) {
      throw new NoSolutionException("the physics is not euler");
    }
    Jump jump =
        new JumpSearch(initial, setup.grid(), euler.variables().size())
            .find()
            .orElseThrow(
                () ->
                    new NoSolutionException(
                        "[initial] is not two constant states with one jump across an axis"));
    return Optional.of(new Tube(euler, jump));
  }
}

package kinetic.engine;

import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.equations.EquationsPlugin;
import kinetic.engine.setup.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns of walls and bodies that a physics without vectors flows through. It refuses nothing, since
 * a tracer in a given flow along them needs nothing turned.
 */
final class PassableWalls {
  private static final Logger LOG = LoggerFactory.getLogger(PassableWalls.class);

  private PassableWalls() {}

  static void warn(Settings settings) {
    Grid grid = settings.grid();
    int[] walls =
        IntStream.range(0, 2 * grid.dimensions()).filter(side -> isWall(settings, side)).toArray();
    if (walls.length == 0 && settings.obstacles().isEmpty()) {
      return;
    }
    Physics physics = settings.physics().create(null);
    if (!physics.vectors().isEmpty()) {
      return;
    }
    if (!settings.obstacles().isEmpty()
        && IntStream.range(0, grid.dimensions()).anyMatch(axis -> passes(physics, grid, axis))) {
      warn(
          settings.obstacles().entries().getFirst(),
          "this physics has no vector that a surface could turn, so whatever flows toward a body passes through its surface. If it has a velocity, name it, as in vectors = { momentum = [\"mx\", \"my\"] }.");
    }
    IntStream.of(walls)
        .filter(side -> passes(physics, grid, side / 2))
        .findFirst()
        .ifPresent(
            side ->
                warn(
                    settings.sides().get(side).entry(),
                    "this physics has no vector that a wall could turn, so whatever flows toward the wall passes through it. Give the physics a vector, or choose another boundary."));
  }

  /**
   * An axis has no area, and the walls of {@code equations} are judged on the case's own states.
   */
  private static boolean isWall(Settings settings, int side) {
    Grid grid = settings.grid();
    return !settings.physics().name().equals(EquationsPlugin.NAME)
        && !(grid.startsAtAxis() && side == 2 * grid.radialAxis())
        && settings.sides().get(side).pieces().stream()
            .anyMatch(piece -> piece.boundary().name().equals("wall"));
  }

  /** A physics that refuses the sample states is left to those of the run. */
  private static boolean passes(Physics physics, Grid grid, int axis) {
    try {
      return PhysicsAudit.of(physics, grid.dimensions()).findAtWall(axis).isPresent();
    } catch (RuntimeException beyondItsRange) {
      return false;
    }
  }

  private static void warn(Entry place, String text) {
    LOG.warn("{}", place.complain(text));
  }
}

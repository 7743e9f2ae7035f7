package kinetic.engine.setup.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kinetic.api.Geometry;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/** Reads {@code grid.geometry}, and holds the physics and the sides against a radial one. */
final class GeometryReader {
  static final String KEY = "geometry";
  private static final String WALL = "wall";

  private GeometryReader() {}

  /** A Cartesian grid leaves no trace in the resolved case, as before there were others. */
  static Geometry read(Section grid) {
    Optional<Entry> entry = grid.find(KEY);
    if (entry.isEmpty()) {
      return Geometry.CARTESIAN;
    }
    List<String> words = Arrays.stream(Geometry.values()).map(Geometry::key).toList();
    Geometry geometry =
        Geometry.valueOf(OptionReader.word(entry.get(), words).toUpperCase(Locale.ROOT));
    if (geometry != Geometry.CARTESIAN) {
      grid.resolve(KEY, geometry.key());
    }
    return geometry;
  }

  static Grid checkPhysics(Section section, Grid grid, Choice<Physics> physics) {
    try {
      if (grid.radialAxis() >= 0) {
        Hoop.of(physics.create(null), grid);
      }
      return grid;
    } catch (IllegalArgumentException e) {
      String remedy =
          physics.name().equals("equations")
              ? "List its vectors under physics.vectors. If that is not enough, add physics.hoop_flux, with a formula for each conserved variable: 0 for a scalar, and the pressure for a radial momentum."
              : "Its author has to declare its vectors, or give Physics.hoopFlux().";
      throw section
          .require(KEY, "")
          .mistake(
              "the geometric terms of the physics %s cannot be derived, since %s. %s"
                  .formatted(
                      physics.name(), Words.printable(String.valueOf(e.getMessage())), remedy));
    }
  }

  static List<Side> checkSides(Grid grid, List<Side> sides) {
    if (grid.radialAxis() < 0) {
      return sides;
    }
    Side inner = sides.get(2 * grid.radialAxis());
    String name = Grid.axisName(grid.radialAxis());
    if (grid.startsAtAxis()
        && !inner.pieces().stream().allMatch(piece -> piece.boundary().name().equals(WALL))) {
      throw inner
          .entry()
          .mistake(
              "%s = 0 is the %s of this %s grid. Set boundary.%1$s_lower = \"wall\"."
                  .formatted(
                      name,
                      grid.geometry() == Geometry.SPHERICAL ? "centre" : "axis",
                      grid.geometry().key()));
    }
    if (inner.periodic()) {
      throw inner
          .entry()
          .mistake(
              "%s is a radius, and so cannot be periodic. Give %1$s_lower and %1$s_upper other boundaries."
                  .formatted(name));
    }
    return sides;
  }
}

package kinetic.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.diagnostic.Measurer;
import kinetic.engine.diagnostic.PeriodicCuts;
import kinetic.engine.diagnostic.Presence;
import kinetic.engine.diagnostic.Resolution;
import kinetic.engine.diagnostic.Resolution.Kind;
import kinetic.engine.diagnostic.Resolution.Narrow;
import kinetic.engine.diagnostic.SolidExtent;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.mesh.shape.Bounds;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.settings.Obstacles;
import kinetic.engine.text.Words;

/** Holds a case's obstacles against its grid. All ranks do so together, and find the same. */
record ObstacleCheck(Obstacles obstacles, Grid grid, Measurer measurer) {
  /**
   * Returns the warnings.
   *
   * @throws InvalidCaseException if a body misses the grid, or the bodies fill it
   */
  List<String> run() {
    if (obstacles.isEmpty()) {
      return List.of();
    }
    if (measurer.take(SolidExtent.class).cells() == grid.cellCount()) {
      throw filled();
    }
    List<Presence.Seen> seen = measurer.take(Presence.class);
    Optional<Narrow> slightest =
        IntStream.range(0, seen.size())
            .filter(body -> !seen.get(body).holdsCentre())
            .mapToObj(body -> slight(body, seen.get(body).longestChord()))
            .min(Comparator.comparingDouble(Narrow::width));
    Stream<Narrow> others =
        measurer.take(Resolution.class).stream()
            .filter(narrow -> slightest.isEmpty() || narrow.kind() == Kind.GAP);
    return Stream.concat(
            Stream.concat(slightest.stream(), others).map(this::warning),
            measurer.take(PeriodicCuts.class).stream().limit(1).map(this::cutOff))
        .toList();
  }

  private String cutOff(int body) {
    return obstacles
        .entries()
        .get(body)
        .complain(
            "a periodic side cuts this off, and leaves it a flat face. To continue it at the opposite side, add it again with a shift by the length of the grid.");
  }

  private InvalidCaseException filled() {
    int body = Math.max(0, obstacles.solid().bodyAt(obstacles.solid().centre(0, 0, 0)));
    return placeOf(body)
        .mistake(
            "%s the whole grid, so there is no cell for the flow. %s"
                .formatted(
                    obstacles.entries().size() == 1
                        ? "this fills"
                        : "this and the other obstacles fill",
                    isFormula(body)
                        ? "The solid is where the formula is negative: check its sign."
                        : "%s, %s: check its size and units, or add a scale."
                            .formatted(extentOf(body), gridExtent())));
  }

  /** A body that holds no centre, if it is within the grid at all. */
  private Narrow slight(int body, double longestChord) {
    Bounds bounds = boundsOf(body);
    double width = Double.POSITIVE_INFINITY;
    boolean within = true;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double overlap =
          Math.min(bounds.upper()[axis], grid.upper(axis))
              - Math.max(bounds.lower()[axis], grid.lower(axis));
      within &= overlap > 1e-9 * grid.spacing(axis);
      width = Math.min(width, overlap / grid.spacing(axis));
    }
    if (within && (longestChord > 0 || width < 2)) {
      // The longest chord of a plate may run along it, and that of a ball far from its middle.
      return new Narrow(Kind.BODY, body, width < 2 ? width : longestChord, List.of());
    }
    throw placeOf(body)
        .mistake(
            "this misses the grid: "
                + (isFormula(body)
                    ? "the formula is negative at no cell. Make it negative in the solid, as in \"x^2 - 1\" or \"if(x > 0, -1, 1)\", or use more cells if the solid is small."
                    : "%s, %s. Move it with shift, or check its units and scale."
                        .formatted(extentOf(body).replaceFirst("^I", "i"), gridExtent())));
  }

  private String warning(Narrow narrow) {
    String width =
        Words.number(
            Math.rint(narrow.width() * 1e6) / 1e6 < 0.01
                ? narrow.width()
                : Math.rint(narrow.width() * 100) / 100);
    String place = Words.point(narrow.place().stream().mapToDouble(x -> x).toArray());
    String problem =
        switch (narrow.kind()) {
          case BODY ->
              "this is only %s cells thick, which is thinner than the grid resolves, so the flow sees little of its shape."
                  .formatted(width);
          case SHEET ->
              "a part of this near %s is only %s cells thick, which is thinner than the grid resolves, so the flow sees it thicker."
                  .formatted(place, width);
          case GAP ->
              "a gap beside this near %s is only %s cells wide, which is thinner than the grid resolves, so the flow through it is wrong or blocked."
                  .formatted(place, width);
        };
    double factor = narrow.kind().refinementFor(narrow.width());
    List<Long> cells =
        IntStream.range(0, grid.dimensions())
            .mapToObj(axis -> (long) Math.ceil(grid.cells(axis) * factor - 1e-6))
            .toList();
    return obstacles
        .entries()
        .get(narrow.body())
        .complain(problem + " cells = %s would do.".formatted(cells));
  }

  private Bounds boundsOf(int body) {
    return obstacles.solid().bodies().get(body).shape().bounds();
  }

  private boolean isFormula(int body) {
    return obstacles.entries().get(body).asPluginTable().containsKey("inside");
  }

  private Entry placeOf(int body) {
    Entry table = obstacles.entries().get(body);
    return table
        .asPluginTable()
        .getOrDefault("inside", table.asPluginTable().getOrDefault("file", table));
  }

  private String extentOf(int body) {
    return "It reaches from %s to %s"
        .formatted(point(boundsOf(body).lower()), point(boundsOf(body).upper()));
  }

  private String gridExtent() {
    return "and the grid from %s to %s"
        .formatted(
            point(IntStream.range(0, grid.dimensions()).mapToDouble(grid::lower).toArray()),
            point(IntStream.range(0, grid.dimensions()).mapToDouble(grid::upper).toArray()));
  }

  private String point(double[] coordinates) {
    return Words.point(Arrays.copyOf(coordinates, grid.dimensions()));
  }
}

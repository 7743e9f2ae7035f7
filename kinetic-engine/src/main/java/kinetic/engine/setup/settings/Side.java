package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kinetic.api.Boundary;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.engine.mesh.boundary.PiecewiseBoundary;
import kinetic.engine.mesh.medium.Beyond;
import kinetic.engine.plugin.Kind;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.formula.Program;

/**
 * The boundary of one side of the grid.
 *
 * @param pieces at each ghost point, the first piece whose condition holds applies
 */
public record Side(Entry entry, List<Piece> pieces, boolean periodic) {
  /** A boundary, and where on the side it applies; the last piece has no condition. */
  public record Piece(Choice<Boundary> boundary, Optional<Program> condition) {}

  private static final String ALL = "all";
  private static final String WHERE = "where";

  static List<String> keys(Grid grid) {
    List<String> keys = new ArrayList<>(List.of(ALL));
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      keys.add(Grid.axisName(axis) + "_lower");
      keys.add(Grid.axisName(axis) + "_upper");
    }
    return keys;
  }

  /** What lies beyond each side, judged by the name of its last piece. It finds no mistakes. */
  static List<Beyond> beyond(Entry table, Grid grid) {
    Map<String, Entry> sides = table.asPluginTable();
    return keys(grid).stream()
        .skip(1)
        .map(key -> sides.getOrDefault(key, sides.getOrDefault(ALL, table)).asList())
        .map(pieces -> pieces.isEmpty() ? table : pieces.getLast())
        .map(last -> last.asPluginTable().getOrDefault(ChoiceReader.NAME, table).value())
        .map(name -> beyond(name instanceof Entry.Scalar(String text) ? text : ""))
        .toList();
  }

  private static Beyond beyond(String boundary) {
    return switch (boundary) {
      case "periodic" -> Beyond.OPPOSITE_SIDE;
      case "wall", "no-slip" -> Beyond.MIRROR_IMAGE;
      case "outflow" -> Beyond.EDGE_CELL;
      default -> Beyond.OWN_PLACE;
    };
  }

  /** Reads, for each axis, the lower side and then the upper. */
  static List<Side> readAll(
      Section section,
      ChoiceReader choices,
      ValueReader values,
      Mistakes mistakes,
      Grid grid,
      Physics physics) {
    Function<String, Side> reading =
        key -> {
          Entry entry =
              section.require(key, "Set it, or set boundary.all for the sides that are left out.");
          List<Piece> pieces =
              mistakes.attemptEach(
                  entry.asList(),
                  piece ->
                      new Piece(
                          choices.read(Kind.BOUNDARY, piece, null, WHERE),
                          Optional.ofNullable(piece.asPluginTable().get(WHERE))
                              .map(where -> values.formula(where, grid.dimensions(), List.of()))));
          List<Object> resolved =
              pieces.stream().map(piece -> piece.boundary().shortest()).toList();
          section.resolve(key, resolved.size() == 1 ? resolved.getFirst() : resolved);
          return of(entry, pieces, physics);
        };
    Optional<Optional<Side>> all =
        mistakes.attempt(() -> section.find(ALL).map(_ -> reading.apply(ALL)));
    List<String> names = keys(grid).subList(1, 1 + 2 * grid.dimensions());
    if (names.stream().allMatch(name -> section.find(name).isEmpty())
        && section.find(ALL).isEmpty()) {
      throw section.missing(ALL, "Add a line such as all = \"periodic\".");
    }
    List<Side> sides =
        mistakes.attemptEach(
            names,
            name ->
                section.find(name).isPresent()
                    ? reading.apply(name)
                    : Mistakes.need(all).orElseGet(() -> reading.apply(name)));
    for (int side = 0; side < sides.size(); side++) {
      if (!sides.get(side).periodic() && sides.get(side ^ 1).periodic()) {
        mistakes.note(
            sides
                .get(side)
                .entry()
                .complain(
                    "%s is periodic, but %s is not. Make both periodic, or neither."
                        .formatted(names.get(side ^ 1), names.get(side))));
      }
    }
    return sides;
  }

  private static Side of(Entry entry, List<Piece> pieces, Physics physics) {
    if (pieces.isEmpty() || pieces.getLast().condition().isPresent()) {
      throw entry.mistake(
          "part of the side would have no boundary. Write a list that ends with a boundary without \"where\".");
    }
    if (pieces.stream().filter(piece -> piece.condition().isEmpty()).count() > 1) {
      throw entry.mistake(
          "a boundary without \"where\" hides those after it. Give all but the last a condition, such as where = \"x < 0.5\".");
    }
    boolean periodic =
        pieces.stream()
            .anyMatch(piece -> piece.boundary().create(physics) instanceof Boundary.Periodic);
    if (periodic && pieces.size() > 1) {
      throw entry.mistake("a side is periodic as a whole or not at all. Remove a piece.");
    }
    return new Side(entry, pieces, periodic);
  }

  /** Whether the side mirrors the cells at the first of some ghost points. */
  public boolean reflectsAt(Points ghosts) {
    double[] holds = {1};
    for (Piece piece : pieces) {
      holds[0] = 1;
      piece.condition().ifPresent(where -> where.newEvaluator().evaluate(ghosts, holds, 0, 1));
      if (holds[0] != 0) {
        return beyond(piece.boundary().name()) == Beyond.MIRROR_IMAGE;
      }
    }
    return false;
  }

  /** Creates the boundary for the thread that has this physics. */
  public Boundary create(Physics physics) {
    Boundary boundary = pieces.getLast().boundary().create(physics);
    for (Piece piece : pieces.reversed().subList(1, pieces.size())) {
      boundary =
          new PiecewiseBoundary(
              piece.condition().orElseThrow().newEvaluator(),
              (Boundary.Rule) piece.boundary().create(physics),
              (Boundary.Rule) boundary);
    }
    return boundary;
  }
}

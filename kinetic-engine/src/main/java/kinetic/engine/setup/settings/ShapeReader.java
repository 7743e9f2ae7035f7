package kinetic.engine.setup.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.api.Range;
import kinetic.engine.mesh.shape.Placement;
import kinetic.engine.mesh.shape.Precision;
import kinetic.engine.mesh.shape.Shape;
import kinetic.engine.mesh.shape.Shapes;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.formula.Program;
import kinetic.engine.setup.input.OutlineFile;
import kinetic.engine.setup.input.StlFile;
import kinetic.engine.text.Words;

/** Reads the shape of one obstacle, and where it is put. */
record ShapeReader(Section section, ValueReader values, Mistakes mistakes, Grid grid) {
  private static final String FILE = "file";
  private static final String POINTS = "points";
  private static final String INSIDE = "inside";
  private static final String SCALE = "scale";
  private static final String ROTATION = "rotation";
  private static final String SHIFT = "shift";

  /** The kinds of shape, with the keys of each. */
  enum Form {
    BALL("centre", "radius"),
    BOX("lower", "upper"),
    POLYGON(POINTS, FILE),
    STL(FILE),
    FORMULA(INSIDE);

    private final String own;

    Form(String... own) {
      this.own = String.join(" ", own);
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    List<String> keys() {
      return List.of(String.join(" ", ChoiceReader.NAME, own, SCALE, ROTATION, SHIFT).split(" "));
    }
  }

  static Form formOf(Entry table) {
    Map<String, Entry> entries = table.asPluginTable();
    List<String> names = Stream.of(Form.values()).map(Form::label).toList();
    Entry name = entries.get(ChoiceReader.NAME);
    if (name == null) {
      if (entries.keySet().stream()
          .anyMatch(key -> Words.nearest(key, List.of(INSIDE)).isPresent())) {
        return Form.FORMULA;
      }
      throw table.mistake(
          "the key name is missing. Choose from: ball, box, polygon, stl. Or give a formula as inside, which is negative in the solid.");
    }
    String given = name.value() instanceof Entry.Scalar(String text) ? text : "";
    if (!names.contains(given)) {
      throw name.mistake(
          "there is no such shape. %s A name for its forces goes under label."
              .formatted(Words.remedyFor(given, names)));
    }
    return Form.values()[names.indexOf(given)];
  }

  Shape read(Form form) {
    section.resolve(ChoiceReader.NAME, form.label());
    Shapes shapes = new Shapes(placement(form), Precision.of(grid));
    return switch (form) {
      case BALL -> ball(shapes);
      case BOX -> box(shapes);
      case POLYGON -> polygon(shapes);
      case STL -> stl(shapes);
      case FORMULA -> formula(shapes);
    };
  }

  private Shape ball(Shapes shapes) {
    Optional<double[]> centre = mistakes.attempt(() -> point("centre"));
    double radius = values.number(section.require("radius", "Add it."), Range.above(0));
    return shapes.ball(Mistakes.need(centre), section.resolve("radius", radius));
  }

  private Shape box(Shapes shapes) {
    List<double[]> corners = mistakes.attemptEach(List.of("lower", "upper"), this::point);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (corners.get(0)[axis] >= corners.get(1)[axis]) {
        throw section
            .require("upper", "")
            .mistake(
                "a box needs upper above lower, whose %s is %s. Correct one of them."
                    .formatted(Grid.axisName(axis), Words.number(corners.get(0)[axis])));
      }
    }
    return made(section.entry(), () -> shapes.box(corners.get(0), corners.get(1)));
  }

  private Shape formula(Shapes shapes) {
    Entry entry = section.require(INSIDE, "Add it: a formula that is negative in the solid.");
    Program program = values.formula(entry, grid.dimensions(), List.of());
    if (program.dependsOnTime()) {
      throw entry.mistake("an obstacle cannot move, so this may not depend on t. Remove t.");
    }
    section.resolve(INSIDE, ValueReader.written(entry));
    return shapes.formula(program::newEvaluator);
  }

  private Shape polygon(Shapes shapes) {
    requireDimensions(2, "a polygon needs a grid of 2 or 3 dimensions. Use a box.");
    Optional<Entry> file = section.find(FILE);
    if (file.isPresent() && section.find(POINTS).isPresent()) {
      throw file.get().mistake("this polygon has points too. Remove one of the two.");
    }
    if (file.isPresent()) {
      Path path = file(file.get(), OutlineFile.LARGEST);
      return made(file.get(), () -> shapes.polygon(corners(OutlineFile.read(path))));
    }
    Entry entry = section.require(POINTS, "Add them, as [[x, y], [x, y], ...], or name a file.");
    List<List<Double>> points =
        mistakes.attemptEach(
            entry.asList(),
            point -> {
              if (point.asList().size() != 2) {
                throw entry.mistake(
                    "each point needs x and y. Write them as [[x, y], [x, y], ...].");
              }
              return numbers(point);
            });
    return made(entry, () -> shapes.polygon(corners(section.resolve(POINTS, points))));
  }

  private static double[] corners(List<List<Double>> points) {
    return points.stream()
        .flatMapToDouble(point -> DoubleStream.of(point.get(0), point.get(1), 0))
        .toArray();
  }

  private Shape stl(Shapes shapes) {
    requireDimensions(
        3, "an STL surface needs a grid of 3 dimensions. Give its outline as a polygon.");
    Entry entry = section.require(FILE, "Add the path of the STL file.");
    Path path = file(entry, StlFile.LARGEST);
    return made(entry, () -> shapes.polyhedron(StlFile.read(path)));
  }

  private void requireDimensions(int least, String problem) {
    if (grid.dimensions() < least) {
      throw section.require(ChoiceReader.NAME, "").mistake(problem);
    }
  }

  private Path file(Entry entry, long largest) {
    Path path = values.file(entry, largest);
    section.resolve(FILE, path.toString());
    return path;
  }

  private static Shape made(Entry source, Supplier<Shape> making) {
    try {
      return making.get();
    } catch (IllegalArgumentException e) {
      throw source.mistake(e.getMessage() + ".");
    } catch (OutOfMemoryError _) {
      throw source.mistake(
          "this shape does not fit in the %s of memory. Export it with a coarser tolerance."
              .formatted(Words.gigabytes((double) Runtime.getRuntime().maxMemory())));
    }
  }

  private Placement placement(Form form) {
    List<double[]> parts =
        mistakes.<Supplier<double[]>, double[]>attemptEach(
            List.of(
                () -> section.find(SCALE).map(this::scale).orElse(new double[] {1, 1, 1}),
                () ->
                    section
                        .find(ROTATION)
                        .map(entry -> rotation(entry, form))
                        .orElse(new double[3]),
                () -> section.find(SHIFT).map(_ -> point(SHIFT)).orElse(new double[3])),
            Supplier::get);
    return new Placement(parts.get(0), parts.get(1), parts.get(2));
  }

  private double[] scale(Entry entry) {
    double[] factors = {1, 1, 1};
    if (entry.value() instanceof Entry.Items) {
      System.arraycopy(point(SCALE), 0, factors, 0, grid.dimensions());
    } else {
      Arrays.fill(factors, section.resolve(SCALE, values.number(entry, Range.above(0))));
    }
    if (Arrays.stream(factors).anyMatch(factor -> factor == 0)) {
      throw entry.mistake("a factor of 0 leaves nothing of the shape. Choose another.");
    }
    return factors;
  }

  private double[] rotation(Entry entry, Form form) {
    List<Double> degrees = numbers(entry);
    boolean anyAxis = grid.dimensions() == 3 && form != Form.POLYGON;
    if (grid.dimensions() == 1) {
      throw entry.mistake("nothing can turn on a grid of 1 dimension. Remove it.");
    }
    if (degrees.size() == 1) {
      return new double[] {0, 0, section.resolve(ROTATION, degrees.getFirst())};
    }
    if (degrees.size() != 3 || !anyAxis) {
      throw entry.mistake(
          "this has to be one angle in degrees, counterclockwise about z"
              + (anyAxis ? ", or three: about x, y and z." : "."));
    }
    return padded(section.resolve(ROTATION, degrees));
  }

  private double[] point(String key) {
    Entry entry = section.require(key, "Add it, with a number for each dimension.");
    if (entry.asList().size() != grid.dimensions()) {
      throw entry.mistake(
          "this needs one number for each dimension of the grid, which has %s."
              .formatted(grid.dimensions()));
    }
    return padded(section.resolve(key, numbers(entry)));
  }

  private List<Double> numbers(Entry entry) {
    return mistakes.attemptEach(entry.asList(), item -> values.number(item, Range.ANY));
  }

  private static double[] padded(List<Double> numbers) {
    return IntStream.range(0, 3)
        .mapToDouble(n -> n < numbers.size() ? numbers.get(n) : 0)
        .toArray();
  }
}

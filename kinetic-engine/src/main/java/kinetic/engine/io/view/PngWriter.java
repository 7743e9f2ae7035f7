package kinetic.engine.io.view;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kinetic.api.AbstractPlugin;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;
import kinetic.engine.text.Words;

/** Writes a picture of each frame. */
public final class PngWriter extends AbstractPlugin implements WriterPlugin {
  private static final String ALL = "all";
  private static final Option<String> VARIABLE =
      Option.text("variable", "The variable to show, or all").orElse(ALL);
  private static final Option<String> VIEW =
      Option.choice("view", "What to show of it", "values", "schlieren", "error").orElse("values");
  private static final Option<Integer> SIZE =
      Option.integer("size", "Pixels along the longest side of a panel", 100, 4000)
          .orElse(
              "480, or 800 for one variable; half of that in 3D",
              (options, grid) ->
                  (options.get(VARIABLE).equals(ALL) ? 480 : 800)
                      / (grid.dimensions() == 3 ? 2 : 1));
  private static final Option<List<Double>> THROUGH =
      Option.vector("through", "The point that the three slices of a 3D grid share")
          .orElse("the middle", (_, grid) -> Slice.middleOf(grid));

  /** A bound on the pixels of all panels, which keeps a picture well within memory. */
  private static final long MOST_PIXELS = 50_000_000;

  public PngWriter() {
    super(
        "png",
        "frame-NNNN.png: line plots in 1D, colour maps in 2D, slices in 3D",
        VARIABLE,
        VIEW,
        SIZE,
        THROUGH);
  }

  @Override
  public FrameWriter create(Options options, Setup setup) {
    Grid grid = setup.grid();
    List<String> variables = setup.physics().variables();
    List<String> shown = shown(options.get(VARIABLE), variables);
    View view = View.valueOf(options.get(VIEW).toUpperCase(Locale.ROOT));
    if (view == View.SCHLIEREN && grid.dimensions() == 1) {
      throw new IllegalArgumentException("a schlieren view needs 2 or 3 dimensions. Remove view");
    }
    List<Double> through = options.get(THROUGH);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (through.get(axis) < grid.lower(axis) || through.get(axis) > grid.upper(axis)) {
        throw new IllegalArgumentException(
            "through has %s = %s, which is outside the grid. Move it inside"
                .formatted(Grid.axisName(axis), Words.number(through.get(axis))));
      }
    }
    int size = options.get(SIZE);
    if ((long) size * size * shown.size() * (grid.dimensions() == 3 ? 3 : 1) > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "a picture can have at most 50 million pixels. Lower size, or choose one variable");
    }
    return new FrameFigure(grid, variables, shown, view, size, through);
  }

  private static List<String> shown(String choice, List<String> variables) {
    if (variables.contains(choice)) {
      return List.of(choice);
    }
    if (choice.equals(ALL)) {
      return variables;
    }
    throw new IllegalArgumentException(
        "there is no variable %s. %s"
            .formatted(
                Words.excerpt(choice),
                Words.remedyFor(
                    choice, Stream.concat(variables.stream(), Stream.of(ALL)).toList())));
  }
}

package kinetic.engine.io.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import kinetic.api.AbstractPlugin;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;
import kinetic.engine.io.picture.ColourMap;
import kinetic.engine.text.Words;

/** Writes a picture of each frame. */
public final class PngWriter extends AbstractPlugin implements WriterPlugin {
  public static final String NAME = "png";
  public static final String LABEL_KEY = "label";

  static final String ALL = "all";
  private static final int LONGEST_STEM = 40;
  private static final Pattern PLAIN_LABEL = Pattern.compile("[\\w-]{1,64}");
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
  private static final Option<Optional<List<Double>>> RANGE =
      Option.numbers("range", "The lowest and the highest value, for all frames")
          .optional("each frame's own");
  private static final Option<Optional<String>> SCALE =
      Option.choice("scale", "How the values are spaced", "linear", "log")
          .optional("linear, or log for schlieren");
  private static final Option<Optional<String>> MAP =
      Option.choice("map", "The colours", "viridis", "diverging", "greys")
          .optional("viridis, greys for schlieren, diverging for an error");
  private static final Option<Optional<String>> LABEL =
      Option.text(LABEL_KEY, "Makes the files frame-NNNN.LABEL.png")
          .optional("none, or among several pictures the variable");

  public PngWriter() {
    super(
        NAME,
        "frame-NNNN.png: line plots in 1D, colour maps in 2D, slices in 3D",
        VARIABLE,
        VIEW,
        SIZE,
        THROUGH,
        RANGE,
        SCALE,
        MAP,
        LABEL);
  }

  /** A label that says what a picture shows, from the texts that the case gives for its keys. */
  public static String labelFor(Function<String, Optional<String>> texts) {
    String label =
        texts.apply(VARIABLE.name()).orElse(ALL)
            + texts
                .apply(VIEW.name())
                .filter(view -> !view.equals("values"))
                .map("-"::concat)
                .orElse("");
    return label.substring(0, Math.min(label.length(), LONGEST_STEM)).replaceAll("[^\\w-]", "_");
  }

  @Override
  public FrameWriter create(Options options, Setup setup) {
    Grid grid = setup.grid();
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
    Optional<String> label = options.get(LABEL);
    if (label.isPresent() && !PLAIN_LABEL.matcher(label.get()).matches()) {
      throw new IllegalArgumentException(
          "the label \"%s\" goes into file names. Use 1 to 64 ASCII letters, digits, hyphens and underscores"
              .formatted(Words.excerpt(label.get())));
    }
    Look look = lookOf(view, options);
    return new PictureSeries(
        setup.physics(),
        options.get(VARIABLE),
        label.map("."::concat).orElse("") + ".png",
        new FrameFigure(grid, look, options.get(SIZE), through));
  }

  private static Look lookOf(View view, Options options) {
    boolean logarithmic = options.get(SCALE).map("log"::equals).orElse(view == View.SCHLIEREN);
    Optional<List<Double>> range = options.get(RANGE);
    if (range.isPresent()) {
      checkRange(range.get(), logarithmic);
    }
    ColourMap usual =
        switch (view) {
          case VALUES -> ColourMap.VIRIDIS;
          case SCHLIEREN -> ColourMap.GREYS;
          case ERROR -> logarithmic ? ColourMap.VIRIDIS : ColourMap.DIVERGING;
        };
    Optional<ColourMap> map =
        options.get(MAP).map(name -> ColourMap.valueOf(name.toUpperCase(Locale.ROOT)));
    return new Look(view, logarithmic, range, map.orElse(usual), map.isPresent());
  }

  private static void checkRange(List<Double> range, boolean logarithmic) {
    if (range.size() != 2 || range.getFirst() >= range.getLast()) {
      throw new IllegalArgumentException(
          "range has to be a lower and a higher number. Write one such as [0, 1]");
    }
    if (logarithmic && range.getFirst() <= 0) {
      throw new IllegalArgumentException(
          "range starts at %s, but a logarithmic scale holds only numbers above 0. Raise it, or set scale = \"linear\""
              .formatted(Words.number(range.getFirst())));
    }
  }
}

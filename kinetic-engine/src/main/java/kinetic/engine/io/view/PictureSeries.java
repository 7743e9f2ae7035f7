package kinetic.engine.io.view;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.OutputFolder;
import kinetic.api.Physics;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.text.Words;

/**
 * Picks the variables of each frame for a figure, and writes it.
 *
 * @param ending what follows frame-NNNN in the files' names
 */
record PictureSeries(Physics physics, String variable, String ending, FrameFigure figure)
    implements FrameWriter {
  /** A bound on the pixels of all panels, which keeps a picture well within memory. */
  private static final long MOST_PIXELS = 50_000_000;

  @Override
  public void check(Frame initial) {
    if (figure.pixelsForAVariable() * chosenIn(initial).size() > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "a picture can have at most 50 million pixels. Lower size, or choose one variable");
    }
    if (shownIn(initial).isEmpty()) {
      throw new IllegalArgumentException(
          initial.derivedVariables().contains(variable)
              ? "%s is derived, so it has no exact solution. Choose another view"
                  .formatted(variable)
              : "the view \"error\" needs an exact solution for %s. Add it under [exact], or choose another view"
                  .formatted(
                      String.join(
                          " or ",
                          chosenIn(initial).stream()
                              .filter(physics.variables()::contains)
                              .toList())));
    }
  }

  @Override
  public void write(Frame frame, OutputFolder folder) throws IOException {
    List<String> shown = shownIn(frame);
    List<String> all = FrameVariables.of(physics, frame);
    // Derived variables after the last one shown need not be computed.
    int rows =
        Math.max(
            physics.variables().size() + (frame.hasSolid() ? 1 : 0),
            all.indexOf(shown.getLast()) + 1);
    folder.write(
        String.format(Locale.ROOT, "frame-%04d%s", frame.index(), ending),
        figure.of(frame, all.subList(0, rows), shown)::writePng);
  }

  private List<String> shownIn(Frame frame) {
    return figure.look().view() == View.ERROR
        ? chosenIn(frame).stream().filter(frame.exactVariables()::contains).toList()
        : chosenIn(frame);
  }

  private List<String> chosenIn(Frame frame) {
    List<String> variables = FrameVariables.of(physics, frame);
    if (variables.contains(variable)) {
      return List.of(variable);
    }
    if (variable.equals(PngWriter.ALL)) {
      // Every panel shows the solid, so it needs none of its own.
      return variables.stream()
          .filter(name -> !(frame.hasSolid() && name.equals(Solid.VARIABLE)))
          .toList();
    }
    throw new IllegalArgumentException(
        "there is no variable %s. %s"
            .formatted(
                Words.excerpt(variable),
                Words.remedyFor(
                    variable,
                    Stream.concat(variables.stream(), Stream.of(PngWriter.ALL)).toList())));
  }
}

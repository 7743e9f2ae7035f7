package kinetic.distribution.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.engine.io.picture.ColourMap;
import kinetic.engine.io.picture.Png;
import kinetic.engine.io.picture.Scale;
import kinetic.engine.io.view.Envelope;
import kinetic.engine.io.view.Extent;
import kinetic.engine.io.view.Plane;
import kinetic.engine.io.view.Slice;

/**
 * Small copies of the frames, which the report's script draws. When they grow too many, every
 * second is dropped, so the page stays light and the frames evenly spaced.
 */
final class Previews {
  private static final int MOST_FRAMES = 256;
  private static final long MOST_CHARACTERS = 12_000_000;
  private static final int MOST_POINTS = 1_000;
  private static final int MOST_PIXELS_2D = 400;
  private static final int MOST_PIXELS_3D = 200;

  private record Preview(int index, double time, JsonObject content, int characters) {
    Preview(JsonObject content) {
      this(
          content.get("index").getAsInt(),
          content.get("time").getAsDouble(),
          content,
          content.toString().length());
    }
  }

  private final Grid grid;
  private final List<String> variables;
  private final List<Preview> kept = new ArrayList<>();
  private int stride = 1;
  private int lastSaved = -1;

  Previews(Grid grid, List<String> variables) {
    this.grid = grid;
    this.variables = variables;
  }

  void add(Frame frame) throws IOException {
    if (frame.index() % stride == 0 || frame.isLast()) {
      kept.add(new Preview(previewOf(frame)));
    }
    while (kept.size() > 2
        && (kept.size() > MOST_FRAMES
            || kept.stream().mapToLong(Preview::characters).sum() > MOST_CHARACTERS)) {
      stride *= 2;
      kept.removeIf(
          each -> each.index() % stride != 0 && !(frame.isLast() && each.index() == frame.index()));
    }
  }

  private JsonObject previewOf(Frame frame) throws IOException {
    JsonObject preview = new JsonObject();
    preview.addProperty("index", frame.index());
    preview.addProperty("time", frame.time());
    preview.add("panels", grid.dimensions() == 1 ? lines(frame) : maps(frame));
    return preview;
  }

  /** The rows of a frame, which has the solid among them if there are obstacles. */
  private List<String> rowsOf(Frame frame) {
    List<String> further = frame.derivedVariables();
    return Stream.concat(
            variables.stream().filter(name -> !further.contains(name)), further.stream())
        .toList();
  }

  private static int solidIn(Frame frame, List<String> rows) {
    return frame.hasSolid() ? rows.size() - frame.derivedVariables().size() : -1;
  }

  private JsonArray lines(Frame frame) {
    List<String> rows = rowsOf(frame);
    List<double[]> values = Envelope.of(frame, grid, rows.size(), MOST_POINTS);
    List<double[]> exact = Envelope.ofExact(frame, grid, variables.size(), MOST_POINTS);
    JsonArray panels = new JsonArray();
    for (String name : variables) {
      int variable = rows.indexOf(name);
      JsonObject panel = panel(name, Extent.of(values.get(variable)));
      panel.add("values", Json.numbers(values.get(variable)));
      if (frame.exactVariables().contains(name)) {
        panel.add("exact", Json.numbers(exact.get(variable)));
      }
      panels.add(panel);
    }
    return panels;
  }

  private JsonArray maps(Frame frame) throws IOException {
    List<Slice> slices = Slice.through(grid, Slice.middleOf(grid));
    int most = grid.dimensions() == 2 ? MOST_PIXELS_2D : MOST_PIXELS_3D;
    List<String> rows = rowsOf(frame);
    List<List<Plane>> planes =
        slices.stream().map(slice -> slice.read(frame::readCells, rows.size(), most)).toList();
    JsonArray panels = new JsonArray();
    for (String name : variables) {
      for (int n = 0; n < slices.size(); n++) {
        Plane plane = planes.get(n).get(rows.indexOf(name));
        Scale scale = Scale.linear("", plane.extent().low(), plane.extent().high());
        JsonObject panel = panel(name, plane.extent());
        panel.addProperty("place", slices.get(n).place());
        panel.add("axes", Json.numbers(slices.get(n).across(), slices.get(n).up()));
        panel.add("scale", Json.numbers(scale.low(), scale.high()));
        panel.addProperty("png", encode(plane, scale::share, ColourMap.VIRIDIS));
        if (hasGaps(plane)) {
          panel.addProperty(
              "mask", encode(plane, value -> Double.isNaN(value) ? 1 : 0, ColourMap.GREYS));
        }
        if (frame.hasSolid()) {
          Plane solid = planes.get(n).get(solidIn(frame, rows));
          panel.addProperty("solid", encode(solid, share -> share > 0 ? 0 : 1, ColourMap.GREYS));
        }
        panels.add(panel);
      }
    }
    return panels;
  }

  private JsonObject panel(String variable, Extent extent) {
    JsonObject panel = new JsonObject();
    panel.addProperty("variable", variable);
    panel.add("extent", Json.numbers(extent.low(), extent.high()));
    return panel;
  }

  private static boolean hasGaps(Plane plane) {
    return IntStream.range(0, plane.width() * plane.height())
        .anyMatch(n -> Double.isNaN(plane.at(n % plane.width(), n / plane.width())));
  }

  private static String encode(Plane plane, DoubleUnaryOperator share, ColourMap colours)
      throws IOException {
    byte[] levels = new byte[plane.width() * plane.height()];
    for (int n = 0; n < levels.length; n++) {
      double value = plane.at(n % plane.width(), plane.height() - 1 - n / plane.width());
      levels[n] = (byte) ColourMap.level(share.applyAsDouble(value));
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Png.writeIndexed(plane.width(), levels, colours, png);
    return Base64.getEncoder().encodeToString(png.toByteArray());
  }

  /** The previews, and where a run that has not ended stands. */
  JsonArray upTo(Frame present) throws IOException {
    JsonArray frames = frames();
    if (kept.isEmpty() || kept.getLast().time() < present.time()) {
      JsonObject latest = previewOf(present);
      latest.remove("index");
      frames.add(latest);
    }
    return frames;
  }

  private JsonArray frames() {
    return Json.array(kept, Preview::content);
  }

  /** The stride, and the previews that are new since the last call, or else all. */
  JsonObject save(boolean all) {
    JsonObject saved = new JsonObject();
    saved.addProperty("stride", stride);
    saved.add(
        "frames",
        Json.array(
            kept.stream().filter(each -> all || each.index() > lastSaved).toList(),
            Preview::content));
    lastSaved = kept.isEmpty() ? -1 : kept.getLast().index();
    return saved;
  }

  void clear() {
    kept.clear();
    stride = 1;
    lastSaved = -1;
  }

  /** Takes back what one call has saved, and thins the earlier previews as they were by then. */
  void restore(JsonElement saved) {
    int later = Math.max(1, saved.getAsJsonObject().get("stride").getAsInt());
    if (later != stride) {
      stride = later;
      kept.removeIf(each -> each.index() % stride != 0);
    }
    for (JsonElement frame : saved.getAsJsonObject().getAsJsonArray("frames")) {
      kept.add(new Preview(frame.getAsJsonObject()));
      lastSaved = kept.getLast().index();
    }
  }
}

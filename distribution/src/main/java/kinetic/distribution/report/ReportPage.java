package kinetic.distribution.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.MethodAdvice;
import kinetic.engine.Simulation;
import kinetic.engine.io.picture.ColourMap;

/**
 * One page that needs no other file. All that comes from the run is in one JSON element, which the
 * script puts on the page as text, never as markup.
 */
record ReportPage(
    String title,
    Simulation simulation,
    List<String> variables,
    Summary summary,
    History history,
    Previews previews,
    ProbeLog probes) {

  void write(OutputStream stream) throws IOException {
    copy("page.html", stream);
    print("<script id=\"run\" type=\"application/json\">" + Json.forPage(data()), stream);
    print("</script>\n<script>\n", stream);
    copy("charts.js", stream);
    copy("page.js", stream);
    print("</script>\n</body>\n</html>\n", stream);
  }

  private JsonObject data() throws IOException {
    Grid grid = simulation.grid();
    JsonObject data = new JsonObject();
    data.addProperty("title", title);
    data.addProperty("settings", simulation.resolvedCase());
    data.addProperty("end", simulation.endTime());
    data.add("summary", summary.toJson());
    data.add(
        "bounds",
        Json.array(
            IntStream.range(0, grid.dimensions()).boxed().toList(),
            axis -> Json.numbers(grid.lower(axis), grid.upper(axis))));
    data.add("variables", Json.texts(simulation.variables()));
    data.add("shown", Json.texts(variables));
    data.add("probes", probes.forPage());
    if (!simulation.bodies().labels().isEmpty()) {
      data.add("forces", probes.forcesForPage());
    }
    if (summary.isFinal()) {
      MethodAdvice advice = simulation.methodAdvice();
      data.addProperty("advice", advice.evidence() + " " + advice.advice());
    }
    data.add("history", history.forPage());
    data.add("frames", previews.upTo(simulation.frame()));
    if (grid.dimensions() > 1) {
      data.add(
          "colours",
          Json.numbers(Arrays.stream(ColourMap.VIRIDIS.colours()).asDoubleStream().toArray()));
    }
    return data;
  }

  private static void copy(String resource, OutputStream stream) throws IOException {
    try (InputStream content =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream(resource))) {
      content.transferTo(stream);
    }
  }

  private static void print(String text, OutputStream stream) throws IOException {
    stream.write(text.getBytes(StandardCharsets.UTF_8));
  }
}

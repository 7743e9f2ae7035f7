package kinetic.distribution.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.distribution.support.Tools;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, away from the other files of their runs. */
class ReportTest {
  @TempDir Path folder;

  private Results results() {
    return new Results(folder.resolve("out"));
  }

  private JsonObject open() throws Exception {
    String probe =
        Files.readString(Cases.CHECKOUT.resolve("distribution/src/test/resources/probe_report.js"));
    Path page =
        Files.writeString(
            folder.resolve("alone.html"),
            Files.readString(results().file("report.html")) + "<script>" + probe + "</script>");
    ProcessBuilder browser =
        Outcome.command(
            folder,
            Tools.chromium(),
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + folder.resolve("profile"),
            "--virtual-time-budget=10000",
            "--dump-dom",
            page.toUri());
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium's sandbox does not start as root.
      browser.command().add(1, "--no-sandbox");
    }
    Matcher found =
        Pattern.compile("<body>SEEN ([^<\\s]+)")
            .matcher(Outcome.of(browser).assertSucceeded().out());
    assertThat(found.find()).as("the probe has finished").isTrue();
    JsonObject seen =
        JsonParser.parseString(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8))
            .getAsJsonObject();
    assertThat(seen.get("error")).isNull();
    assertThat(seen.get("undrawn").getAsBoolean()).isFalse();
    assertThat(seen.get("requests").getAsInt()).isZero();
    assertThat(seen.get("settings").getAsString())
        .isEqualTo(Files.readString(results().file("case.toml")));
    return seen;
  }

  private static List<String> texts(JsonObject seen, String key) {
    return seen.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  @Test
  void theSliderShowsEveryFrameOfAResumedRun() throws Exception {
    String[] ramp = {
      "grid.cells=[40,10]",
      "grid.upper=[6,2]",
      "initial.u=x + y",
      "boundary.all=outflow",
      "physics.velocity=[-1,-1]",
      "output.every=0.01"
    };
    Path file = Files.writeString(folder.resolve("ramp.toml"), resolved("advection", ramp));
    results().run(file, "time.end=0.01").assertSucceeded();
    results().run(file, "time.end=0.025", "--resume").assertSucceeded();

    JsonObject seen = open();
    assertThat(texts(seen, "moments"))
        .containsExactly(
            "t = 0 (frame 0)", "t = 0.01 (frame 1)", "t = 0.02 (frame 2)", "t = 0.025 (frame 3)");
    assertThat(seen.get("drawings").getAsInt()).isEqualTo(4);
    assertThat(texts(seen, "charts")).containsExactly("1", "1", "1", "1");
    assertThat(texts(seen, "corners")).containsExactly("68,1,84", "253,231,37");
    assertThat(seen.get("aspect").getAsDouble()).isCloseTo(2, within(0.01));
    assertThat(seen.get("text").getAsString())
        .contains("completed", "Errors against")
        .doesNotContain("Warnings");
  }

  @Test
  void itPlotsProbesAndIntegralsAndAdvisesOnTheMethod() throws Exception {
    String probes =
        IntStream.range(0, 7)
            .mapToObj(n -> "{name='g%s',at=[0.%1$s]}".formatted(n))
            .toList()
            .toString();
    results()
        .run(
            "sod",
            "grid.cells=[50]",
            "time.max_steps=15",
            "probe=" + probes,
            "derived.nowhere=sqrt(-p)",
            "integrals.mass=rho",
            "integrals.void=nowhere")
        .assertSucceeded();

    JsonObject seen = open();
    assertThat(texts(seen, "curves")).containsExactly("24", "2");
    assertThat(texts(seen, "lastProbes")).containsOnly("\u2014 g6").hasSize(4);
    assertThat(seen.get("text").getAsString())
        .contains("stopped at time.max_steps", "0.5625", "set scheme.method = \"one-step\"");
  }

  @Test
  void itPlotsForcesAndStatesTheGainOfTheSurface() throws Exception {
    results()
        .run("sod", "grid.cells=[50]", "obstacle={name='box',lower=[0.7],upper=[0.8],label='plug'}")
        .assertSucceeded();

    assertThat(open().get("text").getAsString())
        .contains(
            "Forces",
            "plug, along x",
            "force_x_plug",
            "without its obstacles",
            "through the obstacles' surface");
  }

  private static String resolved(String example, String... changes) {
    try (Simulation simulation = Simulation.of(Cases.example(example, changes))) {
      return simulation.resolvedCase();
    }
  }

  @Test
  void aFailedRunShowsItsCauseItsWarningsAndItsLastState() throws Exception {
    results()
        .run(
            "sod-spherical",
            "grid.cells=[12,10,8]",
            "scheme.cfl=6",
            "scheme.stabilisers=[]",
            "time.end=100",
            "initial.rho=1",
            "initial.p=1 + exp(-9 * (x^2 + y^2 + z^2)) / 1000")
        .assertRefused(3, "failed");

    JsonObject seen = open();
    assertThat(texts(seen, "moments").getLast()).contains("latest state");
    assertThat(texts(seen, "charts")).containsExactly("15", "0", "5", "5");
    assertThat(seen.get("text").getAsString())
        .contains(results().summary().get("failure").getAsString(), "above 1.73");
  }

  @Test
  void textFromACaseStaysText() throws Exception {
    String title = "<img src=x onerror=document.write(1)> &amp; \"q\"";
    String column = "</script><b>bold</b><!--<script>";
    Path data = Files.createDirectories(folder.resolve("</script><b>")).resolve("state.csv");
    Files.writeString(data, "x,rho,vx,p," + column + "\n0.25,1,0,1,a\n0.75,2,0,1,b\n");
    Path file = Files.copy(Cases.file("sod"), folder.resolve(title + ".toml"));
    results()
        .run(file, "grid.cells=[2]", "initial={file='</script><b>/state.csv'}", "exact.p=1")
        .assertSucceeded();

    JsonObject seen = open();
    assertThat(seen.get("injected").getAsInt()).isZero();
    assertThat(seen.get("title").getAsString()).isEqualTo(title);
    assertThat(texts(seen, "charts")).containsExactly("3", "1", "3", "3");
    assertThat(texts(seen, "warnings")).isEqualTo(texts(results().summary(), "warnings"));
    assertThat(texts(seen, "warnings").getFirst()).contains(column);
  }
}

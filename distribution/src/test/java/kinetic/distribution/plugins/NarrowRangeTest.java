package kinetic.distribution.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine tries a physics on states of its own, which may not end a run that avoids them. */
class NarrowRangeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"boundary.all=wall", "boundary.all={name='fixed', u=100}", "source.u=0.1"})
  void aFluxMayRefuseStatesFarFromTheRun(String change) throws IOException {
    String flux =
        "if (Math.abs(u[0] - 100) > 10) throw new IllegalArgumentException(); flux[0] = u[0];";
    Path law = Sources.write(folder.resolve("Law.java"), Sources.physics("", "table", flux));
    Path file =
        Files.writeString(
            folder.resolve("table.toml"),
            """
            physics.name = "table"
            grid = { lower = [0], upper = [1], cells = [40] }
            initial.u = 100
            boundary.all = "outflow"
            time.end = 0.01
            """);
    Results results = new Results(folder.resolve("out"));

    results.run(file, change, "--plugins=" + law).assertSucceeded();
    assertThat(results.summary().get("time").getAsDouble()).isEqualTo(0.01);
  }
}

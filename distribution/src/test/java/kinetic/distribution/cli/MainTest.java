package kinetic.distribution.cli;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void helpNamesTheCommandsAndTheirFlags() {
    assertThat(kinetic("--help").assertSucceeded().out()).contains("run", "plugins", "examples");
    assertThat(kinetic("run", "--help").assertSucceeded().out())
        .contains("--out", "--set", "--threads", "--quiet");
  }

  @Test
  void mistypedCommandLinesGetOneMessage() {
    kinetic("rnu").assertRefused(2, "Did you mean run?");
    kinetic("run").assertRefused(2, "CASE");
    kinetic("run", "a.toml", "--thread", "2").assertRefused(2, "Did you mean --threads?");
    kinetic("run", "a.toml", "--threads", "0").assertRefused(2, "--threads 0", "from 1");
    kinetic("run", "missing.toml").assertRefused(2, "missing.toml", "no such file");
    kinetic("run", Cases.file("sod"), "--set", "time.end").assertRefused(2, "KEY=VALUE");
    kinetic("run", Cases.file("sod"), "--set", "scheme.stabilisers=[mood]")
        .assertRefused(2, "quotes");
  }

  @Test
  void pluginsAreListedByKindWithModuleOptionsAndDefaults() {
    assertThat(kinetic("plugins").assertSucceeded().out())
        .containsSubsequence(
            "physics",
            "euler (kinetic.plugin.euler)",
            "gamma",
            "default 1.4",
            "stencil",
            "upwind (kinetic.engine)",
            "writer",
            "csv");
    assertThat(kinetic("plugins", "dec").assertSucceeded().out())
        .contains("corrections")
        .doesNotContain("euler");
    kinetic("plugins", "eulr").assertRefused(2, "Did you mean euler?");
  }

  @Test
  void benchPrintsARateWithItsSpread() {
    assertThat(
            kinetic("bench", "vortex-200", "--seconds", 0.01, "--threads", 1)
                .assertSucceeded()
                .out())
        .containsPattern("(?m)^vortex-200 +1 +[0-9.]+ \\( *[0-9.]+ to +[0-9.]+\\) +-?[0-9]+$");
    kinetic("bench", "vortex-20").assertRefused(2, "Did you mean vortex-200?");
  }

  @Test
  void examplesAreListedAndPrinted() throws IOException {
    assertThat(kinetic("examples").assertSucceeded().out())
        .containsPattern("(?m)^sod +Sod's shock tube");
    assertThat(kinetic("examples", "vortex").assertSucceeded().out())
        .isEqualTo(Files.readString(Cases.file("vortex")));
    kinetic("examples", "vortx").assertRefused(2, "Did you mean vortex?");
  }
}

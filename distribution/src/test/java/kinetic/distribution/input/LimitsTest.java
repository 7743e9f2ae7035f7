package kinetic.distribution.input;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  @TempDir Path folder;

  static Stream<Arguments> excesses() {
    String names =
        IntStream.rangeClosed(0, 1_000)
            .mapToObj(n -> "a" + n + " = 1\n")
            .collect(Collectors.joining());
    return Stream.of(
        arguments("1 MiB", "#".repeat(1 << 20)),
        arguments("at most 1000 keys", "[define]\n" + names),
        arguments("at most 100 entries", "[[source]]\n".repeat(101)),
        arguments("not valid TOML", "a = " + "[".repeat(100_000)),
        arguments("at most 20000 characters", "[source]\nrho = '" + "1+".repeat(10_000) + "1'"),
        arguments("at most 100 deep", "[source]\nrho = '" + "(".repeat(9_000) + "'"),
        arguments("whole number from 1 to", "[scheme]\nstencil.order = 1000000"),
        arguments("whole number from 1 to 32", "[scheme]\nintegrator.order = 33"),
        arguments("more than 100000 frames", "[output]\nevery = 1e-300"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("excesses")
  void inputPastALimitGetsAShortMessage(String limit, String addition) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("case.toml"), Files.readString(Cases.file("sod")) + addition);

    Outcome outcome = kinetic("check", file);
    outcome.assertRefused(2, limit);
    assertThat(outcome.err()).hasSizeLessThan(file.toString().length() + 350);
  }

  @Test
  void aGridThatCannotFitIsRefused() {
    kinetic("check", Cases.file("sod"), "--set=grid.cells=[1e9]")
        .assertRefused(2, "grid.cells", "GB");
    kinetic("check", Cases.file("sod-spherical"), "--set=grid.cells=[1e9,1e9,1e9]")
        .assertRefused(2, "grid.cells", "GB");
  }

  @Test
  void theMemoryOfALongTubeDoesNotGrowWithTheThreads() {
    int cells = 400_000;
    Case tube = Cases.example("sod", "grid.cells=[" + cells + "]");

    try (Simulation many = Simulation.of(tube, Plugins.installed(), 4)) {
      // The default scheme stores six fields of three variables.
      assertThat(many.forecast().bytes() / cells).isBetween(6.0 * 3 * Double.BYTES, 200.0);
    }
  }

  @Test
  void aFaultyPhysicsOrGridHidesNoOtherMistake() {
    for (String first : new String[] {"physics.name=eulr", "physics.gamma=0", "grid.cells=[4,4]"}) {
      Outcome outcome =
          kinetic(
              "check",
              Cases.file("sod"),
              "--set",
              first,
              "--set=initial.p=sinn(x)",
              "--set=scheme.cfll=1",
              "--set=boundary.x_lower=periodic");

      assertThat(outcome.err()).hasLineCount(4).contains("mean sin?", "mean cfl?", "is periodic");
    }
  }
}

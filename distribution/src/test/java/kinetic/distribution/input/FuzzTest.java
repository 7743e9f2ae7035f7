package kinetic.distribution.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mutates sound input, so that most of it gets past the first check. */
class FuzzTest {
  private static final int ATTEMPTS = Integer.getInteger("kinetic.fuzz", 700);
  private static final Plugins PLUGINS = Plugins.installed();
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.]+|\\S");
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "-1",
          "2",
          "0.5",
          "1e308",
          "-1e308",
          "5e-324",
          "1e999",
          "nan",
          "inf",
          "9223372036854775807",
          "true",
          "[]",
          "[[]]",
          "{}",
          "\"\"",
          "\"x\"",
          "\"1/0\"",
          "\"\\u0000\"",
          "1979-05-27",
          "name",
          "file",
          "where",
          "\"file\"",
          "\"png\"",
          "\"periodic\"",
          "[1,1]",
          "(",
          ")",
          ",",
          ";",
          "^",
          "-",
          "if",
          "not",
          "t",
          "min",
          "\"",
          "\n",
          "\u0000",
          "\033",
          "\u2028",
          "\ud83d\ude00");

  @TempDir Path folder;

  private static String mutated(String text, Random random) {
    String result = text;
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      List<MatchResult> tokens = TOKEN.matcher(result).results().toList();
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String piece =
          random.nextInt(3) == 0
              ? tokens.get(random.nextInt(tokens.size())).group()
              : PIECES.get(random.nextInt(PIECES.size()));
      result = result.substring(0, token.start()) + piece + result.substring(token.end());
    }
    return result;
  }

  private Path saved(String text, Random random) throws IOException {
    byte[] bytes =
        text.getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return Files.write(folder.resolve("input"), bytes);
  }

  private interface Reading {
    Case read(String text, Random random) throws IOException;
  }

  private static void fuzz(Function<Random, String> sound, Reading reading) throws IOException {
    Random random = new Random(2024);
    int accepted = 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      String text = mutated(sound.apply(random), random);
      try (Simulation simulation = Simulation.of(reading.read(text, random), PLUGINS, 1)) {
        assertThat(Case.parse(simulation.resolvedCase()).grid(PLUGINS).cellCount())
            .isEqualTo(simulation.grid().cellCount());
        accepted++;
      } catch (InvalidCaseException e) {
        assertThat(e.mistakes())
            .as(text)
            .isNotEmpty()
            .allSatisfy(
                line ->
                    assertThat(line)
                        .hasSizeBetween(20, 700)
                        .doesNotContainPattern("\\p{Cc}|Exception"));
      } catch (RuntimeException e) {
        throw new AssertionError("No clear refusal of: " + text, e);
      }
    }
    assertThat(accepted)
        .as("inputs that were accepted")
        .isBetween(ATTEMPTS / 100, ATTEMPTS * 9 / 10);
  }

  @Test
  void caseFiles() throws IOException {
    List<String> cases =
        List.of("double-mach", "rayleigh-taylor", "vortex", "advection").stream()
            .map(
                name ->
                    Cases.example(
                        name,
                        "grid.cells=[4,3]",
                        "output.every=0.1",
                        "output.formats=['vti','png']"))
            .map(description -> Cases.solve(description.with("time.end", 0)).resolvedCase())
            .toList();
    fuzz(
        random -> cases.get(random.nextInt(cases.size())),
        (text, random) -> Case.read(saved(text, random)));
  }

  @Test
  void formulas() throws IOException {
    Case tube = Cases.example("sod", "grid.cells=[3]", "define.a=2 * x");
    fuzz(
        _ -> "if(0 < x < 0.5 and not t > 1, -a ^ 2, min(1, sin(pi * x), 3e-1) / (1 + abs(x)))",
        (text, _) -> tube.with("initial.vx", text));
  }

  @Test
  void stateFiles() throws IOException {
    Case tube = Cases.example("sod", "grid.cells=[2]", "initial={}");
    List<String> files =
        List.of(
            "x,rho,vx,p\n0.25,1.5,0,1\n0.75,1,-2e-3,1\n",
            "A tube\nP;X;Rho\n\n1,5;0,75;2\n1;0,25;3\n");
    fuzz(
        random -> files.get(random.nextInt(files.size())),
        (text, random) -> tube.with("initial.file", saved(text, random).toString()));
  }
}

package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import kinetic.distribution.support.CheckpointBytes;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.engine.Checkpoint;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFormatTest {
  @TempDir Path folder;

  private static byte[] bytesOf(Simulation simulation) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Checkpoint.write(simulation, new byte[] {1, 2, 3}, bytes);
    return bytes.toByteArray();
  }

  @Test
  void valuesLieInGlobalCellOrderUnderAChecksumThatAddsUp() throws IOException {
    Simulation simulation =
        Cases.solve(
            Cases.example(
                "sod-spherical",
                "grid.cells=[7,6,5]",
                "scheme.epsilon=0.1",
                "initial.rho=7 + x + 2*y + 3*z"));
    byte[] bytes = bytesOf(simulation);
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int cells = 7 * 6 * 5;
    int start = CheckpointBytes.valuesOffset(bytes);

    assertThat(bytes).hasSize(start + 8 * (1 + 6) * 5 * cells + 8);
    double[] density = simulation.field("rho");
    for (int cell = 0; cell < cells; cell++) {
      assertThat(file.getDouble(start + 8 * cell)).isEqualTo(density[cell]);
      double waves = 0;
      for (int wave = 1; wave <= 6; wave++) {
        waves += file.getDouble(start + 8 * (wave * 5 * cells + cell));
      }
      assertThat(waves).isCloseTo(density[cell], within(1e-12));
    }
    assertThat(CheckpointBytes.sum(bytes, 0, 2) + CheckpointBytes.sum(bytes, 1, 2))
        .isEqualTo(file.getLong(bytes.length - 8));
  }

  @Test
  void everyChangedByteAndEveryOtherLengthIsFound() throws IOException {
    byte[] sound = bytesOf(Cases.solve(Cases.example("sod", "grid.cells=[8]")));
    Path file = Files.write(folder.resolve("checkpoint"), sound);
    assertThat(Checkpoint.read(file).notes()).containsExactly(1, 2, 3);

    Random random = new Random(5);
    for (int at = 0; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] = (byte) (changed[at] + 1 + random.nextInt(255));
      for (byte[] damaged :
          new byte[][] {
            changed, Arrays.copyOf(sound, at), Arrays.copyOf(sound, sound.length + at + 1)
          }) {
        Files.write(file, damaged);
        assertThatIOException().as("damage at %s", at).isThrownBy(() -> Checkpoint.read(file));
      }
    }
  }

  /** With the checksums made to fit, the damage reaches the code behind them. */
  @Test
  void anyContentEndsInARunOrAClearRefusal() throws IOException {
    Results results = new Results(folder);
    String[] settings = {"grid.cells=[6]", "scheme.epsilon=0.1", "time.end=0.01"};
    results.run("sod", settings).assertSucceeded();
    Path file = results.newestCheckpoint();
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(7);
    int[] statuses = new int[3];
    for (int attempt = 0; attempt < 300; attempt++) {
      byte[] bytes = sound.clone();
      int reach = attempt % 2 == 0 ? 100 : bytes.length - CheckpointBytes.HEADER;
      bytes[CheckpointBytes.HEADER + random.nextInt(reach)] = (byte) random.nextInt(256);
      for (String name : results.names("checkpoint")) {
        Files.delete(results.file(name));
      }
      Files.write(file, CheckpointBytes.sealed(bytes));

      Outcome outcome = results.run("sod", settings[0], settings[1], settings[2], "--resume");
      assertThat(outcome.status()).as("attempt %s: %s", attempt, outcome.err()).isIn(0, 2);
      statuses[outcome.status()]++;
    }
    assertThat(statuses[0]).isPositive();
    assertThat(statuses[2]).isPositive();
  }
}

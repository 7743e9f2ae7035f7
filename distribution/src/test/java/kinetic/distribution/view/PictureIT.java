package kinetic.distribution.view;

import static kinetic.distribution.support.Outcome.command;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Picture;
import kinetic.distribution.support.Results;
import kinetic.distribution.support.Tools;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureIT {
  @TempDir Path folder;

  @Test
  void theImageDrawsInAnEmptyEnvironmentAndVtkDecodesIt() throws Exception {
    Results results = new Results(folder);
    ProcessBuilder run =
        command(folder, Path.of(System.getProperty("kinetic.image"), "bin", "kinetic"));
    run.command()
        .addAll(
            results.arguments(
                Cases.file("advection"), "time.end=0", "output.formats=[{name='png',size=200}]"));
    run.environment().clear();
    assertThat(Outcome.of(run).assertSucceeded().err()).isEmpty();

    int[] decoded =
        Tools.readWithVtk(results.file("frame-0000.png")).asList().stream()
            .mapToInt(JsonElement::getAsInt)
            .toArray();
    assertThat(decoded)
        .isEqualTo(new Picture(results.file("frame-0000.png")).pixels())
        .contains(0xFDE725);
  }
}

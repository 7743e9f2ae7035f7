package kinetic.distribution.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A changed tube says when its exact solution no longer holds. */
class TubeCaveatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sod    | boundary.all=wall                          |",
        "noh    | time.end=0.1                               |",
        "sod    | boundary.all=periodic                      | by t = 0 this boundary changes",
        "toro-1 | boundary.x_lower=wall                      | boundary.x_lower",
        "sod    | boundary.x_upper={name='fixed',rho=1,p=1}  | boundary.x_upper",
        "noh    | time.end=2                                 | by t = 1.625 this boundary",
        "sod    | initial.p=1 + x                            | not two constant states",
        "sod    | source.energy=1                            | it has a source"
      })
  void aWarningNamesTheCause(String example, String change, String cause, @TempDir Path folder)
      throws IOException {
    Results results = new Results(folder);
    results.run(example, "grid.cells=[20]", change).assertSucceeded();

    assertThat(results.summary().getAsJsonArray("warnings").asList())
        .hasSize(cause == null ? 0 : 1)
        .allSatisfy(warning -> assertThat(warning.getAsString()).contains(cause));
  }
}

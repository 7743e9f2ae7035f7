package kinetic.distribution.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import kinetic.distribution.support.Outcome;
import org.junit.jupiter.api.Test;

class ShellTest {
  @Test
  void aShellReadsQuotedWordsBack() throws Exception {
    List<String> words =
        List.of(
            "plain",
            "",
            "a b",
            "it's",
            "$(echo x)`echo y`",
            "~",
            "*",
            "a\\b\"",
            "x=[1,2]",
            "a\nb\033[0m",
            "#;&");
    String quoted = words.stream().map(Shell::quote).collect(Collectors.joining(" "));

    assertThat(quoted).doesNotContainPattern("\\p{Cc}");
    assertThat(
            Outcome.of(Outcome.command(Path.of("."), "bash", "-c", "printf '%s|' " + quoted)).out())
        .isEqualTo(String.join("|", words) + "|");
  }
}

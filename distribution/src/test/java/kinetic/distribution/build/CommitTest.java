package kinetic.distribution.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Tools;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitTest {
  @TempDir Path clone;
  private String head;

  private String shell(String script) throws Exception {
    ProcessBuilder command = Outcome.command(clone, "bash", "-ec", script, Cases.CHECKOUT);
    command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    return Outcome.of(command).assertSucceeded().out().strip();
  }

  @BeforeEach
  void commit() throws Exception {
    Tools.require("git", new String[] {"git"}, "--version");
    head =
        shell(
            """
            git init -q; mkdir tools; cp "$0/.gitattributes" .
            echo '$Format:%H$' >tools/archived-commit; git add .
            git -c user.name=t -c user.email=t@example.org -c commit.gpgsign=false commit -qm t
            git rev-parse HEAD
            """);
  }

  @Test
  void onlyChangedSourcesMakeACloneDirty() throws Exception {
    Files.writeString(clone.resolve("notes.txt"), "mine");
    assertThat(Commit.of(clone)).hasValue(head);

    Files.writeString(Files.createDirectories(clone.resolve("a/src/main")).resolve("A.java"), "");
    assertThat(Commit.of(clone)).hasValue(head + "-dirty");
  }

  @Test
  void anArchiveKnowsItsCommitAndAPlainCopyBorrowsNone() throws Exception {
    shell("mkdir archive copy; git archive HEAD | tar -x -C archive; cp -r tools copy");

    assertThat(Commit.of(clone.resolve("archive"))).hasValue(head);
    assertThat(Commit.of(clone.resolve("copy"))).isEmpty();
  }
}

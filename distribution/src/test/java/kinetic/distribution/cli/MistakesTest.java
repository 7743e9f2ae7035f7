package kinetic.distribution.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kinetic.distribution.support.Outcome;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets one message, with its file, line, key, value and remedy. */
class MistakesTest {
  private static final String CASE =
      """
      [physics]
      name = "euler"
      gamma = 1.4
      [grid]
      lower = [0]
      upper = [1]
      cells = [8]
      [initial]
      rho = "1 + x"
      p = 1
      [boundary]
      all = "wall"
      [scheme]
      cfl = 0.5
      [time]
      end = 0.1
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      gamma = 1.4   ; gama = 1.4              ; :3: physics.gama = 1.4: unknown key      ; Did you mean gamma?
      gamma = 1.4   ; gamma = 1               ; :3: physics.gamma = 1:                   ; above 1
      gamma = 1.4   ; gamma = nan             ; :3: physics.gamma = NaN:                 ; above 1
      gamma = 1.4   ; gamma = "1 + x"         ; :3: physics.gamma = "1 + x":             ; constant
      "euler"       ; "eular"                 ; :2: physics.name = "eular":              ; Did you mean euler?
      "euler"       ; euler                   ; :2: name = euler                         ; in quotes
      [time]        ; [tiem]                  ; :15: tiem: unknown table                 ; Did you mean time?
      end = 0.1     ; ned = 0.1               ; :16: time.ned = 0.1: unknown key         ; Did you mean end?
      end = 0.1     ; end = -1                ; :16: time.end = -1:                      ; from 0 up
      cells = [8]   ; cells = [8.5]           ; :7: grid.cells = 8.5:                    ; whole number
      cells = [8]   ; cells = [8, 8]          ; :4: grid:                                ; same number of entries
      upper = [1]   ; upper = [0]             ; :4: grid:                                ; upper above lower
      cells = [8]   ; cells = [1000000000]    ; :7: grid.cells = [1000000000]:           ; fewer cells
      p = 1         ; p = "0.5 - x"           ; :10: initial.p = "0.5 - x":              ; p is -0.0625 at x = 0.5625
      p = 1         ; p = "sqrt(-x)"          ; :10: initial.p = "sqrt(-x)":             ; p is NaN
      p = 1         ; vx = 1                  ; :8: initial.p is missing                 ; a number or a formula
      "1 + x"       ; "1 + y"                 ; :9: initial.rho = "1 + y":               ; y is not known
      "wall"        ; "wal"                   ; :12: boundary.all = "wal":               ; Did you mean wall?
      "wall"        ; {name="fixed",rho=0,p=1}; :12: boundary.all.rho = 0:               ; has to be positive
      "wall"        ; [{name="wall",where=1}] ; :12: boundary.all =                      ; ends with a boundary without
      all = "wall"  ; x_lower = "wall"        ; :11: boundary.x_upper is missing         ; boundary.all
      [scheme]      ; x_upper = "periodic"|[scheme] ; :12: boundary.all = "wall":        ; Make both periodic
      cfl = 0.5     ; stencil = {order = 0}   ; :14: scheme.stencil.order = 0:           ; from 1 to 64
      cfl = 0.5     ; integrator = {order = 1}; :13: scheme.cfl is missing               ; unstable at any cfl
      cfl = 0.5     ; velocities = "polar"    ; :14: scheme.velocities = "polar":        ; needs a 2D grid
      cfl = 0.5     ; lambda = "fast"         ; :14: scheme.lambda = "fast":             ; "auto" or a number
      cfl = 0.5     ; epsilon = -1            ; :14: scheme.epsilon = -1:                ; from 0 up
      cfl = 0.5     ; stabilisers = ["modo"]  ; :14: scheme.stabilisers = "modo":        ; Did you mean mood?
      """)
  void aMistakeExitsWith2BeforeAnyStep(String right, String wrong, String place, String remedy)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tube.toml"), CASE.replace(right, wrong.replace('|', '\n')));

    Outcome.kinetic("run", file, "--out", folder.resolve("out"))
        .assertRefused(2, "tube.toml" + place, remedy);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}

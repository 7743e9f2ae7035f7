package kinetic.distribution.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;

/**
 * Blasts on odd grids with mixed boundaries. Each is large enough to lie on the borders of two,
 * three and four ranks, and writes every kind of file.
 */
enum Blast {
  LINE(
      "grid={lower=[-1], upper=[1], cells=[53]}",
      "initial.p=if(abs(x) < 0.51, 1000, 0.001)",
      "boundary={x_lower='wall', x_upper={name='fixed', rho='1 + t', p=1}}",
      "scheme={stabilisers=['mood', 'positivity']}"),
  PLANE(
      "grid={lower=[-1, -1], upper=[1, 1], cells=[23, 19]}",
      "initial.p=if(x^2 + y^2 < 0.4, 1000, 0.001)",
      "boundary={all='periodic', x_lower='wall', x_upper='outflow'}",
      "scheme={epsilon=1e-4, lambda=400, stabilisers=['flux-limiter', 'positivity']}",
      "source.momentum_y=-rho * x"),
  SPACE(
      "grid={lower=[-1, -1, -1], upper=[1, 1, 1], cells=[9, 11, 13]}",
      "initial.p=if(x^2 + y^2 + z^2 < 0.5, 1000, 0.001)",
      "boundary={all='wall', x_lower='periodic', x_upper='periodic', y_upper='outflow',"
          + " z_lower={name='fixed', rho=2, vz='3 + x', p=5}}"),
  DEFAULT_PLANE(PLANE, "scheme={}"),
  ONE_STEP_LINE(LINE, "scheme={method='one-step'}", "grid.cells=[79]"),
  ONE_STEP_PLANE(PLANE, "scheme={method='one-step'}", "grid.cells=[25,19]"),
  ONE_STEP_SPACE(SPACE, "scheme={method='one-step'}", "grid.cells=[13,12,19]");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> assignments;

  Blast(String... assignments) {
    this.assignments = List.of(assignments);
  }

  Blast(Blast other, String... changes) {
    assignments = Stream.concat(other.assignments.stream(), Stream.of(changes)).toList();
  }

  /** The arguments of a run, with more as {@link Results#arguments} takes them. */
  List<String> into(Results results, String... more) {
    List<String> words = new ArrayList<>(assignments);
    words.addAll(
        List.of(
            "exact={rho='1 + x / 10'}",
            "time.end=0.012",
            "output.every=0.004",
            "output.formats=['csv', 'vti', 'netcdf', {name='png', size=100, view='error'}]"));
    words.addAll(List.of(more));
    return results.arguments(Cases.file("blast-radial"), words.toArray(String[]::new));
  }

  static void assertSameResults(Results split, Results alone) throws IOException {
    split.assertSameFramesAs(alone);
    assertThat(split.file("history.csv")).hasSameBinaryContentAs(alone.file("history.csv"));
    for (String key : List.of("status", "steps", "totals", "errors", "stabilisers", "warnings")) {
      assertThat(split.summary().get(key)).isNotNull().isEqualTo(alone.summary().get(key));
    }
  }
}

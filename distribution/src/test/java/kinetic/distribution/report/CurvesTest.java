package kinetic.distribution.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurvesTest {
  @Test
  void aLongSeriesKeepsItsSpikesItsEndsAndItsOrder() {
    Curves curves = new Curves(2, 100);
    for (int n = 0; n < 100_000; n++) {
      curves.add(n, new double[] {n == 777 ? 9 : n == 77_777 ? -9 : 1, Double.NaN});
    }
    List<double[]> points = curves.points(0).asList().stream().map(Json::toNumbers).toList();
    assertThat(points)
        .hasSizeBetween(50, 100)
        .startsWith(new double[] {0, 1})
        .contains(new double[] {777, 9}, new double[] {77_777, -9})
        .endsWith(new double[] {99_999, 1});
    assertThat(points).extracting(point -> point[0]).isSorted();
    assertThat(curves.points(1))
        .isNotEmpty()
        .allMatch(point -> point.toString().equals("[null,null]"));
  }
}

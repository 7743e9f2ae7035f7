package kinetic.distribution.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.Force;

/** How a force is laid out in a row: the totals, the parts of pressure, and those of friction. */
final class ForceColumns {
  private ForceColumns() {}

  static List<String> all(Grid grid) {
    return Stream.of("force", "pressure", "friction").flatMap(part -> titles(part, grid)).toList();
  }

  static Stream<String> titles(String part, Grid grid) {
    return IntStream.range(0, grid.dimensions()).mapToObj(axis -> part + "_" + Grid.axisName(axis));
  }

  static DoubleStream totals(Force force) {
    return IntStream.range(0, force.pressure().size()).mapToDouble(force::total);
  }

  static double[] rowOf(Force force) {
    return DoubleStream.concat(
            totals(force),
            Stream.concat(force.pressure().stream(), force.friction().stream()).mapToDouble(x -> x))
        .toArray();
  }
}

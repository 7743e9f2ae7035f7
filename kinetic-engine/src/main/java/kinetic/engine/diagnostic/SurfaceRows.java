package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.Wall;
import kinetic.engine.mesh.shape.Body;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.parallel.Ranks;

/** For each label, a row of values for each element of its bodies' surface, in no split's order. */
public final class SurfaceRows implements Measurement<List<List<double[]>>> {
  /** Before its values, a row that travels has its label, and its wall's cell, axis and side. */
  private static final int KEY = 6;

  private final SurfaceValues surface;
  private final Solid solid;
  private final Ranks ranks;
  private final int dimensions;
  private final int variables;
  private final List<double[]> gathered = new ArrayList<>();

  @Inject
  SurfaceRows(SurfaceValues surface, Solid solid, Solution solution, Ranks ranks) {
    this.surface = surface;
    this.solid = solid;
    this.ranks = ranks;
    dimensions = solid.grid().dimensions();
    variables = solution.variableCount();
  }

  /** The titles of a row's values. */
  public static List<String> columns(Grid grid, List<String> variables) {
    return Stream.of(
            alongAxes("", grid),
            alongAxes("normal_", grid),
            List.of("area"),
            variables,
            alongAxes("friction_", grid))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> alongAxes(String prefix, Grid grid) {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(axis -> prefix + Grid.axisName(axis))
        .toList();
  }

  /** Only the first rank needs the rows, so they go there and not through the readings. */
  @Override
  public Readings read() {
    surface.update();
    double[] own =
        IntStream.range(0, surface.elements().size())
            .filter(
                n ->
                    !solid
                        .bodies()
                        .get(surface.elements().get(n).plane().body())
                        .label()
                        .equals(Body.UNLABELLED))
            .mapToObj(this::rowOf)
            .flatMapToDouble(row -> row)
            .toArray();
    long[] sizes = new long[ranks.size()];
    sizes[ranks.rank()] = own.length;
    ranks.sum(sizes);
    gathered.clear();
    if (ranks.rank() != 0) {
      ranks.send(0, own, own.length);
    }
    for (int rank = 0; ranks.rank() == 0 && rank < sizes.length; rank++) {
      gathered.add(rank == 0 ? own : new double[Math.toIntExact(sizes[rank])]);
      if (rank > 0) {
        ranks.receive(rank, gathered.getLast(), gathered.getLast().length);
      }
    }
    return new Readings(0, 0, 0);
  }

  private DoubleStream rowOf(int n) {
    SurfaceValues.Element element = surface.elements().get(n);
    Wall wall = element.wall();
    return Stream.of(
            DoubleStream.of(
                solid.labelOf(element.plane().body()),
                wall.cell().i(),
                wall.cell().j(),
                wall.cell().k(),
                wall.axis(),
                wall.side()),
            Arrays.stream(element.plane().foot(), 0, dimensions),
            Arrays.stream(element.plane().normal(), 0, dimensions),
            DoubleStream.of(element.area()),
            IntStream.range(0, variables).mapToDouble(v -> surface.variable(v, n)),
            IntStream.range(0, dimensions).mapToDouble(axis -> surface.friction(axis, n)))
        .flatMapToDouble(part -> part);
  }

  @Override
  public List<List<double[]>> conclude(Readings all) {
    int width = KEY + 3 * dimensions + 1 + variables;
    List<SurfaceOrder<double[]>> labels =
        Stream.generate(SurfaceOrder<double[]>::new).limit(solid.labels().size()).toList();
    for (double[] rows : gathered) {
      for (int at = 0; at < rows.length; at += width) {
        int[] key = Arrays.stream(rows, at, at + KEY).mapToInt(value -> (int) value).toArray();
        labels
            .get(key[0])
            .add(
                new Wall(new Cell(key[1], key[2], key[3]), key[4], key[5]),
                Arrays.copyOfRange(rows, at + KEY, at + width));
      }
    }
    gathered.clear();
    return labels.stream()
        .map(order -> dimensions == 2 ? order.roundOutlines() : order.byCells())
        .toList();
  }
}

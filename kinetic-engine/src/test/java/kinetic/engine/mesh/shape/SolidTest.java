package kinetic.engine.mesh.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidTest {
  private static final double[] ORIGIN = new double[3];
  private static final double[] ONES = {1, 1, 1};
  private static final Grid PLANE = cube(2, 41);
  private static final Grid SPACE = cube(3, 15);

  private static Grid cube(int dimensions, int cells) {
    return new Grid(
        Arrays.copyOf(Vectors.times(-1.5, ONES), dimensions),
        Arrays.copyOf(Vectors.times(1.5, ONES), dimensions),
        Arrays.copyOf(new int[] {cells, cells, cells}, dimensions));
  }

  private static Shapes on(Grid grid) {
    return new Shapes(new Placement(ONES, ORIGIN, ORIGIN), Precision.of(grid));
  }

  private static Solid solid(Grid grid, Shape... shapes) {
    return new Solid(
        grid, _ -> false, Stream.of(shapes).map(shape -> new Body(shape, "")).toList());
  }

  private static double[] at(double... coordinates) {
    return Arrays.copyOf(coordinates, 3);
  }

  private static Shape formula(Grid grid, ToDoubleFunction<double[]> function) {
    return on(grid)
        .formula(
            () ->
                (points, values, from, to) -> {
                  for (int i = from; i < to; i++) {
                    values[i] =
                        function.applyAsDouble(
                            at(
                                points.coordinate(0)[i],
                                points.coordinate(1)[i],
                                points.coordinate(2)[i]));
                  }
                });
  }

  private static Shape polygon(double... xy) {
    return on(PLANE)
        .polygon(
            IntStream.range(0, xy.length / 2 * 3)
                .mapToDouble(n -> n % 3 == 2 ? 0 : xy[n / 3 * 2 + n % 3])
                .toArray());
  }

  private static Solid named(String name) {
    return switch (name) {
      case "disc" -> solid(PLANE, on(PLANE).ball(ORIGIN, 1));
      case "ball" -> solid(SPACE, on(SPACE).ball(ORIGIN, 1));
      case "power" -> solid(SPACE, formula(SPACE, p -> 1e6 * (Math.pow(Vectors.dot(p, p), 3) - 1)));
      case "jump" -> solid(PLANE, formula(PLANE, p -> Vectors.dot(p, p) < 1 ? -1 : 0));
      case "jump3" -> solid(SPACE, formula(SPACE, p -> Vectors.dot(p, p) < 1 ? -1 : 1));
      case "triangles" -> solid(SPACE, on(SPACE).polyhedron(Meshes.sphere(24)));
      case "box" -> solid(SPACE, on(SPACE).box(at(-1, -0.6, -0.5), at(1, 0.6, 0.5)));
      case "diamond" -> solid(PLANE, polygon(-1.2, 0, 0, 0.4, 1.2, 0, 0, -0.4));
      case "kinks" ->
          solid(
              PLANE,
              formula(PLANE, p -> Math.max(50 * (Math.abs(p[0]) - 1), Math.abs(p[1]) - 0.5)));
      case "pair" ->
          solid(PLANE, on(PLANE).ball(at(-0.5, 0), 0.7), on(PLANE).ball(at(0.5, 0), 0.7));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static List<double[]> centres(Solid solid) {
    List<double[]> centres = new ArrayList<>();
    Grid grid = solid.grid();
    boolean[] row = new boolean[grid.cells(0)];
    for (int k = 0; k < grid.cells(2); k++) {
      for (int j = 0; j < grid.cells(1); j++) {
        solid.markRow(j, k, 0, row.length, row);
        for (int i = 0; i < row.length; i++) {
          centres.add(solid.centre(i, j, k));
          assertThat(row[i]).isEqualTo(solid.contains(centres.getLast()));
        }
      }
    }
    return centres;
  }

  private static void assertFoot(List<Foot> feet, double[] point, double[] normal, double error) {
    assertThat(feet).hasSize(1);
    assertThat(feet.getFirst().point()).containsExactly(point, within(error));
    assertThat(feet.getFirst().normal()).containsExactly(normal, within(error));
  }

  @ParameterizedTest
  @CsvSource({
    "disc, 1e-11, 1e-11",
    "ball, 1e-11, 1e-11",
    "power, 1e-9, 1e-6",
    "jump, 1e-9, 1e-5",
    "jump3, 1e-9, 1e-5",
    "triangles, 3e-3, 0.07"
  })
  void everyFormOfTheUnitBallHasItsSurface(String name, double error, double tilt) {
    Solid solid = named(name);
    double cell = solid.grid().spacing(0);
    for (double[] centre : centres(solid)) {
      double distance = Vectors.length(centre) - 1;
      if (Math.abs(distance) > error) {
        assertThat(solid.contains(centre)).isEqualTo(distance < 0);
      }
      if (Math.abs(distance) < 1.9 * cell) {
        assertThat(solid.nearest(centre, 2 * cell))
            .isNotEmpty()
            .allSatisfy(
                foot -> {
                  assertThat(foot.distance()).isCloseTo(Math.abs(distance), within(error));
                  assertThat(foot.normal()).containsExactly(Vectors.unit(centre), within(tilt));
                });
      }
      double[] next = Vectors.with(centre, 1, centre[1] + cell);
      if (!solid.contains(centre) && solid.contains(next)) {
        Foot foot = solid.crossing(centre, next);
        assertThat(Vectors.length(foot.point())).isCloseTo(1, within(error));
        assertThat(foot.normal()).containsExactly(foot.point(), within(Math.max(tilt, 1e-4)));
      }
    }
    assertThat(solid.stretches(1, at(0.6, 0), -1.5, 1.5))
        .containsExactly(new double[] {-0.8, 0.8}, within(2 * error));
  }

  @ParameterizedTest
  @ValueSource(strings = {"disc", "power", "jump", "triangles", "box", "diamond", "kinks", "pair"})
  void mirroredQuestionsGetMirroredBits(String name) {
    Solid solid = named(name);
    double cell = solid.grid().spacing(0);
    for (double[] centre : centres(solid)) {
      for (int axis = 0; axis < solid.grid().dimensions(); axis++) {
        if (centre[axis] >= 0) {
          double[] mirrored = Vectors.with(centre, axis, -centre[axis]);
          assertThat(solid.contains(mirrored)).isEqualTo(solid.contains(centre));
          assertThat(bits(solid.nearest(mirrored, 1.5 * cell), axis, -1))
              .as("%s in axis %s", Arrays.toString(centre), axis)
              .containsExactlyInAnyOrderElementsOf(
                  bits(solid.nearest(centre, 1.5 * cell), axis, 1));
          double[] next = Vectors.with(centre, axis, centre[axis] - cell);
          if (!solid.contains(centre) && solid.contains(next)) {
            assertThat(
                    bits(
                        List.of(solid.crossing(mirrored, Vectors.with(next, axis, -next[axis]))),
                        axis,
                        -1))
                .isEqualTo(bits(List.of(solid.crossing(centre, next)), axis, 1));
          }
        }
      }
    }
  }

  private static List<String> bits(List<Foot> feet, int axis, double sign) {
    return feet.stream()
        .map(
            foot ->
                foot.distance()
                    + Stream.of(foot.point(), foot.normal())
                        .flatMapToDouble(
                            part -> Arrays.stream(Vectors.with(part, axis, sign * part[axis])))
                        .mapToObj(value -> value + 0.0)
                        .toList()
                        .toString())
        .toList();
  }

  @Test
  void aFormulaFindsTheNearerFaceWhateverTheScaleOfItsParts() {
    assertFoot(named("kinks").nearest(at(0.95, 0.4), 0.3), at(1, 0.4), at(1, 0), 1e-9);
    assertFoot(named("kinks").nearest(at(0.9, 0.45), 0.3), at(0.9, 0.5), at(0, 1), 1e-9);
  }

  @Test
  void theDiagonalOfACornerHasBothFaces() {
    assertThat(named("box").nearest(at(0.9, 0.5, 0), 1))
        .extracting(Foot::normal)
        .containsExactlyInAnyOrder(at(1, 0, 0), at(0, 1, 0));
  }

  @Test
  void hiddenFacesAndThoseOnASideAreNotWetted() {
    Solid boxes =
        solid(
            PLANE,
            on(PLANE).box(at(-1, -1.5), at(0, -1.3)),
            on(PLANE).box(at(0, -1.5), at(1, -1.3)));
    assertFoot(boxes.nearest(at(0.01, -1.46), 0.3), at(0.01, -1.3), at(0, 1), 1e-12);
    assertThat(boxes.stretches(0, at(0, -1.4), -1.5, 1.5)).containsExactly(-1, 1);
    Solid wedge = solid(PLANE, polygon(0, -1.5, 1.5, -1.5, 1.5, 0));
    assertThat(wedge.nearest(at(0.2, -1.46), 0.3).getFirst().normal())
        .containsExactly(Vectors.unit(at(-1, 1)), within(1e-12));
  }

  @Test
  void theCreaseOfAUnionIsPartOfItsSurface() {
    assertThat(named("pair").nearest(at(0.01, 0.4), 0.3))
        .singleElement()
        .satisfies(
            foot -> assertThat(foot.point()).containsExactly(at(0, Math.sqrt(0.24)), within(2e-3)));
  }

  @Test
  void aPeriodicSideRepeatsWhatIsWithinTheGrid() {
    Solid solid =
        new Solid(PLANE, _ -> true, List.of(new Body(on(PLANE).box(at(1, -1), at(2, 1)), "")));
    assertThat(solid.contains(at(-1.6, 0))).isTrue();
    assertThat(solid.contains(at(1.6, 0))).isFalse();
    assertFoot(solid.nearest(at(-1.45, 0), 0.3), at(-1.5, 0), at(1, 0), 1e-12);
    assertThat(solid.crossing(solid.centre(0, 20, 0), solid.centre(-1, 20, 0)).point()[0])
        .isCloseTo(-1.5, within(1e-9));
    assertThat(solid.stretches(0, ORIGIN, -2.5, 2)).containsExactly(-2, -1.5, 1, 1.5);
  }

  @Test
  void sheetsMuchThinnerThanACellAreFound() {
    Map.of(
            "formula",
            formula(PLANE, p -> Math.abs(p[1] - 0.11) - 1e-4),
            "polygon",
            polygon(-1, 0.1099, 1, 0.1099, 1, 0.1101, -1, 0.1101))
        .forEach(
            (name, shape) -> {
              List<Foot> cuts = solid(PLANE, shape).cuts(at(0.3, -1.5), at(0.3, 1.5));
              assertThat(cuts).as(name).hasSize(2);
              assertFoot(cuts.subList(0, 1), at(0.3, 0.1099), at(0, -1), 1e-9);
              assertFoot(cuts.subList(1, 2), at(0.3, 0.1101), at(0, 1), 1e-9);
            });
  }

  @Test
  void aPlacementScalesThenTurnsThenShifts() {
    Shapes placed =
        new Shapes(
            new Placement(at(2, -1, 1), at(30, 0, 90), at(0.1, 0.2, 0.3)), Precision.of(SPACE));
    Solid box = solid(SPACE, placed.box(ORIGIN, at(0.5, 0.4, 0.3)));
    Solid ellipsoid = solid(SPACE, placed.ball(ORIGIN, 0.5));
    Random random = new Random(1);
    for (int n = 0; n < 2000; n++) {
      double[] p = random.doubles(3, -0.2, 0.6).toArray();
      double across = -p[1] * Math.sqrt(0.75) - p[2] / 2;
      double[] moved = at(0.1 - across, 0.2 + 2 * p[0], 0.3 - p[1] / 2 + p[2] * Math.sqrt(0.75));
      assertThat(box.contains(moved))
          .isEqualTo(Bounds.between(ORIGIN, at(0.5, 0.4, 0.3)).holds(p, 0));
      assertThat(ellipsoid.contains(moved)).isEqualTo(Vectors.length(p) < 0.5);
    }
  }

  @Test
  void trianglesMayFaceEitherWayOverlapAndEncloseCavities() {
    double[] sphere = Meshes.sphere(8);
    double[] mixed = sphere.clone();
    for (int n = 0; n < mixed.length; n += 27) {
      System.arraycopy(sphere, n, mixed, n + 3, 3);
      System.arraycopy(sphere, n + 3, mixed, n, 3);
    }
    for (double[] triangles : List.of(mixed, Meshes.moved(sphere, -1, 0))) {
      Solid solid = solid(SPACE, on(SPACE).polyhedron(triangles));
      assertThat(solid.stretches(0, ORIGIN, -1.5, 1.5))
          .containsExactly(new double[] {-1, 1}, within(1e-12));
      assertThat(solid.nearest(at(0.6, 0.6, 0.6), 0.3).getFirst().normal()[0]).isPositive();
    }
    assertThat(
            solid(SPACE, on(SPACE).polyhedron(Meshes.joined(sphere, Meshes.moved(sphere, 1, 0.4))))
                .stretches(0, ORIGIN, -1.5, 1.5))
        .containsExactly(new double[] {-1, 1.4}, within(1e-12));
    assertThat(
            solid(SPACE, on(SPACE).polyhedron(Meshes.joined(sphere, Meshes.moved(sphere, -0.5, 0))))
                .stretches(0, ORIGIN, -1.5, 1.5))
        .containsExactly(new double[] {-1, -0.5, 0.5, 1}, within(1e-12));
  }

  @Test
  void seamsOfRoundingAreClosedAndHolesAreRefused() {
    Random random = new Random(2);
    double[] sphere = Meshes.sphere(4);
    double[] rounded =
        Arrays.stream(sphere).map(value -> value + 1e-7 * random.nextDouble()).toArray();
    assertThat(on(SPACE).polyhedron(rounded).contains(ORIGIN)).isTrue();
    assertThatThrownBy(() -> on(SPACE).polyhedron(Arrays.copyOf(sphere, sphere.length - 9)))
        .hasMessageContaining("not closed")
        .hasMessageContaining("3 edges");
  }

  @Test
  void aPolygonMayTouchItselfButNotCross() {
    assertThatThrownBy(() -> polygon(0, 0, 1, 1, 1, 0, 0, 2))
        .hasMessageContaining("crosses itself");
    assertThatThrownBy(() -> polygon(0, 0, 1, 1, 3, 3, 3, -1, 1, 1, 0, 2))
        .hasMessageContaining("crosses itself");
    assertThatThrownBy(() -> polygon(0, 0, 1, 1, 3, 3, 3, -1, 0, 2))
        .hasMessageContaining("crosses itself");
    assertThatThrownBy(() -> polygon(0, 0, 1, 1, 2, 2)).hasMessageContaining("no area");
    assertThat(polygon(1, 0, 0.9, 0, 0, 0.1, 0, -0.1, 0.9, 0, 1, 0).contains(at(0.5, 0))).isTrue();
    assertThat(polygon(0, 0, 1, 1, 2, 0, 2, 2, 1, 1, 0, 2).contains(at(1.5, 1))).isTrue();
  }
}

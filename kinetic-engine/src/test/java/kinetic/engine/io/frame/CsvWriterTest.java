package kinetic.engine.io.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Setup;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CsvWriterTest {
  private record Problem(Grid grid, Physics physics) implements Setup {}

  private record Named(List<String> variables) implements Physics {
    @Override
    public void flux(int axis, double[][] conserved, double[][] flux, int from, int to) {
      throw new AssertionError("a writer needs no flux");
    }

    @Override
    public void speed(int axis, double[][] conserved, double[] speed, int from, int to) {
      throw new AssertionError("a writer needs no speed");
    }
  }

  /** Draws its values in the order of the file. */
  private record Drawn(DoubleSupplier values) implements Frame {
    @Override
    public void readRow(int j, int k, double[][] variables) {
      for (int i = 0; i < variables[0].length; i++) {
        for (double[] variable : variables) {
          variable[i] = values.getAsDouble();
        }
      }
    }

    @Override
    public int index() {
      return 0;
    }

    @Override
    public double time() {
      return 0;
    }

    @Override
    public double timeOf(int frame) {
      return 0;
    }

    @Override
    public boolean isLast() {
      return true;
    }

    @Override
    public List<String> exactVariables() {
      return List.of();
    }

    @Override
    public void readExactRow(int j, int k, double[][] variables) {
      throw new AssertionError("a table holds no exact solution");
    }
  }

  private static Grid grid(int... cells) {
    return new Grid(
        Arrays.stream(cells).mapToDouble(n -> -1).toArray(),
        Arrays.stream(cells).mapToDouble(n -> 1).toArray(),
        cells);
  }

  private static String written(Grid grid, List<String> names, DoubleSupplier values)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    new CsvWriter()
        .create(null, new Problem(grid, new Named(names)))
        .write(new Drawn(values), (name, content) -> content.writeTo(file));
    return file.toString(StandardCharsets.UTF_8);
  }

  private static DoubleSupplier anyBits() {
    Random random = new Random(1);
    return () -> Double.longBitsToDouble(random.nextLong());
  }

  @Test
  void namesAreQuotedAndNumbersAreShortest() throws IOException {
    DoubleSupplier values =
        Arrays.stream(new double[] {-0.0, 0.1, -1e-7, Double.NaN}).iterator()::nextDouble;

    assertThat(written(grid(2), List.of("ρ", "a,\"b\""), values))
        .isEqualTo("x,ρ,\"a,\"\"b\"\"\"\n-0.5,0.0,0.1\n0.5,-1.0E-7,NaN\n");
  }

  /** The last has lines that are longer than the writer's buffers. */
  static Stream<Object[]> shapes() {
    return Stream.of(
        new Object[] {grid(1), 1},
        new Object[] {grid(3001), 3},
        new Object[] {grid(61, 47), 4},
        new Object[] {grid(5, 1, 7), 5},
        new Object[] {grid(2, 3, 2), 4000});
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theFileIsWhatCommonsCsvPrints(Grid grid, int variables) throws IOException {
    List<String> names = IntStream.range(0, variables).mapToObj(n -> "u" + n).toList();
    StringBuilder expected = new StringBuilder();
    CSVPrinter printer =
        new CSVPrinter(expected, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    printer.printRecord(
        Stream.concat(Stream.of("x", "y", "z").limit(grid.dimensions()), names.stream()).toList());
    DoubleSupplier values = anyBits();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      List<Double> line = new ArrayList<>();
      for (int axis = 0, rest = cell; axis < grid.dimensions(); rest /= grid.cells(axis++)) {
        line.add(grid.centre(axis, rest % grid.cells(axis)));
      }
      names.forEach(name -> line.add(values.getAsDouble()));
      printer.printRecord(line);
    }

    assertThat(written(grid, names, anyBits())).isEqualTo(expected.toString());
  }
}

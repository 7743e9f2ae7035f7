package kinetic.engine.setup.input;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.engine.setup.input.NetcdfContents.Dimension;
import kinetic.engine.setup.input.NetcdfContents.Variable;
import kinetic.engine.text.Words;

/** A netCDF file as a table: a column for each variable, and a row for each point. */
final class NetcdfTable implements TableFile {
  /** What netCDF leaves in a real that was never written. */
  private static final double UNWRITTEN = 9.9692099683868690e36;

  private final Path file;
  private final Columns columns;
  private final List<Variable> variables;
  private final long recordSize;
  private final Places places;

  /** Those of the coordinates, slowest first. */
  private final List<Dimension> space;

  /** Reads one variable at each point. */
  private final class Column {
    private final Variable variable;
    private final long[] strides = new long[space.size()];
    private final double fill;
    private final double missing;
    private final double scale;
    private final double offset;

    Column(Variable variable) {
      this.variable = variable;
      long stride = variable.type().size;
      for (Dimension dimension : variable.dimensions().reversed()) {
        if (space.contains(dimension)) {
          strides[space.indexOf(dimension)] += dimension.isRecords() ? recordSize : stride;
        }
        stride *= dimension.length();
      }
      fill = variable.attributes().getOrDefault("_FillValue", UNWRITTEN);
      missing = variable.attributes().getOrDefault("missing_value", fill);
      scale = variable.attributes().getOrDefault("scale_factor", 1.0);
      offset = variable.attributes().getOrDefault("add_offset", 0.0);
    }

    /** NaN where there is no finite value. */
    double read(MemorySegment bytes, long[] point) {
      long at = variable.begin();
      for (int n = 0; n < point.length; n++) {
        at += point[n] * strides[n];
      }
      double stored = variable.type().read(bytes, at);
      double value = stored * scale + offset;
      return stored == fill || stored == missing || !Double.isFinite(value) ? Double.NaN : value;
    }
  }

  /** Whether a file starts as netCDF does. It refuses the kind that cannot be read. */
  static boolean isMeant(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      String magic = new String(stream.readNBytes(4), StandardCharsets.ISO_8859_1);
      if (magic.equals("\u0089HDF")) {
        throw new IllegalArgumentException(
            "this is HDF5 or netCDF-4, and only netCDF's classic formats are read. In xarray, save it with to_netcdf(path, format=\"NETCDF3_64BIT\")");
      }
      return Set.of("CDF\u0001", "CDF\u0002", "CDF\u0005").contains(magic);
    }
  }

  NetcdfTable(Path file, Columns columns) throws IOException {
    this.file = file;
    this.columns = columns;
    List<Variable> all = NetcdfContents.of(file);
    recordSize = recordSizeOf(all);
    variables =
        all.stream()
            .filter(each -> each.type() != NetcdfType.CHAR && !each.dimensions().isEmpty())
            .filter(each -> !each.name().equals("time") || columns.names().contains("time"))
            .toList();
    places = columns.locate(variables.stream().map(Variable::name).toList());
    space =
        present().filter(columns::isCoordinate).boxed().toList().reversed().stream()
            .flatMap(name -> variableOf(name).dimensions().stream())
            .distinct()
            .toList();
    present().forEach(name -> requireOneValueAPoint(variableOf(name)));
    // Even a file of coordinates alone could otherwise name more points than can be gone through.
    if (space.stream().mapToDouble(Dimension::length).reduce(1, (a, b) -> a * b)
        > Files.size(file)) {
      throw NetcdfContents.damaged();
    }
  }

  /** The parts of a record are padded to four bytes, unless there is just one. */
  private static long recordSizeOf(List<Variable> all) {
    try {
      long[] sizes = all.stream().filter(Variable::isInRecords).mapToLong(Variable::size).toArray();
      long total = 0;
      for (long size : sizes) {
        total = Math.addExact(total, sizes.length == 1 ? size : (size + 3) & ~3);
      }
      return total;
    } catch (ArithmeticException e) {
      throw NetcdfContents.damaged();
    }
  }

  private IntStream present() {
    return IntStream.range(0, columns.names().size())
        .filter(name -> places.columns().get(name) != Places.ABSENT);
  }

  private Variable variableOf(int name) {
    return variables.get(places.columns().get(name));
  }

  private void requireOneValueAPoint(Variable variable) {
    for (Dimension dimension : variable.dimensions()) {
      if (dimension.length() != 1 && !space.contains(dimension)) {
        throw new IllegalArgumentException(
            "%1$s has %2$s values along %3$s, which is no axis of the grid. Keep one, in xarray with isel(%3$s=-1)"
                .formatted(
                    Words.excerpt(variable.name()),
                    dimension.length(),
                    Words.excerpt(dimension.name())));
      }
    }
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public void warn() {
    places.warn(file);
  }

  @Override
  public void read(boolean onGrid, Consumer<double[]> rows) {
    int[] names = present().toArray();
    Column[] read = present().mapToObj(name -> new Column(variableOf(name))).toArray(Column[]::new);
    Optional<Column> solid =
        places.solid() == Places.ABSENT
            ? Optional.empty()
            : Optional.of(new Column(variables.get(places.solid())));
    double[] row = columns.blankRow(places);
    long[] point = new long[space.size()];
    try (FileChannel channel = FileChannel.open(file);
        Arena arena = Arena.ofConfined()) {
      MemorySegment bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
      for (boolean more = space.stream().allMatch(each -> each.length() > 0);
          more;
          more = advance(point)) {
        readPoint(names, read, solid, bytes, point, row);
        rows.accept(row);
      }
    } catch (IOException e) {
      throw TableFile.unreadable(e);
    }
  }

  private void readPoint(
      int[] names,
      Column[] read,
      Optional<Column> solid,
      MemorySegment bytes,
      long[] point,
      double[] row) {
    try {
      for (int n = 0; n < names.length; n++) {
        row[names[n]] = read[n].read(bytes, point);
        if (Double.isNaN(row[names[n]])
            && (columns.isCoordinate(names[n])
                || solid.isEmpty()
                || solid.get().read(bytes, point) != 1)) {
          throw new IllegalArgumentException(
              "%s has no finite value at %s. Fill it in"
                  .formatted(Words.excerpt(read[n].variable.name()), describe(point)));
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw NetcdfContents.damaged();
    }
  }

  private boolean advance(long[] point) {
    for (int n = point.length - 1; n >= 0; n--) {
      if (++point[n] < space.get(n).length()) {
        return true;
      }
      point[n] = 0;
    }
    return false;
  }

  private String describe(long[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(n -> "index " + point[n] + " of " + Words.excerpt(space.get(n).name()))
        .collect(Collectors.joining(", "));
  }
}
